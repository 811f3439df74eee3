import type { Code } from '../code/code';
import type { ApiParameter, Role } from '../consoles/api';
import type { Console } from '../consoles/console';

/** The cart that values are explained for. Code that no cart includes has no `rom`. */
export interface Subject {
  readonly console: Console;
  readonly rom?: Uint8Array;
}

export function subjectOf({ console, program }: Pick<Code, 'console' | 'program'>): Subject {
  return { console, rom: program?.cart.rom };
}

/** A number that is given to the console, in whatever language. */
export interface GivenValue {
  readonly value: number;
  readonly parameter: Pick<ApiParameter, 'role' | 'unitBits'>;
  /** The call's arguments by role: `undefined` for one that is given, but not known before the cart runs. */
  readonly others: ReadonlyMap<Role, number | undefined>;
}
