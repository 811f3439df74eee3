import type { Program } from '../cart/cart';

/** A line of the debugger's Console scope. */
export interface Fact {
  readonly name: string;
  readonly value: string;
  readonly parts?: readonly Fact[];
}

export interface ReloadOptions {
  readonly code: boolean;
  /** Art, map and sound. Only the bytes that were edited are written, so what the game has changed stays. */
  readonly data: boolean;
}

export interface ReloadReport {
  /** The functions and top-level variables that were changed or added. */
  readonly changed: readonly string[];
  /** Functions that keep their old code until they are made again, since the new code needs a variable they lack. */
  readonly stale: readonly string[];
}

export const NOTHING_RELOADED: ReloadReport = { changed: [], stale: [] };

/** What a debugger needs of a console, beyond its RAM and its cart's code. */
export interface Internals {
  /** Missing if the console sets no limit. `spent` only ever grows. */
  readonly cycles: { readonly spent: number; readonly perFrame: number } | undefined;
  /** The built-ins that can change the screen. */
  readonly drawingCalls: readonly string[];
  /** The cart's function that paints a frame. */
  readonly drawCallback: string;
  /** Whether the console goes on calling it while the game is paused. */
  readonly drawsWhilePaused?: boolean;
  /** Where in RAM a pixel of the picture lies, counted in half bytes from the low one. */
  nibbleAt(x: number, y: number): number;
  /** What a pixel of this colour looks like with the palette as it is now, as 0xRRGGBB. */
  rgbOf(color: number): number;
  describe(): Fact[];
  /** Takes a new version of the running cart. Throws `CartError` or `EvaluationError`, perhaps half way. */
  reload(program: Program, options: ReloadOptions): ReloadReport;
}

/** A fact about each of several things, which sums itself up by its parts' values. */
export function group(name: string, values: readonly string[], label: (index: number) => string): Fact {
  return { name, value: values.join(', '), parts: values.map((value, index) => ({ name: label(index), value })) };
}

/** The names of the buttons in a mask. */
export function buttonsText(mask: number, buttons: readonly { readonly name: string }[]): string {
  return buttons.flatMap(({ name }, bit) => ((mask >> bit) & 1 ? [name] : [])).join(' ') || 'none';
}
