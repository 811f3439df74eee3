import { isEditorKey, typedText } from '../player/keyboard';
import type { Game } from './game';

const NOT_A_START = /^(Tab|Shift|Control|Alt|Escape)$/;

/** The whole window listens, so the game never has to be clicked first. Shortcuts stay the browser's. */
export function watchKeys(game: Game): void {
  /** It is not for the cart, where Enter would open the pause menu. */
  let startingKey: string | undefined;

  window.addEventListener('keydown', (event) => {
    const { key, code, target } = event;
    const { phase } = game.state;
    // On a Mac no key is reported let go while Cmd is down.
    if (event.metaKey) game.control({ kind: 'blur' });
    if (isEditorKey(event)) return;
    if (target instanceof HTMLElement && target.closest('.tools')) return void (key === 'Escape' && target.blur());
    if (phase === 'waiting' ? NOT_A_START.test(key) : phase !== 'playing') return;
    event.preventDefault();
    if (phase === 'waiting') {
      startingKey = code;
      game.start();
    } else if (key === 'Escape' && event.shiftKey) {
      // The cart gets Tab, so the keyboard needs another way to the buttons.
      document.querySelector<HTMLElement>('.tools button')?.focus();
    } else if (code !== startingKey || !event.repeat) game.control({ kind: 'keyDown', code, text: typedText(event) });
  });
  window.addEventListener('keyup', ({ code }) => {
    if (code === startingKey) startingKey = undefined;
    game.control({ kind: 'keyUp', code });
  });
  window.addEventListener('blur', () => game.control({ kind: 'blur' }));
}
