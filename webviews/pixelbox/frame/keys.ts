import { isEditorKey } from '../../player/keyboard';
import type { KeyPress, Send } from '../protocol';

/** Keeps VS Code's keys from the game, which would swallow them, and lets go of held keys when the focus leaves. */
export function shareKeys(send: Send): void {
  const held = new Map<string, KeyPress>();
  const letGo = (): void => {
    for (const press of [...held.values()])
      document.body.dispatchEvent(new KeyboardEvent('keyup', { ...press, bubbles: true }));
  };

  const onKey = (event: KeyboardEvent): void => {
    const { type, key, code, keyCode, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (type === 'keyup' && held.delete(code)) return;
    const press = { key, code, keyCode, shiftKey, altKey, ctrlKey, metaKey };
    const isLeaving = key === 'Escape' && shiftKey;
    const isEditing =
      /^[acvxz]$/.test(key) && event.target instanceof Element && event.target.matches('input, textarea');
    if (!isLeaving && (isEditing || !isEditorKey(event))) return void (type === 'keydown' && held.set(code, press));
    event.preventDefault();
    event.stopImmediatePropagation();
    // On a Mac no key is reported let go while Cmd is down.
    if (metaKey && type === 'keydown') letGo();
    send(isLeaving ? { kind: 'leave' } : { kind: 'editorKey', type, press });
  };
  addEventListener('keydown', onKey, true);
  addEventListener('keyup', onKey, true);

  const showFocus = (): void => send({ kind: 'focus', hasFocus: document.hasFocus() });
  addEventListener('focus', showFocus);
  addEventListener('blur', showFocus);
  addEventListener('blur', letGo);
  // Pixelbox's pointer module prevents the default of a click, which is to take the focus.
  addEventListener('pointerdown', () => window.focus(), true);
  showFocus();
}
