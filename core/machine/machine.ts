import type { CartError } from '../cart/problem';
import type { Debuggee } from './debuggee';
import type { Host } from './host';
import type { Input } from './input';
import type { Internals } from './internals';

export interface MachineOptions {
  readonly host: Host;
  readonly seed: number;
  /** Compile with a check per statement, which breakpoints and stepping need. */
  readonly debug?: boolean;
}

/** Why `Machine.run` came back. After `error` and `ended` it only repeats itself. */
export type RunResult =
  /** A frame was presented. */
  | { readonly kind: 'frame' }
  /** A slice of work is done but the frame is not; the caller gets a turn, and calls `run` again. */
  | { readonly kind: 'busy' }
  /** The host threw `FilePending`; call `run` again when it has the answer. */
  | { readonly kind: 'waiting' }
  /** The debuggee's probe asked. */
  | { readonly kind: 'stopped' }
  /** The stack stays as it was, for the debugger to show. */
  | { readonly kind: 'error'; readonly error: CartError }
  /** The cart has nothing more to run. What it drew last is presented. */
  | { readonly kind: 'ended' };

export interface SoundFormat {
  readonly sampleRate: number;
  readonly channels: 1 | 2;
}

/**
 * A running cart. It is deterministic: the same program, seed and inputs give the same frames and samples.
 * All of its state is plain data that can be reached from it, which is what a snapshot copies.
 */
export interface Machine {
  readonly ram: Uint8Array;
  /** How many frames have been presented. */
  readonly frame: number;
  /** Frames a second, as of the last frame. */
  readonly frameRate: number;
  /** The last frame's share of the console's CPU, 1 being all of it; nothing if the console sets no limit. */
  readonly cpu: number | undefined;
  /** Whether the last frame was presented only because the cart took too long over it. */
  readonly isLate?: boolean;
  readonly soundFormat: SoundFormat;
  /** The last frame's sound, from -1 to 1, channels interleaved. Valid until the next `run`. */
  readonly samples: Float32Array;
  /** If the console has a border: its colour as 0xRRGGBB beside each row of the last frame, from its very top. */
  readonly border?: Uint32Array;
  readonly debuggee: Debuggee;
  readonly internals: Internals;

  /** Runs for at most one frame, and never for long. `input` is read only when a new frame begins. */
  run(input: Input): RunResult;
  /** Fills `rgba` (width × height × 4) with the last frame presented, or with the half-drawn `current` one. */
  render(rgba: Uint8Array | Uint8ClampedArray, which?: 'presented' | 'current'): void;
}
