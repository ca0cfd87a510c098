// What one key event means. In the field, a control character is shown as its symbol, such as ␝.

const FIRST_SYMBOL = 0x2400;

/** Scanners that send function keys send GS (29) as F8 and RS (30) as F9. */
const CODE_BEFORE_F1 = 21;

/** The keys of a US keyboard that are not letters, without and with Shift. */
const US_KEYS = new Map([
  ...[...")!@#$%^&*("].map(
    (shifted, digit) => /** @type {[string, string]} */ ([`Digit${digit}`, digit + shifted]),
  ),
  ...Object.entries({
    Space: "  ",
    Minus: "-_",
    Equal: "=+",
    BracketLeft: "[{",
    BracketRight: "]}",
    Backslash: "\\|",
    Semicolon: ";:",
    Quote: "'\"",
    Backquote: "`~",
    Comma: ",<",
    Period: ".>",
    Slash: "/?",
  }),
]);

/** An input method names every key "Process", but tells its place. @param {KeyboardEvent} event */
export function keyName(event) {
  if (event.ctrlKey && !event.altKey && /^[jm]$/i.test(event.key)) {
    // These are LF and CR.
    return "Enter";
  }
  if (event.key !== "Process") {
    return event.key;
  }
  const letter = /^Key(.)$/.exec(event.code)?.[1];
  if (letter) {
    return event.shiftKey === event.getModifierState("CapsLock") ? letter.toLowerCase() : letter;
  }
  return US_KEYS.get(event.code)?.[Number(event.shiftKey)] ?? event.code.replace("Numpad", "");
}

/** The character that the key types, or an empty text. @param {KeyboardEvent} event */
export function characterOf(event) {
  const key = keyName(event);
  // AltGr may arrive as Ctrl and Alt together.
  return key.length === 1 && event.ctrlKey === event.altKey && !event.metaKey ? key : "";
}

/**
 * The symbol of the control character that a scanner means by this key, or an empty text. Outside
 * a scan, the browser keeps F11, F12, and its shortcuts other than those for EOT, GS and RS.
 * @param {KeyboardEvent} event @param {boolean} inScan
 */
export function controlOf(event, inScan) {
  const key = keyName(event);
  const number = Number(/^F(\d+)$/.exec(key)?.[1]);
  if (number > 10) {
    // No character is known for this key, so the station will refuse the scan.
    return inScan ? "\ufffd" : "";
  }
  if (number) {
    const modified = event.ctrlKey || event.altKey || event.metaKey;
    return modified && !inScan ? "" : String.fromCharCode(FIRST_SYMBOL + CODE_BEFORE_F1 + number);
  }
  const name = key === "6" ? "^" : key.toUpperCase();
  const wanted = inScan ? /^[@-_]$/ : /^[D\]^]$/;
  return event.ctrlKey && !event.altKey && wanted.test(name)
    ? String.fromCharCode(FIRST_SYMBOL + name.charCodeAt(0) - "@".charCodeAt(0))
    : "";
}

/** Turns the symbols into the control characters. @param {string} text */
export function withControls(text) {
  return text.replace(/[␀-␟]/g, (symbol) =>
    String.fromCharCode(symbol.charCodeAt(0) - FIRST_SYMBOL),
  );
}
