import type { Result, Value } from '../../lua/runtime/values';

/** What the drawing and sound functions need of the rest of the machine. */
export interface Hardware {
  /** All 64 KiB. Whatever the console keeps here is kept only here, so that pokes and snapshots work. */
  readonly ram: Uint8Array;
  /** The bits below a pixel in `tline`, if the cart has chosen: the one drawing setting that has no address in RAM. */
  tlinePrecision: number | undefined;
  /** Counts system cycles against the frame, at 2^23 a second. */
  charge(cycles: number): void;
  /**
   * Presents `frames` frames, then finishes the built-in that is running with `resume(state)`, which may wait again.
   * The built-in must return what this returns. `state` is plain data, since snapshots copy it.
   */
  waitFrames<State>(frames: number, resume: (state: State) => Result, state: State): Result;
  /** A value as `print` shows it, `__tostring` included, handed to `use`. The built-in must return what this returns. */
  withText<State>(value: Value, use: (text: string, state: State) => Result, state: State): Result;
  /** Plays what follows a `\a` control code, up to the space that ends it. */
  playNotes(notes: string): void;
}
