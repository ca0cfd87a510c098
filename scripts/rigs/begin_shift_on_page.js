// Begins a shift on the operator's page, with a badge and a known-bad sample.
// Usage: node begin_shift_on_page.js URL FOLDER
// The station has one fixture, and runs `ask code`, then one `ask look`.
import assert from "node:assert/strict";
import { finish, heard, page, press, scan, sees, shot } from "./browser.js";

/** The number cannot be read. That FAIL shows at once, and abandon does not hide it. */
async function fail(serial) {
  await scan(serial);
  await sees("#question", "Type the number");
  await press("F9");
  await sees("#question", "Does the panel");
  await sees("#failed-step", "FAIL · Number");
  await shot("failed-step");
  await press("F10");
}

await sees("#headline", "Scan the known-bad sample BAD1");
await scan("ID-工号7");
await sees("#operator", "工号7");
await sees("#notice", "The operator is now 工号7");
await scan("SN1");
await sees("#notice", "Fixture 1 must first test the sample BAD1");
await shot("needs-sample");
await heard();

await fail("BAD1");
await sees("#headline", "SAMPLE OK");
await sees("#cause", "The known-bad sample got FAIL");
const sampleSound = await heard();
await shot("sample");

await fail("SN1");
await sees("#headline", "FAIL");
await sees("#label", "Product TX3 · Lot L2612");
assert.ok((await heard()).every((pitch) => !sampleSound.includes(pitch)));

// These states need another program, a restart or a START input, so the rig changes the station's reply.
async function showing(change) {
  await page.unrouteAll();
  const state = await (await page.request.get(`${page.url()}state`)).json();
  change(state, state.fixtures[0]);
  await page.route("**/state?after=undefined*", (route) => route.fulfill({ json: state }));
  await page.reload();
}

await showing((state, fixture) => {
  state.backlogs = [
    { target: "SYNC", waiting: 12, problem: ["The server does not answer.", "服务器无响应。"] },
    { target: "AFTER", waiting: 0, problem: ["", ""] },
  ];
  Object.assign(fixture, { result: null, refusal: ["Not assembled yet.", "尚未组装。"] });
});
await sees("#headline", "REFUSED");
await sees("#backlogs", "Waiting for the server: 12");
await press("F4");
await sees("#detail", "尚未组装");
await shot("refused");
await showing((state) => (state.waitingForStart = "SN2"));
await sees("#headline", "请合上治具，开始测试 SN2");
await showing((state, { result }) =>
  Object.assign(result, { verdict: "ABORTED", interrupted: true }),
);
await sees("#cause", "中断");
await showing((state) => (state.next = 2));
await sees("#headline", "不合格");
await scan("SN2");
await sees("#notice", "SN2 被分配到治具 1，而不是治具 2");
await sees("#question", "请输入");
await press("F10");
await sees("#cause", "测试已放弃");
await finish();
