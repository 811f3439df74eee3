import type { Place } from '../cart/problem';
import type { RunResult } from '../machine/machine';

/** Runs a test's own code between the cart's frames, in one language. */
export interface Driver {
  /**
   * Begins the test or goes on with it, for a slice of work at most. `ended` means that it has returned. It gives
   * nothing if it waits for the bench's plan, or has set the bench's failure.
   */
  proceed(): RunResult | undefined;
  /** The test's calls that are under way, innermost first, as far as they are known. */
  places(): Place[];
}

export const RESTARTED = 'the cart restarted, which a test cannot outlive';

export function notDefined(name: string): string {
  return `${name} is not a function once the cart's first frame is over`;
}
