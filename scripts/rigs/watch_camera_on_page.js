// Watches a camera's station on the operator's page.
// Usage: node watch_camera_on_page.js URL FOLDER
// The fixtures run `expect segments`: a good unit, one with 2a dim, and one under a frozen camera.
import assert from "node:assert/strict";
import { finish, page, press, scan, sees, shot } from "./browser.js";

page.setDefaultTimeout(120_000);

/** Waits until the picture has been decoded. */
const showsPicture = (id) =>
  page.waitForFunction((figure) => {
    const image = document.querySelector(`#${figure} img`);
    return image.checkVisibility() && image.naturalWidth > 0;
  }, id);

async function inBothLanguages(name, check) {
  await shot(`${name}-en`);
  await press("F4");
  await sees("#language", "English");
  await check?.();
  await shot(`${name}-zh`);
  await press("F4");
  await sees("#language", "中文");
}

await showsPicture("live");
await shot("camera-live");

await scan("SN1");
await sees("#headline", "PASS");
await showsPicture("live-small");
assert.ok(await page.locator("#photo").isHidden());

await scan("SN2");
await sees("#headline", "FAIL");
await sees("#stage", "2a");
await showsPicture("photo");
await showsPicture("live-small");
await inBothLanguages("camera-fail");

await scan("SN3");
await sees("#doubt", "The camera is not sure.");
assert.ok(await page.locator("#photo").isHidden());
await inBothLanguages("camera-unsure", async () =>
  assert.doesNotMatch(await page.locator("#doubt").innerText(), /[a-z]{2} [a-z]{2}/),
);
await press("F10");
await sees("#headline", "ERROR");
await showsPicture("photo");
await showsPicture("live-small");
await shot("camera-error");
await finish();
