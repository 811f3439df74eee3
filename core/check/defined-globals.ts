import type { LuaConsole } from '../consoles/console';
import { builtInsOf } from '../lua/analysis/built-ins';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import type { Name } from '../lua/syntax/ast';
import { surveyOf } from './survey';

export const WORDS = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/g;

const givenByConsole = new WeakMap<LuaConsole['api'], ReadonlySet<string>>();

/** The names that have a value before a cart sets any: `spr`, `math`, `math.floor`. */
export function givenNames(console: LuaConsole): ReadonlySet<string> {
  let given = givenByConsole.get(console.api);
  if (!given) {
    const described = [...builtInsOf(console)].filter(([, { entry }]) => entry.kind !== 'callback');
    const others = console.checkFacts.otherGlobals.map((name) => console.dialect.toBytes(name));
    given = new Set([...described.map(([name]) => name), ...others].flatMap((name) => [name, name.split('.')[0]]));
    givenByConsole.set(console.api, given);
  }
  return given;
}

/** Which globals of a cart can have a value. In doubt, one can. */
export class DefinedGlobals {
  /** Those that the cart sets or declares. */
  readonly own: ReadonlySet<string>;
  /** Whether all code that could set a global is in view. */
  readonly isComplete: boolean;
  private fields: ReadonlySet<string> | undefined;
  private members: ReadonlySet<string> | undefined;

  constructor(
    private readonly code: CartCode,
    declared: readonly string[],
  ) {
    const { console, globals } = code;
    const names = new Set(declared.map((name) => console.dialect.toBytes(name)));
    for (const [name, uses] of globals) {
      if (uses.some(({ unit, node, isWrite }) => isWrite && !surveyOf(unit).updated.has(node))) names.add(name);
    }
    this.own = names;
    this.isComplete = hasAllIncludes(code) && !loadsUnknownFiles(code);
  }

  /** Whether the console or the cart gives it a value by that very name. */
  isKnown(name: string): boolean {
    return this.own.has(name) || givenNames(this.code.console).has(name);
  }

  has(unit: Unit, node: Name): boolean {
    if (this.isKnown(node.name)) return true;
    const mayBeField = this.code.hasGlobalsAsTable || unit.scopes.environmentOf.get(node)?.kind !== 'environment';
    if (!mayBeField) return false;
    this.fields ??= possibleFields(this.code);
    // A name may be put together, as in `_ENV["level"..n]`.
    return this.fields.has(node.name) || this.fields.has(node.name.replace(/(?<!\d)\d+$/, ''));
  }

  /** Whether a library has a member, such as `math.round`, from the console or from the cart. */
  hasMember(library: string, key: string): boolean {
    if (this.isKnown(`${library}.${key}`)) return true;
    this.members ??= possibleFields(this.code, true);
    return this.members.has(key);
  }
}

function hasAllIncludes({ program, units }: CartCode): boolean {
  if (!program || program.problems.some(({ severity }) => severity === 'error')) return false;
  if (program.includes.length === 0) return true;
  const paths = new Set(units.flatMap(({ source }) => source.files.map(({ path }) => path)));
  return program.includes.every(({ target }) => paths.has(target)) || program.modules === undefined;
}

function loadsUnknownFiles({ console, globals, program }: CartCode): boolean {
  const uses = console.checkFacts.loaders.flatMap((name) => globals.get(name) ?? []);
  return uses.length > (program?.includes.length ?? 0);
}

/** Every word that the code has as a key or in a string. With `onlySet`, a key that is just read does not count. */
function possibleFields({ units }: CartCode, onlySet = false): Set<string> {
  const fields = new Set<string>();
  for (const { syntax } of units) {
    const { tokens } = syntax;
    let isFunctionName = false;
    tokens.forEach(({ kind, value }, index) => {
      if (kind === 'string') for (const word of value.match(WORDS) ?? []) fields.add(word);
      if (kind === 'keyword' || value === '(') isFunctionName = value === 'function';
      if (kind !== 'name' || index === 0) return;
      const [before, after] = [tokens[index - 1].value, tokens[index + 1].value];
      const isKey = before === '.' || before === ':';
      if (isKey ? !onlySet || isFunctionName || after === '=' : after === '=' && '{,;'.includes(before)) {
        fields.add(value);
      }
    });
  }
  return fields;
}
