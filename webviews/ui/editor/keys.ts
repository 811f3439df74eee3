import { useLayoutEffect, useRef } from 'preact/hooks';

/** By key, named as `Ctrl+Shift+A`, `1`, `Space`, `Left` or `-`. `Ctrl` is also Command. */
export type KeyBindings = Readonly<Record<string, ((event: KeyboardEvent) => void) | undefined>>;

const FIELDS = 'input, textarea, select, vscode-text-field, vscode-dropdown';
const PRESSABLE = 'button, vscode-button, vscode-checkbox';

/** Of any script but the Latin one, in which keys are named. */
const FOREIGN_LETTER = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u;

/**
 * Keys go by what they type. Digits go by their place, since Shift changes them, and so do letters that a Mac's Alt or
 * the layout turns into others. AltGr only types a sign, such as `[` on a German keyboard.
 */
export function keyName(event: KeyboardEvent): string {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (event.getModifierState('AltGraph') && /^[!-~]$/.test(key) && /[^a-z\d]/i.test(key)) return key;
  const isChanged = FOREIGN_LETTER.test(key) || (altKey && !ctrlKey && !/^[a-z]$/i.test(key));
  const isByPlace = /^Digit\d$/.test(code) || (isChanged && code.startsWith('Key'));
  const base = isByPlace ? code.slice(-1) : key === ' ' ? 'Space' : key.replace('Arrow', '');
  const isSign = /^[^a-z\d]$/i.test(base);
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && !isSign && 'Shift'];
  return [...modifiers.filter(Boolean), base.length === 1 ? base.toUpperCase() : base].join('+');
}

/** Whether a key is meant for the control that has the focus. */
export function isForControl(event: KeyboardEvent): boolean {
  const target = event.target instanceof Element ? event.target : undefined;
  return target?.matches([' ', 'Enter'].includes(event.key) ? `${FIELDS}, ${PRESSABLE}` : FIELDS) === true;
}

/** Runs the key's binding, if it has one, and then keeps the key from all others. Says whether it had one. */
export function takeKey(event: KeyboardEvent, bindings: KeyBindings): boolean {
  const action = bindings[keyName(event)];
  if (!action) return false;
  event.preventDefault();
  event.stopPropagation();
  action(event);
  return true;
}

/** A key that is bound here does not also reach VS Code. Undo, redo and save must stay unbound. */
export function useKeys(bindings: KeyBindings): void {
  const latest = useRef(bindings);
  latest.current = bindings;
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !isForControl(event)) takeKey(event, latest.current);
    };
    document.addEventListener('keydown', press);
    return () => document.removeEventListener('keydown', press);
  }, []);
}
