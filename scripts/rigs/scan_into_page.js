// Sends the operator's page what scanners and input methods send.
// Usage: node scan_into_page.js URL FOLDER
// The station has one fixture, and runs one `ask look`.
import assert from "node:assert/strict";
import {
  CTRL,
  SHIFT,
  burst,
  devtools,
  finish,
  page,
  posted,
  press,
  scan,
  sees,
  send,
  type,
} from "./browser.js";

const compose = (text) =>
  devtools.send("Input.imeSetComposition", {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });
const commit = (text) => devtools.send("Input.insertText", { text });
const showsNoVerdict = async () => assert.match(await page.innerText("#headline"), /Scan a unit/);

async function passes(serial) {
  await sees("#question", "Does the panel");
  assert.equal(await page.innerText("#serial"), `${serial} (SIMULATED)`);
  await press("F8");
  await sees("#headline", "PASS");
}

/** On Windows, an input method hides each key's name, and may commit other text than was typed. */
async function scanThroughInputMethod(serial, committed) {
  for (const [index, key] of [...serial].entries()) {
    const digit = /\d/.test(key);
    const code = (digit ? "Digit" : "Key") + key;
    await send({ key: "Process", code, modifiers: digit ? 0 : SHIFT }, index === 0 ? 1000 : 8);
    await compose(serial.slice(0, index + 1));
  }
  await showsNoVerdict();
  await send({ key: "Process", code: "Enter" }, 8);
  await commit(committed);
}

await sees("#headline", "Scan a unit");
await scan("SN01");
await sees("#question", "Does the panel");
const ctrl = (key, modifiers = 0) => ({ key, modifiers: CTRL | modifiers });
for (const [keys, text] of [
  [[..."10A", "F8", ..."21B", "Enter"], "10A\x1d21B"],
  [["F8", ..."21C", "Enter", "F8"], "\x1d21C"],
  [[..."[)>", "F9", ..."06", "F8", ..."SD", "F9", ctrl("d"), "Tab"], "[)>\x1e06\x1dSD\x1e\x04"],
  [[ctrl("]"), ..."E", ctrl("^", SHIFT), ..."F", ctrl("6"), ctrl("m")], "\x1dE\x1eF\x1e"],
  [["F10", "F9", ..."G", "F2", "F4", "F5", ..."H", "Enter"], "\x1f\x1eG\x17\x19\x1aH"],
]) {
  await Promise.all([page.waitForResponse("**/scan"), burst(...keys)]);
  await press("Shift");
  assert.equal(posted.at(-1).serial, text);
}
assert.deepEqual(
  posted.filter((form) => "answer" in form),
  [],
);
await passes("SN01");

// The verdict goes at the first key, and stays away when the scan is cancelled or refused.
await burst("S");
await showsNoVerdict();
await press("Escape");
await showsNoVerdict();
await scan("abandon");
await sees("#notice", "ignored");
await press("Escape");
await page.reload();
await sees("#headline", "Scan a unit");

// A lost Enter, then a scan.
await burst(..."SN02");
await scan("SN03");
await sees("#notice", "“SN02” had no Enter");
await passes("SN03");

// A lost Enter, then a serial number typed by hand and corrected.
await burst(..."SN04");
await type("SN0X");
await press("Backspace");
await type("5");
await press("Enter");
await passes("SN05");

await scanThroughInputMethod("SN06", "SN06");
await passes("SN06");
await scanThroughInputMethod("SN07", "少年7");
await passes("SN07");

// This input method shows the page no key at all.
await compose("SN08");
await showsNoVerdict();
await commit("SN08");
await scan("SN09");
await passes("SN09");

// A stray key is no part of the next scan, but a fixture's number is.
await type("x");
await scan("SN11");
await passes("SN11");
await type("@1 ");
await scan("SN12");
await passes("SN12");
assert.equal(posted.at(-2).serial, "@1 SN12");
await finish();
