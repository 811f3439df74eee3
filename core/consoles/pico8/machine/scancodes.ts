const run = (first: number, codes: string[]): [number, string][] => codes.map((code, index) => [first + index, code]);
const words = (text: string): string[] => text.split(' ');
const DIGITS = [...'1234567890'];

/** `KeyboardEvent.code` by the USB HID usage number that `stat(28)` takes. */
export const KEY_BY_SCANCODE: ReadonlyMap<number, string> = new Map([
  ...run(
    4,
    Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => `Key${letter}`),
  ),
  ...run(
    30,
    DIGITS.map((digit) => `Digit${digit}`),
  ),
  ...run(40, words('Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash')),
  ...run(51, words('Semicolon Quote Backquote Comma Period Slash CapsLock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12')),
  ...run(70, words('PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown')),
  ...run(79, words('ArrowRight ArrowLeft ArrowDown ArrowUp NumLock')),
  ...run(
    84,
    ['Divide', 'Multiply', 'Subtract', 'Add', 'Enter', ...DIGITS, 'Decimal'].map((key) => `Numpad${key}`),
  ),
  ...run(224, words('ControlLeft ShiftLeft AltLeft MetaLeft ControlRight ShiftRight AltRight MetaRight')),
]);
