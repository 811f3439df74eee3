import type { AnyNode } from 'acorn';
import type { Program } from '../../cart/cart';
import type { Source } from '../../cart/source';
import type { ApiEntry } from '../../consoles/api';
import type { Console, ConsoleJavaScript } from '../../consoles/console';
import { Fields } from './fields';
import { Inference } from './inference';
import { inner } from './nodes';
import { Scopes, type Variable } from './scopes';
import { STANDARD_GLOBALS } from './standard';
import { Tree } from './tree';

export interface BuiltIn {
  /** Its first name, if it was asked for by another. */
  readonly name: string;
  readonly entry: ApiEntry;
}

const indexes = new WeakMap<ConsoleJavaScript, ReadonlyMap<string, BuiltIn>>();

/** The JavaScript of one version of a cart. It never changes, and each part is worked out on first use. */
export class JsCode {
  readonly source: Source;
  /** The console's API, by every name that it has. */
  readonly api: ReadonlyMap<string, BuiltIn>;
  private readonly known: { tree?: Tree; scopes?: Scopes; inference?: Inference; fields?: Fields } = {};

  constructor(
    readonly console: Console,
    readonly platform: ConsoleJavaScript,
    readonly program: Program,
    private readonly text = program.source.text,
  ) {
    this.source = program.source;
    this.api = indexes.get(platform) ?? indexOf(platform);
    indexes.set(platform, this.api);
  }

  get tree(): Tree {
    return (this.known.tree ??= new Tree(this.text, { allowReturnOutsideFunction: this.platform.isFunctionBody }));
  }

  get scopes(): Scopes {
    return (this.known.scopes ??= new Scopes(this.tree, this.platform.functionsAreGlobal));
  }

  get inference(): Inference {
    return (this.known.inference ??= new Inference(this));
  }

  get fields(): Fields {
    return (this.known.fields ??= new Fields(this));
  }

  /** For trying an edit out. Its `source` is still the old one. */
  withText(text: string): JsCode {
    return new JsCode(this.console, this.platform, this.program, text);
  }

  /** Whether a global has a value before the cart sets any. */
  isGiven(name: string): boolean {
    const entry = this.api.get(name)?.entry;
    if (entry) return entry.kind !== 'callback';
    const { standardGlobals, otherGlobals } = this.platform;
    return (standardGlobals?.includes(name) ?? STANDARD_GLOBALS.has(name)) || otherGlobals?.includes(name) === true;
  }

  /** The name of the global that an expression is, if the cart neither declares it nor sets it. */
  untouchedGlobal(expression: AnyNode): string | undefined {
    const variable = this.scopes.variableOf.get(inner(expression));
    return variable && !isOwn(variable) ? variable.name : undefined;
  }

  /** The same, if the console has that global. */
  givenGlobal(expression: AnyNode): string | undefined {
    const name = this.untouchedGlobal(expression);
    return name !== undefined && this.isGiven(name) ? name : undefined;
  }

  builtInFor(expression: AnyNode): BuiltIn | undefined {
    return this.api.get(this.untouchedGlobal(expression) ?? '');
  }

  /** `line 12`, in the file that a person edits. */
  lineOf({ start }: { readonly start: number }): string {
    return `line ${this.source.placeAt(start).line}`;
  }
}

export function isOwn({ kind, writes }: Variable): boolean {
  return kind !== 'global' || writes.length > 0;
}

function indexOf({ api, aliases = {} }: ConsoleJavaScript): Map<string, BuiltIn> {
  const entries = api.flatMap((group) => Object.entries(group.entries));
  const index = new Map(entries.map(([name, entry]) => [name, { name, entry }]));
  for (const [alias, name] of Object.entries(aliases)) {
    const builtIn = index.get(name);
    if (builtIn) index.set(alias, builtIn);
  }
  return index;
}
