// Follows the station, and sends it what the operator does. The station holds the state.
import { draw, element, segments } from "./view.js";
import { switchLanguage, word } from "./words.js";

/** @typedef {import("./view.js").State} State */

const RETRY_MILLIS = 1000;

/** A second "looks right" within this time is an accidental double press. */
const SETTLING_MILLIS = 300;

/** An answer to `ask code`, right or wrong. Any other input then comes from the scanner. */
const CODE = /^\d.{0,3}$/;

const field = /** @type {HTMLInputElement} */ (element("scan"));

/** @type {State | undefined} */
let state;
let connected = true;
let notice = "";
let cursor = -1;
let settling = false;

/** Whether a verdict was on screen when the last request was refused. */
let outdated = false;

/**
 * What is not yet sent, kept across a reload. `chosen` is a fixture that the operator picked for
 * the next unit; `marks` are by question.
 * @type {{shown: number, chosen: number, typed: string, marks: Record<string, string[]>}}
 */
const draft = JSON.parse(sessionStorage.getItem("draft") ?? "null") ?? {
  shown: 1,
  chosen: 0,
  typed: "",
  marks: {},
};

function shownFixture() {
  return state?.fixtures[draft.shown - 1] ?? state?.fixtures[0];
}

function questionKey() {
  return `${state?.token} ${shownFixture()?.question?.id}`;
}

function marked() {
  return draft.marks[questionKey()] ?? [];
}

function redraw() {
  draft.typed = field.value;
  sessionStorage.setItem("draft", JSON.stringify(draft));
  const fixture = shownFixture();
  if (state && fixture) {
    const target = draft.chosen || state.next;
    draw(state, {
      fixture,
      target,
      marked: marked(),
      cursor,
      notice,
      connected,
      settling,
      outdated: outdated && notice !== "",
    });
  }
}

/** Replies may overtake each other, so an older state is dropped. @param {State} next */
function accept(next) {
  if (state?.token !== next.token || state.version <= next.version) {
    state = next;
  }
  connected = true;
  const shown = shownFixture();
  if (!shown?.serial && !draft.chosen) {
    draft.shown = state.fixtures.find((fixture) => fixture.busy)?.number ?? draft.shown;
  }
  redraw();
}

async function follow() {
  for (;;) {
    try {
      const query = new URLSearchParams({ after: `${state?.version}`, token: `${state?.token}` });
      accept(await (await fetch(connected ? `state?${query}` : "state")).json());
    } catch {
      connected = false;
      redraw();
      await new Promise((resume) => setTimeout(resume, RETRY_MILLIS));
    }
  }
}

/** @param {string} path @param {Record<string, string>} form @returns {Promise<boolean>} */
async function post(path, form) {
  notice = "";
  try {
    const headers = { "X-Segbridge-Token": state?.token ?? "" };
    const reply = await fetch(path, { method: "POST", headers, body: new URLSearchParams(form) });
    const body = await reply.json();
    if (reply.ok) {
      accept(body);
      return true;
    }
    notice = word(body.reason) + (form.serial ?? "");
  } catch {
    notice = word("lost");
  }
  outdated = Boolean(shownFixture()?.result);
  redraw();
  return false;
}

/** @param {string} serial */
async function scan(serial) {
  if (state?.fixtures.some((fixture) => fixture.busy && fixture.serial === serial)) {
    // A scanner may read a label twice.
    return;
  }
  const fixture = draft.chosen || state?.next || 0;
  if (await post("scan", { serial, fixture: String(fixture) })) {
    draft.shown = fixture || draft.shown;
    draft.chosen = 0;
    redraw();
  }
}

/** @param {string} text */
async function answer(text) {
  const question = shownFixture()?.question;
  if (!question || (text === "yes" && (settling || question.code || marked().length > 0))) {
    return;
  }
  settling = true;
  setTimeout(() => {
    settling = false;
    redraw();
  }, SETTLING_MILLIS);
  const key = questionKey();
  if (await post("answer", { id: String(question.id), answer: text, wrong: marked().join("\n") })) {
    delete draft.marks[key];
  }
}

/** @param {Element | null | undefined} segment */
function toggle(segment) {
  const name = segment?.getAttribute("data-name");
  if (name && shownFixture()?.question) {
    const others = marked().filter((other) => other !== name);
    draft.marks[questionKey()] = others.length < marked().length ? others : [...others, name];
  }
}

/** @param {number} steps */
function moveCursor(steps) {
  const count = segments().length;
  cursor = count === 0 ? -1 : cursor < 0 ? 0 : (((cursor + steps) % count) + count) % count;
}

/** @param {number} number */
function choose(number) {
  draft.shown = number;
  draft.chosen = shownFixture()?.busy ? 0 : number;
}

/** A scanner types letters, so no letter is a shortcut. @type {Record<string, () => unknown>} */
const KEYS = {
  F2: () => choose((draft.shown % (state?.fixtures.length ?? 1)) + 1),
  F4: switchLanguage,
  F8: () => answer("yes"),
  F9: () => answer("no"),
  F10: () => answer("abandon"),
  Escape: () => (field.value = notice = ""),
};

/** These edit the field while it has text. @type {Record<string, () => unknown>} */
const PICTURE_KEYS = {
  ArrowRight: () => moveCursor(1),
  ArrowLeft: () => moveCursor(-1),
  ArrowDown: () => moveCursor(8),
  ArrowUp: () => moveCursor(-8),
  " ": () => toggle(segments()[cursor]),
};

function submit() {
  const text = field.value.trim();
  field.value = "";
  if (text && shownFixture()?.question?.code && CODE.test(text.replaceAll(" ", ""))) {
    answer(text);
  } else if (text) {
    scan(text);
  }
  redraw();
}

document.addEventListener("keydown", (event) => {
  field.focus();
  // Some scanners end with Tab.
  const action =
    event.key === "Tab"
      ? submit
      : (KEYS[event.key] ?? (field.value ? undefined : PICTURE_KEYS[event.key]));
  if (action && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    // A key that is held down must not answer picture after picture.
    if (!event.repeat || event.key.startsWith("Arrow")) {
      action();
      redraw();
    }
  }
});

document.addEventListener("mousedown", (event) => {
  if (event.target !== field) {
    event.preventDefault();
    field.focus();
  }
});

document.addEventListener("click", (event) => {
  const target = /** @type {Element} */ (event.target);
  const button = target.closest("button");
  toggle(target.closest("#expected .seg"));
  if (button?.dataset.fixture) {
    choose(Number(button.dataset.fixture));
  } else if (button && event.detail < 2) {
    KEYS[button.querySelector("kbd")?.textContent ?? ""]?.();
  }
  redraw();
});

element("entry").addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
field.addEventListener("input", redraw);
field.value = draft.typed;
field.focus();
follow();
