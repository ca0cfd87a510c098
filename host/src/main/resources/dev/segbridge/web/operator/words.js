/** Every word of the page, in English and in Chinese. */
const WORDS = {
  otherLanguage: ["中文", "English"],
  station: ["Station", "工位"],
  operator: ["Operator", "操作员"],
  script: ["Script", "脚本"],
  simulated: ["SIMULATED", "模拟"],
  shift: ["This shift", "本班次"],
  yield: ["First-pass yield", "一次通过率"],
  tested: ["Tested", "已测"],
  errors: ["Errors", "故障"],
  fixtures: ["Fixtures", "治具"],
  fixture: ["Fixture", "治具"],
  recent: ["Recent", "最近记录"],
  PASS: ["PASS", "合格"],
  FAIL: ["FAIL", "不合格"],
  ERROR: ["ERROR", "治具故障"],
  ABORTED: ["ABORTED", "已中止"],
  ready: ["Ready", "就绪"],
  waiting: ["Scan a unit to start", "请扫描序列号"],
  testing: ["Testing…", "测试中…"],
  asking: ["Your turn", "待判定"],
  offline: ["Offline", "离线"],
  reconnecting: ["The fixture is offline. It reconnects by itself.", "治具已离线，正在自动重连。"],
  scan: ["Serial number", "序列号"],
  number: ["Number on the panel", "屏上的数字"],
  look: ["Does the panel look like this?", "屏幕显示与下图一致吗？"],
  code: ["Type the number on the panel, then Enter", "请输入屏上的数字，然后按回车"],
  press: ["Press", "请按下"],
  howToMark: [
    "Click each wrong segment, or choose with ← → and mark with Space",
    "点击显示错误的笔段，或用 ← → 选择、空格键标记",
  ],
  wrongSegments: ["The segments at fault", "有问题的笔段"],
  glass: ["The simulated panel", "模拟的屏幕"],
  right: ["Looks right", "显示正确"],
  wrong: ["Looks wrong", "显示错误"],
  abandon: ["Abandon", "放弃"],
  unreadable: ["No number to read", "看不到数字"],
  attempt: ["Attempt", "测试次数"],
  earlier: ["earlier", "此前"],
  cause: ["Likely cause: ", "可能原因："],
  causes: ["Several causes fit: ", "可能的原因有多个："],
  notTheUnit: ["The unit was not judged. Test it again.", "未对产品作出判定，请重新测试。"],
  serial: ["Not a valid serial number. Scan again: ", "序列号无效，请重新扫描："],
  busy: ["Finish the unit under test first, then scan again: ", "请先完成当前测试，再重新扫描："],
  stale: ["That came too late, and was not counted.", "该操作已过期，未被记录。"],
  bad: ["That was not understood.", "无法识别该操作。"],
  lost: ["No connection to the station. Do not test.", "与测试程序的连接已断开，请暂停测试。"],
  stopped: ["LINE STOPPED", "已停线"],
};

/** @typedef {keyof typeof WORDS} Word */

/** A diagnosis is a few fixed phrases around pin names. @type {[RegExp, string][]} */
const CAUSES = [
  [/^nothing lights.*/, "全部不亮：请检查芯片供电和接线"],
  [/^a fault on (.*)/, "$1 线路故障"],
  [/^segment (.*) dead$/, "笔段 $1 不亮"],
  [/^segment (.*) always lit$/, "笔段 $1 常亮"],
  [/ open$/, " 开路"],
  [/ shorted/, " 短路"],
  [/ and /g, " 与 "],
  [/pin (\d+)/g, "第 $1 脚"],
  [/chip (\d+)/g, "第 $1 片"],
];

let chinese = (localStorage.getItem("language") ?? navigator.language).startsWith("zh");

export function language() {
  return chinese ? "zh-CN" : "en";
}

export function switchLanguage() {
  chinese = !chinese;
  localStorage.setItem("language", language());
}

/** @param {Word} key */
export function word(key) {
  return WORDS[key][chinese ? 1 : 0];
}

/** @param {string} cause */
export function causeInWords(cause) {
  return chinese ? CAUSES.reduce((text, [from, to]) => text.replace(from, to), cause) : cause;
}
