import type { Span } from '../../cart/source';
import type { Substitute } from '../../consoles/check-facts';
import type { LuaConsole } from '../../consoles/console';
import type { CartCode, GlobalUse } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Member, Name } from '../../lua/syntax/ast';
import { type DefinedGlobals, givenNames } from '../defined-globals';
import type { Finding, Fix } from '../finding';
import { changeTo, MAX_SUGGESTIONS, neverSet } from '../never-set';
import { Speller } from '../spelling';
import { surveyOf } from '../survey';

/** Reports `undefined-global`, or `standard-lua` where the name is one that other Luas have. */
export function undefinedNames(code: CartCode, unit: Unit, defined: DefinedGlobals): Finding[] {
  return defined.isComplete ? new Search(code, unit, defined).run() : [];
}

class Search {
  private cartSpeller: Speller | undefined;
  private assigned: ReadonlySet<Span> | undefined;
  private searches = 0;

  constructor(
    private readonly code: CartCode,
    private readonly unit: Unit,
    private readonly defined: DefinedGlobals,
  ) {}

  run(): Finding[] {
    const { code, unit, defined } = this;
    const isLibrary = (name: string): boolean => librariesOf(code.console).has(name) && !code.isAssigned(name);
    const doubted = new Map([...code.globals].filter(([name]) => !defined.isKnown(name) || isLibrary(name)));
    if (doubted.size === 0) return [];
    const members = surveyOf(unit).members.filter(({ object }) => doubted.has(object.name));
    const memberOf = new Map(members.map((member) => [member.object, member]));
    const findings: (Finding | undefined)[] = [];
    for (const [name, uses] of doubted) {
      const [isOptional, hasMembers] = [uses.every(isTested), isLibrary(name)];
      for (const { node } of uses.filter((use) => use.unit === unit)) {
        const member = memberOf.get(node);
        if (hasMembers) findings.push(member && this.missingMember(name, member));
        else if (!defined.has(unit, node)) findings.push(this.missingGlobal(node, member, isOptional));
      }
    }
    return findings.filter((finding) => finding !== undefined);
  }

  private missingGlobal(node: Name, member: Member | undefined, isOptional: boolean): Finding | undefined {
    const dotted = member && `${node.name}.${member.key.name}`;
    const substitute = dotted === undefined ? undefined : this.substituteFor(dotted);
    if (member && dotted && substitute) return this.lacking(member, dotted, substitute);
    // `table` and `string` make good names for variables too.
    const own = this.substituteFor(node.name);
    if (own && (member || own.use || own.advice)) {
      return isOptional
        ? undefined
        : this.lacking(member && !own.use ? member : node, own.use ? node.name : (dotted ?? node.name), own);
    }
    const suggestion = this.suggest(node, member);
    // Code that only asks whether it is set works either way: it is a switch that is off.
    return { ...this.neverSet(node, node.name, suggestion), severity: isOptional && !suggestion ? 'hint' : 'warning' };
  }

  private missingMember(library: string, member: Member): Finding | undefined {
    const name = `${library}.${member.key.name}`;
    if (this.defined.hasMember(library, member.key.name)) return undefined;
    const { assigned, tested } = surveyOf(this.unit);
    this.assigned ??= new Set(assigned);
    if (this.assigned.has(member) || tested.has(member)) return undefined;
    const substitute = this.substituteFor(name);
    return substitute
      ? this.lacking(member, name, substitute)
      : this.neverSet(member, name, builtInSpeller(this.code).nearest(name));
  }

  private substituteFor(name: string): Substitute | undefined {
    const { lacks } = this.code.console.checkFacts;
    return Object.hasOwn(lacks, name) ? lacks[name] : undefined;
  }

  private lacking(span: Span, name: string, { use, advice }: Substitute): Finding {
    const remedy = use ? `use ${use}` : advice;
    const message = `${this.code.console.name} has no ${name}${remedy ? `; ${remedy}` : ''}`;
    const fixes = (): Fix[] =>
      use && this.keepsArguments(span, name) && !this.isHidden(use, span) ? [changeTo(use, span)] : [];
    return { start: span.start, end: span.end, severity: 'warning', code: 'standard-lua', message, fixes };
  }

  /** A substitute may take fewer arguments, or the later ones in another order. */
  private keepsArguments(callee: Span, name: string): boolean {
    const most = this.substituteFor(name)?.upTo;
    return (
      most === undefined || surveyOf(this.unit).calls.some((call) => call.callee === callee && call.args.length <= most)
    );
  }

  private isHidden(name: string, { start }: Span): boolean {
    const { variables } = this.unit.scopes;
    return variables.some(
      (local) => local.declaration?.name === name && local.scope.start <= start && start <= local.scope.end,
    );
  }

  private neverSet(span: Span, name: string, suggestion: string | undefined): Finding {
    const { dialect } = this.code.console;
    return neverSet(span, dialect.fromBytes(name), suggestion && dialect.fromBytes(suggestion));
  }

  /** A local in scope comes before a global. */
  private suggest(node: Name, member: Member | undefined): string | undefined {
    if (this.searches++ >= MAX_SUGGESTIONS) return undefined;
    const { variables } = this.unit.scopes;
    const visible = variables.filter(({ scope }) => scope.start <= node.start && node.start <= scope.end);
    return new Speller(visible.map(({ name }) => name)).nearest(node.name) ?? this.nearestGlobal(node, member ?? node);
  }

  /** A built-in is only suggested for a name that is used like one: the variable `tile` is no slip for `time`. */
  private nearestGlobal(node: Name, whole: Span): string | undefined {
    const { code, defined } = this;
    this.cartSpeller ??= new Speller([...defined.own].filter((name) => !givenNames(code.console).has(name)));
    const isCalled = surveyOf(this.unit).calls.some(({ callee }) => callee === whole);
    return this.cartSpeller.nearest(node.name) ?? (isCalled ? builtInSpeller(code).nearest(node.name) : undefined);
  }
}

const spellers = new WeakMap<LuaConsole, Speller>();

function builtInSpeller({ console }: CartCode): Speller {
  const speller = spellers.get(console) ?? new Speller(givenNames(console));
  spellers.set(console, speller);
  return speller;
}

const libraries = new WeakMap<LuaConsole, ReadonlySet<string>>();

/** `math`, if the console has `math.floor`. */
function librariesOf(console: LuaConsole): ReadonlySet<string> {
  let names = libraries.get(console);
  if (!names) {
    const dotted = [...givenNames(console)].filter((name) => name.includes('.'));
    libraries.set(console, (names = new Set(dotted.map((name) => name.split('.')[0]))));
  }
  return names;
}

function isTested({ unit, node }: GlobalUse): boolean {
  return surveyOf(unit).tested.has(node);
}
