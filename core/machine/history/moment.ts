/** A point in a run. The same cart, seed, inputs and edits reach it in the same state. */
export interface Moment {
  /** How many times the debugger has changed the machine. */
  readonly era: number;
  /** Frames presented. */
  readonly frame: number;
  /** Statements begun. */
  readonly steps: number;
  /** `BETWEEN_FRAMES`, `AT_STATEMENT`, the count of stops after a write since the statement began, or `UNDER_WAY`. */
  readonly phase: number;
}

export const BETWEEN_FRAMES = -1;
export const AT_STATEMENT = 0;
/** Somewhere after the statement began. A replay cannot stop there. */
export const UNDER_WAY = Number.MAX_SAFE_INTEGER;

export function compare(a: Moment, b: Moment): number {
  return a.era - b.era || compareInEra(a, b);
}

export function compareInEra(a: Moment, b: Moment): number {
  if (a.frame !== b.frame) return a.frame - b.frame;
  if (a.phase === BETWEEN_FRAMES || b.phase === BETWEEN_FRAMES) return Math.sign(a.phase - b.phase);
  return a.steps - b.steps || a.phase - b.phase;
}
