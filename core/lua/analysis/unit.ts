import type { Source } from '../../cart/source';
import type { Dialect } from '../syntax/dialect';
import { parse, type Parsed } from '../syntax/parser';
import { resolve, type Scopes } from './scopes';

/** One chunk of a cart: its own code with its includes, or a module. Each part is worked out on first use. */
export class Unit {
  private parsed: Parsed | undefined;
  private resolved: Scopes | undefined;

  constructor(
    readonly source: Source,
    readonly dialect: Dialect,
  ) {}

  get syntax(): Parsed {
    return (this.parsed ??= parse(this.source.text, this.dialect));
  }

  get scopes(): Scopes {
    return (this.resolved ??= resolve(this.syntax.chunk));
  }
}
