// Draws the station's state. Users' text is never set as HTML, and pictures arrive escaped.
import { causeInWords, language, word } from "./words.js";

/**
 * @typedef {import("./words.js").Word} Word
 * @typedef {"PASS" | "FAIL" | "ERROR" | "ABORTED"} Verdict
 * @typedef {{attempt: number, verdict: Verdict, time: number, simulated: boolean}} Attempt
 * @typedef {{id: number, code: boolean, words: string, label: string, expected: string,
 *   glass: string}} Question
 * @typedef {{verdict: Verdict, step: string, message: string, causes: string[],
 *   picture: string}} Result
 * @typedef {{number: number, bridge: string, simulated: boolean, offline: string, busy: boolean,
 *   serial: string, key: string, earlier: Attempt[], question: Question | null,
 *   result: Result | null}} Fixture
 * @typedef {{version: number, token: string, station: string, operator: string, script: string,
 *   stopped: string, shift: Record<string, string | number>, next: number, fixtures: Fixture[],
 *   recent: (Attempt & {serial: string})[]}} State
 * @typedef {{fixture: Fixture, target: number, marked: string[], cursor: number, notice: string,
 *   connected: boolean, settling: boolean, outdated: boolean}} Focus
 */

const SIGNS = { PASS: "✓", FAIL: "✕", ERROR: "!", ABORTED: "!" };

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** The segments of the expected picture, in order. */
export function segments() {
  return /** @type {SVGElement[]} */ ([...document.querySelectorAll("#expected .seg")]);
}

/** Sets an element's text, and hides it if there is none. @param {string} id @param {string} text */
function put(id, text) {
  element(id).textContent = text;
  element(id).hidden = text === "";
}

/** @param {string} tag @param {string} text @param {string} className */
function make(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** @param {Verdict} verdict */
function chip(verdict) {
  return make("span", `${SIGNS[verdict]} ${word(verdict)}`, `chip ${verdict}`);
}

/** @param {{simulated: boolean}} thing */
function ifSimulated(thing) {
  return thing.simulated ? ` (${word("simulated")})` : "";
}

/** @param {string} id @param {string} svg */
function drawPicture(id, svg) {
  const holder = /** @type {HTMLElement} */ (element(id).firstElementChild);
  if (holder.dataset.svg !== svg) {
    holder.dataset.svg = svg;
    holder.innerHTML = svg;
  }
  element(id).hidden = svg === "";
}

/** @param {Fixture} fixture */
function drawUnit(fixture) {
  const earlier = fixture.earlier.slice(-4).map((before) => {
    const when = new Date(before.time).toLocaleString(language(), {
      dateStyle: "short",
      timeStyle: "short",
    });
    return `${word(before.verdict)} ${when}${ifSimulated(before)}`;
  });
  put("serial", fixture.serial && fixture.serial + ifSimulated(fixture));
  const count = `${word("attempt")} ${fixture.earlier.length + 1}`;
  put("earlier", earlier.length ? `${count} · ${word("earlier")}: ${earlier.join(", ")}` : "");
}

/** @param {Fixture} fixture @param {string} stopped */
function drawVerdict({ result, question, busy, key }, stopped) {
  const verdict = stopped ? "ERROR" : result?.verdict;
  const activity = key ? `${word("press")} ${key}` : word(busy ? "testing" : "waiting");
  element("stage").className = verdict ? `judged ${verdict}` : question ? "asking" : "";
  element("verdict").hidden = question !== null;
  put("sign", verdict ? SIGNS[verdict] : "");
  put("headline", stopped ? word("stopped") : verdict ? word(verdict) : activity);
  const causes = (result?.causes ?? []).map(causeInWords);
  const diagnosis = causes.length ? word(causes.length > 1 ? "causes" : "cause") : "";
  const unjudged = verdict === "ERROR" || verdict === "ABORTED";
  put("cause", unjudged ? word("notTheUnit") : diagnosis + causes.join(" / "));
  put(
    "detail",
    stopped || [result?.step, causes.length ? "" : result?.message].filter(Boolean).join(" · "),
  );
}

/** @param {Fixture} fixture @param {Focus} focus */
function drawQuestion({ question, result }, { marked, cursor, settling }) {
  const words = question ? question.words || word(question.code ? "code" : "look") : "";
  put("question", question?.label ? `${words} (${question.label})` : words);
  drawPicture("expected", question?.expected ?? result?.picture ?? "");
  drawPicture("glass", question?.glass ?? "");
  element("pictures").hidden = !question && !result?.picture;
  const caption = /** @type {HTMLElement} */ (element("expected").lastElementChild);
  caption.textContent = word(question ? "howToMark" : "wrongSegments");
  segments().forEach((segment, index) => {
    segment.classList.toggle("marked", marked.includes(segment.dataset.name ?? ""));
    segment.classList.toggle("cursor", index === cursor);
  });
  element("answers").hidden = !question;
  element("right").hidden = Boolean(question?.code);
  element("right").toggleAttribute("disabled", settling || marked.length > 0);
  const wrong = word(question?.code ? "unreadable" : "wrong");
  put("wrong-words", marked.length ? `${wrong} (${marked.length})` : wrong);
}

/** @param {Fixture} fixture @param {Fixture} shown */
function fixtureButton(fixture, shown) {
  const button = make("button", "");
  button.dataset.fixture = String(fixture.number);
  button.setAttribute("aria-pressed", String(fixture === shown));
  const idle = fixture.offline ? "offline" : "ready";
  const state = fixture.question ? "asking" : fixture.busy ? "testing" : idle;
  button.append(
    make("b", `${fixture.number}  ${fixture.serial}`),
    fixture.result && !fixture.offline
      ? chip(fixture.result.verdict)
      : make("span", word(state), `chip ${state}`),
    make("small", fixture.bridge),
  );
  return button;
}

/** @param {State} state @param {Fixture} shown */
function drawSide(state, shown) {
  for (const [id, value] of Object.entries(state.shift)) {
    put(id, String(value));
  }
  element("fixture-key").hidden = state.fixtures.length < 2;
  element("fixtures").replaceChildren(
    ...state.fixtures.map((fixture) => fixtureButton(fixture, shown)),
  );
  const rows = state.recent.map((unit) => {
    const row = make("li", "");
    const serial = make("span", unit.serial);
    serial.append(make("small", ifSimulated(unit)));
    row.append(serial, chip(unit.verdict));
    return row;
  });
  element("recent").replaceChildren(...rows);
}

/** @param {State} state @param {Focus} focus */
export function draw(state, focus) {
  document.documentElement.lang = language();
  for (const label of document.querySelectorAll("[data-word]")) {
    label.textContent = word(/** @type {Word} */ (label.getAttribute("data-word")));
  }
  put("station", state.station);
  put("operator", state.operator);
  put("script", state.script);
  element("simulated").hidden = !state.fixtures.some((fixture) => fixture.simulated);

  // A verdict or a question must not stay on screen once it is no longer valid.
  const live = focus.connected && !state.stopped;
  const fixture = { ...focus.fixture, ...(live ? {} : { question: null, result: null }) };
  if (focus.outdated && fixture.result) {
    // After a refused scan, the last unit's PASS could be taken for the new one's.
    Object.assign(fixture, { result: null, serial: "", earlier: [] });
  }
  const where =
    state.fixtures.length > 1 && focus.target ? ` → ${word("fixture")} ${focus.target}` : "";
  put("prompt", fixture.question?.code ? word("number") : word("scan") + where);
  put("notice", focus.notice || (live && fixture.offline ? word("reconnecting") : ""));
  drawUnit(fixture);
  drawVerdict(fixture, state.stopped || (focus.connected ? "" : word("lost")));
  drawQuestion(fixture, focus);
  drawSide(state, focus.fixture);
}
