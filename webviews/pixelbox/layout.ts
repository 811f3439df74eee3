import type { Layout } from '../../core/pixelbox/run/protocol';
import { fitScreen } from '../player/geometry';
import type { Size } from '../ui/use-size';

interface Fit {
  /** The room that the game takes in the panel. */
  readonly shown: Size;
  /** The window that the game believes it has. */
  readonly window: Size;
}

const KEY_NAMES: Partial<Record<number, string>> = {
  8: 'Backspace',
  9: 'Tab',
  13: 'Enter',
  16: 'Shift',
  17: 'Ctrl',
  18: 'Alt',
  27: 'Esc',
  32: 'Space',
  37: '←',
  38: '↑',
  39: '→',
  40: '↓',
  186: ';',
  187: '=',
  188: ',',
  189: '-',
  190: '.',
  191: '/',
  192: '`',
  219: '[',
  220: '\\',
  221: ']',
  222: "'",
};

/** A game of a fixed size gets a window of just that size, enlarged from outside, so that its pointer stays true. */
export function fitGame({ screen, components }: Layout, room: Size, pixelRatio: number): Fit {
  // Without Pixelbox's screen, the game lays out its page itself.
  if (!components.pixelboxCore) return { shown: room, window: room };
  const { pixelSize } = screen;
  const own = { width: screen.width * pixelSize.width, height: screen.height * pixelSize.height };
  const unit = Math.min(pixelSize.width, pixelSize.height);
  const whole = fitScreen({ width: own.width / unit, height: own.height / unit }, room, pixelRatio);
  const shrink = Math.min(1, room.width / whole.width, room.height / whole.height);
  const shown = { width: whole.width * shrink, height: whole.height * shrink };
  return { shown, window: screen.fullscreen ? shown : own };
}

/** What is printed on the key with this `keyCode`, on a US keyboard. */
export function keyName(code: number): string {
  const isTyped = (code >= 48 && code <= 57) || (code >= 65 && code <= 90);
  return KEY_NAMES[code] ?? (isTyped ? String.fromCharCode(code) : `#${code}`);
}
