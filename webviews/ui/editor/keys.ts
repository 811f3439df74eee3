import { useLayoutEffect, useRef } from 'preact/hooks';

/** By key, named as `Ctrl+Shift+A`, `1`, `Space`, `Left` or `-`. `Ctrl` is also Command. */
export type KeyBindings = Readonly<Record<string, ((event: KeyboardEvent) => void) | undefined>>;

const FIELDS = 'input, textarea, select, vscode-text-field, vscode-dropdown';
const PRESSABLE = 'button, vscode-button, vscode-checkbox';

/** Letters go by what they type. Digits, and letters with Alt, go by their place: Shift and a Mac's Alt change them. */
export function keyName({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isByPlace = /^Digit\d$/.test(code) || (altKey && !ctrlKey && /^Key/.test(code) && !/^[a-z]$/i.test(key));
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
