type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'getModifierState'>;

const CONTROL_CHARACTERS: Partial<Record<string, string>> = { Enter: '\r', Backspace: '\b', Tab: '\t' };
const KEY_LABELS: Partial<Record<string, string>> = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };
/** A game may fire with Ctrl while the player steers. */
const PLAYED_WITH_CTRL = /^(Control|Shift|Alt|Arrow\w+| )$/;

/** Function keys and shortcuts stay VS Code's, so that F5 or Ctrl+P work while playing. */
export function isEditorKey(event: KeyPress): boolean {
  if (/^F\d+$/.test(event.key) || event.metaKey) return true;
  // Windows reports AltGr, which types characters, as Ctrl+Alt.
  return event.ctrlKey && !PLAYED_WITH_CTRL.test(event.key) && !event.getModifierState('AltGraph');
}

export function typedText({ key }: KeyPress): string {
  return [...key].length === 1 ? key : (CONTROL_CHARACTERS[key] ?? '');
}

/** What is printed on the key with this `KeyboardEvent.code`, on a US keyboard. */
export function keyLabel(code: string): string {
  return KEY_LABELS[code] ?? code.replace(/^(Key|Digit)|(Left|Right)$/, '');
}
