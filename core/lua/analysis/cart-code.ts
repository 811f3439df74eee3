import type { Program } from '../../cart/cart';
import type { Source } from '../../cart/source';
import type { LuaConsole } from '../../consoles/console';
import type { Expression, Name } from '../syntax/ast';
import { Attached } from '../../code/attached';
import { type BuiltIn, builtInsOf } from './built-ins';
import { Unit } from './unit';

export interface GlobalUse {
  readonly unit: Unit;
  readonly node: Name;
  readonly isWrite: boolean;
}

const byProgram = new Attached<Program, CartCode>();

/** All the Lua of one version of a cart. It never changes. */
export class CartCode {
  /** The cart's own code comes first. */
  readonly units: readonly Unit[];
  private uses: Map<string, GlobalUse[]> | undefined;
  private assigned: ReadonlySet<string> | undefined;

  /** Code that no cart includes has no `program`. */
  constructor(
    readonly console: LuaConsole,
    sources: readonly Source[],
    readonly program?: Program,
  ) {
    this.units = sources.map((source) => new Unit(source, console.dialect));
  }

  /** The same for the same program, so that nothing is parsed twice. */
  static of(console: LuaConsole, program: Program): CartCode {
    const sources = [program.source, ...(program.modules ?? [])];
    return byProgram.of(program, () => new CartCode(console, sources, program));
  }

  /** By name, in source order: every name that is no local, also under a cart's own `_ENV`. */
  get globals(): ReadonlyMap<string, readonly GlobalUse[]> {
    if (this.uses) return this.uses;
    const uses = (this.uses = new Map<string, GlobalUse[]>());
    for (const unit of this.units) {
      for (const node of unit.scopes.environmentOf.keys()) {
        const use = { unit, node, isWrite: unit.scopes.writes.has(node) };
        if (!uses.get(node.name)?.push(use)) uses.set(node.name, [use]);
      }
    }
    return uses;
  }

  isAssigned(global: string): boolean {
    this.assigned ??= new Set(
      [...this.globals].filter(([, uses]) => uses.some(({ isWrite }) => isWrite)).map(([name]) => name),
    );
    return this.assigned.has(global);
  }

  /** Whether the cart can hold the table of its globals as a value, so that any field may be one of them. */
  get hasGlobalsAsTable(): boolean {
    return (
      this.units.some(({ scopes }) => scopes.variables[0].references.length > 0) ||
      this.console.checkFacts.waysToGlobals.some((name) => this.globals.has(name))
    );
  }

  /** The built-in that `spr` or `math.floor` names, unless a local hides it or the cart assigns to that global. */
  builtInFor(unit: Unit, node: Expression): BuiltIn | undefined {
    const head = node.kind === 'member' ? node.object : node;
    if (head.kind !== 'name' || !unit.scopes.environmentOf.has(head)) return undefined;
    const builtIn = builtInsOf(this.console).get(node.kind === 'member' ? `${head.name}.${node.key.name}` : head.name);
    return builtIn && !this.isAssigned(head.name) ? builtIn : undefined;
  }
}
