// The extension talks to the page, and the page to the game's frame over a port of their own.
import type { Place } from '../../core/cart/problem';
import type { Site } from '../../core/pixelbox/build/outcome';
import type { FromGame, FromPlayer, Saved, ToPlayer } from '../../core/pixelbox/run/protocol';

interface Mute {
  readonly kind: 'mute';
  readonly muted: boolean;
}

export type ToPage = ToPlayer | Mute;

export type FromPage =
  FromPlayer | Mute | { readonly kind: 'reveal'; readonly place: Place } | { readonly kind: 'debugInBrowser' };

export interface Start {
  readonly kind: 'start';
  readonly site: Site;
  readonly saved: Saved;
  readonly isPaused: boolean;
  readonly muted: boolean;
}

export type ToFrame = Start | Mute | Extract<ToPlayer, { kind: 'command' | 'evaluate' }>;

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'keyCode' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

export interface Meters {
  readonly frame: number;
  /** Missing while the game stands still. */
  readonly fps?: number;
}

export type FromFrame =
  | FromGame
  | { readonly kind: 'meters'; readonly meters: Meters }
  | { readonly kind: 'focus'; readonly hasFocus: boolean }
  | { readonly kind: 'editorKey'; readonly type: string; readonly press: KeyPress }
  /** The keyboard wants out of the game. */
  | { readonly kind: 'leave' };

export type Send = (message: FromFrame) => void;
