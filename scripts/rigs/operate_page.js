// Uses the operator's page in headless Chromium, as an operator would, and saves screenshots.
// Usage: node operate_page.js URL FOLDER
// The station runs `ask code`, `pattern lines`, `ask look` on a good and on a faulty tx3-box.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

const [url, folder] = process.argv.slice(2);
const DIGITS = [
  "abcdef",
  "bc",
  "abdeg",
  "abcdg",
  "bcfg",
  "acdfg",
  "acdefg",
  "abc",
  "abcdefg",
  "abcdfg",
];

const browser = await chromium.launch({
  executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-GB" });
const problems = [];
page.on("pageerror", (error) => problems.push(error.message));
page.on("request", (request) => request.url().startsWith(url) || problems.push(request.url()));

const shot = (name) => page.screenshot({ path: `${folder}/${name}.png` });
const sees = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
const lit = (id) => page.$$eval(`#${id} .seg.lit`, (all) => all.map((one) => one.dataset.name));
const focused = () => page.evaluate(() => document.activeElement.id);

async function enter(text) {
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

async function readNumber(question = "Type the number") {
  await sees("#question", question);
  const names = await lit("glass");
  const shape = (digit) => names.filter((name) => name[0] === digit).map((name) => name.slice(1));
  return [..."1234"].map((digit) => DIGITS.indexOf(shape(digit).sort().join(""))).join("");
}

async function markWithKeys(name) {
  while ((await page.$$eval("#expected .cursor", (all) => all[0]?.dataset.name)) !== name) {
    await page.keyboard.press("ArrowRight");
  }
  await page.keyboard.press("Space");
}

/** Judges every picture of the pattern; `mark` points out one wrong segment. */
async function judgePictures(mark, onFirstWrong) {
  await sees("#question", "(1/");
  const count = Number((await page.textContent("#question")).match(/\/(\d+)/)[1]);
  for (let picture = 1; picture <= count; picture++) {
    await sees("#question", `(${picture}/`);
    const [expected, seen] = [await lit("expected"), await lit("glass")];
    const wrong = [...expected, ...seen].filter(
      (name) => expected.includes(name) !== seen.includes(name),
    );
    for (const name of wrong) {
      await mark(name);
    }
    if (wrong.length > 0) {
      await onFirstWrong?.(wrong);
      onFirstWrong = undefined;
    }
    assert.equal(await focused(), "scan");
    if (wrong.length > 0) {
      await page.keyboard.press("F9");
    } else {
      await page.locator("#right:enabled").waitFor();
      await page.keyboard.press("F8");
    }
  }
}

await page.goto(url);
await sees("#headline", "Scan a unit");
await sees("#simulated", "SIMULATED");
await shot("ready");

await enter("bad serial");
await sees("#notice", "Not a valid serial number");

await enter("SN<b>1");
const number = await readNumber();
await page.keyboard.press("Enter");
await page.keyboard.press("F8");
await shot("code");
await enter(number);
await judgePictures(() => assert.fail("the sound unit looks wrong"));
await sees("#headline", "PASS");
await sees("#serial", "SN<b>1");
const size = await page.$eval("#headline", (word) => parseFloat(getComputedStyle(word).fontSize));
assert.ok(size >= 150, `a verdict of ${size} px does not read from two metres`);
await shot("pass");

await enter("misread");
await sees("#headline", "Scan a unit");

await enter("SN2");
await enter(await readNumber());
await judgePictures(
  (name) => page.locator(`#expected [data-name="${name}"] > :not(title)`).last().click(),
  async (wrong) => {
    await page.keyboard.type("SN9");
    await page.reload();
    await page.locator("#expected .marked").first().waitFor();
    assert.equal(await page.locator("#expected .marked").count(), wrong.length);
    assert.equal(await page.inputValue("#scan"), "SN9");
    await page.keyboard.press("Escape");
    assert.ok(await page.isDisabled("#right"));
    await shot("look");
  },
);
await sees("#headline", "FAIL");
await sees("#cause", "segment usb (SEG2/GRID5) dead");
await sees("#yield", "50.0 %");
await shot("fail");

await page.keyboard.press("F2");
await page.keyboard.press("F2");
await enter("SN2");
await sees("#earlier", "Attempt 2");
await enter(await readNumber());
await judgePictures(markWithKeys);
await sees("#tested", "3");
await page.keyboard.press("F4");
await page.reload();
await sees("#headline", "不合格");
await sees("#cause", "笔段 usb");
await sees("#yield", "50.0 %");
await shot("chinese");

// With the page's clock stopped, a second F8 counts as a double press, even on a slow machine.
await enter("SN3");
await enter(await readNumber("请输入"));
await page.locator("#right:enabled").waitFor();
await page.clock.install();
await page.clock.pauseAt(Date.now() + 60_000);
await page.keyboard.press("F8");
await sees("#question", "(2/");
await page.keyboard.press("F8");
assert.ok(await page.isDisabled("#right"));
await enter("SN3");
assert.ok(await page.isHidden("#notice"));
await sees("#question", "(2/");
await page.keyboard.press("F10");
await sees("#detail", "abandoned");

assert.deepEqual(problems, []);
await browser.close();
