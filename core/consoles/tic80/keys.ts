const named = (prefix: string, names: Iterable<string>): string[] => Array.from(names, (name) => prefix + name);
const DIGITS = '0123456789';

/** By the console's key code, the `KeyboardEvent.code`; a modifier stands for both its left and its right key. */
export const KEYS: readonly string[] = [
  '',
  ...named('Key', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'),
  ...named('Digit', DIGITS),
  ...'Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Backquote Comma Period Slash'.split(' '),
  ...'Space Tab Enter Backspace Delete Insert PageUp PageDown Home End'.split(' '),
  ...'ArrowUp ArrowDown ArrowLeft ArrowRight CapsLock Control Shift Alt Escape'.split(' '),
  ...named('F', '1 2 3 4 5 6 7 8 9 10 11 12'.split(' ')),
  ...named('Numpad', [...DIGITS, 'Add', 'Subtract', 'Multiply', 'Divide', 'Enter', 'Decimal']),
];

/** 0 for a key that the console lacks. */
export function keyCodeOf(code: string): number {
  return Math.max(0, KEYS.indexOf(code.replace(/^(Control|Shift|Alt)(Left|Right)$/, '$1')));
}
