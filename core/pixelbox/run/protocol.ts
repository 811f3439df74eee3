// Between the debug adapter and the player, which passes most of it on to the game's frame.
import type { Failure } from '../../machine/session/protocol';
import type { Settings } from '../settings';

/** A call on the stack, in a file of the game's site. Line and column start at 1. */
export interface SiteFrame {
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export interface LogEntry {
  /** `uncaught` is an error that the game threw. */
  readonly level: 'log' | 'warning' | 'error' | 'uncaught';
  readonly text: string;
  readonly stack: readonly SiteFrame[];
}

export type Command = 'pause' | 'resume' | 'stepFrame';

/** What a game keeps in `localStorage`. */
export type Saved = readonly (readonly [key: string, value: string])[];

export type Layout = Pick<Settings, 'screen' | 'controls' | 'components'>;

export type ToPlayer =
  | { readonly kind: 'busy'; readonly activity: string }
  | { readonly kind: 'idle' }
  | { readonly kind: 'failure'; readonly of: 'build' | 'game'; readonly failure: Failure }
  | {
      readonly kind: 'play';
      readonly layout: Layout;
      /** Null stands for the file as it was last sent, since sounds are large and the line may be slow. */
      readonly files: readonly (readonly [path: string, bytes: Uint8Array | null])[];
      readonly saved: Saved;
      readonly isPaused: boolean;
    }
  | { readonly kind: 'command'; readonly command: Command }
  | { readonly kind: 'evaluate'; readonly id: number; readonly code: string };

export type FromGame =
  | { readonly kind: 'log'; readonly entries: readonly LogEntry[] }
  | { readonly kind: 'paused'; readonly isPaused: boolean }
  | { readonly kind: 'saved'; readonly saved: Saved }
  | { readonly kind: 'evaluated'; readonly id: number; readonly text: string; readonly threw: boolean };

export type FromPlayer =
  | FromGame
  /** The page has loaded, and has no game. That happens again when its panel moves to another window. */
  | { readonly kind: 'ready' }
  /** The answer to `play`. All before it is of the game before. */
  | { readonly kind: 'replaced' }
  | { readonly kind: 'restart' };
