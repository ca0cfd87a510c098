// Tells a scanner's keys from a person's. Every decision compares the timestamps of events, which
// stay right when a busy computer delivers the keys late.
import { characterOf, controlOf, keyName, withControls } from "./keys.js";

/** A scanner sends a key at least this often. A person cannot keep up that rate. */
const SCANNER_MILLIS = 50;

/** A command key waits this long, because it may be the first key of a scan. */
const COMMAND_MILLIS = 100;

/** No scan has a pause as long as this. */
const PAUSE_MILLIS = 300;

const SHORTEST_SCAN = 3;

/** What a person may type before a scan, to choose its fixture. */
const FIXTURE_PREFIX = /^@\d+ $/;

/**
 * `command` gives what a key would do now, if anything. `dropped` gets text that had no Enter.
 * @typedef {{command: (key: string, time: number) => (() => void) | undefined,
 *   typing: () => void, entered: (text: string) => void,
 *   dropped: (text: string) => void, cancelled: () => void}} Listener
 */

/**
 * Keys with no pause between them. `before` is what the field held before the first of them.
 * @param {string} before
 */
function newRun(before) {
  return { before, keys: "", first: 0, last: -Infinity, composed: false };
}

export class Keyboard {
  #field;
  #listener;
  #run = newRun("");
  #enterTime = -Infinity;

  /** Whether the field's text came in one piece, so that no later key belongs to it. */
  #complete;

  /** Whether an input method has taken the Enter of a scan, and must still commit its text. */
  #awaitsCommit = false;

  /** @type {{text: string, time: number, act: (() => void) | undefined}[]} */
  #held = [];
  #timer = 0;

  /** @param {HTMLInputElement} field @param {Listener} listener */
  constructor(field, listener) {
    this.#field = field;
    this.#listener = listener;
    this.#complete = field.value !== "";
    document.addEventListener("keydown", (event) => this.#keyDown(event));
    field.addEventListener("input", () => listener.typing());
    field.addEventListener("beforeinput", (event) => {
      if (!event.isComposing) {
        this.#dropIfComplete();
        this.#noteInsertion(event.data ?? "");
      }
    });
    field.addEventListener("compositionstart", () => this.#dropIfComplete());
    field.addEventListener("compositionend", (event) => {
      if (this.#awaitsCommit) {
        this.#submit();
      } else {
        this.#noteInsertion(event.data);
      }
    });
  }

  /** @param {KeyboardEvent} event */
  #keyDown(event) {
    const key = keyName(event);
    const time = event.timeStamp;
    this.#field.focus();
    if (time - (this.#held.at(-1)?.time ?? time) > COMMAND_MILLIS) {
      this.#release();
    }
    const inScan = this.#field.value !== "" && time - this.#run.last <= PAUSE_MILLIS;
    const afterScan = time - this.#enterTime <= SCANNER_MILLIS;
    const control = controlOf(event, inScan || afterScan);
    const character = characterOf(event);
    if (key === "Enter" || key === "Tab") {
      this.#enter(event);
    } else if (key === "Escape") {
      this.#release();
      this.#clear();
      this.#listener.cancelled();
    } else if (control && (inScan || event.isComposing)) {
      event.preventDefault();
      this.#insert(control, time);
    } else if (control || (key === " " && this.#field.value === "")) {
      event.preventDefault();
      // A key that is held down must not answer picture after picture.
      if (!event.repeat) {
        const act = afterScan ? undefined : this.#listener.command(key, time);
        this.#hold(control || " ", time, act);
      }
    } else if (character) {
      this.#takeHeld();
      this.#add(character, time);
      this.#run.composed ||= event.key === "Process" || event.isComposing;
    } else if (/^(Arrow|Delete)/.test(key) && this.#field.value === "") {
      event.preventDefault();
      this.#release();
      this.#listener.command(key, time)?.();
    } else if (key === "Backspace" || key === "Delete") {
      this.#complete = false;
      this.#run = newRun("");
    }
  }

  /** @param {string} text @param {number} time @param {(() => void) | undefined} act */
  #hold(text, time, act) {
    this.#held.push({ text, time, act });
    clearTimeout(this.#timer);
    // Silence has no event, so a timer stands for it.
    this.#timer = setTimeout(() => this.#release(), COMMAND_MILLIS);
  }

  /** No text followed the held keys, so a person pressed them. */
  #release() {
    this.#held.splice(0).forEach(({ act }) => act?.());
  }

  /** Text followed the held keys, so they began a scan. */
  #takeHeld() {
    this.#held.splice(0).forEach(({ text, time }) => this.#insert(text, time));
  }

  /** @param {string} character @param {number} time */
  #insert(character, time) {
    this.#add(character, time);
    this.#field.value += character;
    this.#listener.typing();
  }

  /** @param {string} character @param {number} time */
  #add(character, time) {
    const paused = time - this.#run.last > PAUSE_MILLIS;
    this.#complete ||= paused && this.#isScan();
    this.#dropIfComplete();
    if (paused || this.#run.keys === "") {
      this.#run = { ...newRun(this.#field.value), first: time };
    }
    this.#run.keys += character;
    this.#run.last = time;
  }

  #isScan() {
    const { keys, first, last } = this.#run;
    return keys.length >= SHORTEST_SCAN && last - first <= SCANNER_MILLIS * (keys.length - 2);
  }

  /** A label can also come without keys: pasted, or from an input method. @param {string} text */
  #noteInsertion(text) {
    this.#complete ||=
      text.length >= SHORTEST_SCAN && this.#run.keys === "" && /^[ -~]+$/.test(text);
  }

  #dropIfComplete() {
    if (this.#complete) {
      const text = this.#field.value;
      this.#clear();
      if (text) {
        this.#listener.dropped(text);
      }
    }
  }

  /** Some scanners end with Tab. @param {KeyboardEvent} event */
  #enter(event) {
    this.#held = [];
    this.#enterTime = event.timeStamp;
    if (event.isComposing) {
      // A person's Enter only ends the composition.
      this.#awaitsCommit = this.#isScan();
    } else {
      event.preventDefault();
      this.#submit();
    }
  }

  #submit() {
    const { before, keys, composed } = this.#run;
    let text = this.#field.value;
    let stray = "";
    if (this.#isScan()) {
      // An input method may have made Chinese characters of the keys.
      const scan = composed || !text.startsWith(before) ? keys : text.slice(before.length);
      [text, stray] = FIXTURE_PREFIX.test(before) ? [before + scan, ""] : [scan, before];
    }
    this.#clear();
    if (stray) {
      this.#listener.dropped(stray);
    }
    this.#listener.entered(withControls(text).trim());
  }

  #clear() {
    this.#run = newRun("");
    this.#complete = this.#awaitsCommit = false;
    this.#field.value = "";
  }
}
