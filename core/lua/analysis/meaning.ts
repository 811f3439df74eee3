import type { Span } from '../../cart/source';
import type { Call, Expression, FunctionNode, Identifier } from '../syntax/ast';
import type { Token } from '../syntax/token';
import { pathAt } from '../syntax/walk';
import type { CartCode } from './cart-code';
import { commentAt } from '../../code/comments';
import { expressionOf, Facts, type Located, type Site } from './facts';
import { type Namesakes, sitesNamed, sortIntoFields } from './fields';
import { Inference } from './inference';
import { type CodeSymbol, definitionsAmong, labelSymbol, localSymbol, type Occurrence, occurrenceOf } from './symbols';
import type { Unit } from './unit';
import { UNKNOWN } from './values';
import { Attached } from '../../code/attached';

export type { CodeSymbol, Occurrence };
export type UserFunction = Located<FunctionNode>;

const meanings = new Attached<CartCode, Meaning>();

export function meaningOf(code: CartCode): Meaning {
  return meanings.of(code, () => new Meaning(code));
}

/** What the names of a cart stand for. Each part is worked out on first use. */
export class Meaning {
  private gathered: Facts | undefined;
  private inferred: Inference | undefined;
  private readonly sorted = new Map<string, Namesakes>();

  constructor(readonly code: CartCode) {}

  get facts(): Facts {
    return (this.gathered ??= new Facts(this.code.units));
  }

  get inference(): Inference {
    return (this.inferred ??= new Inference(this.code, this.facts));
  }

  /** The name that contains or ends at an offset. */
  symbolAt(unit: Unit, offset: number): CodeSymbol | undefined {
    const token = nameTokenAt(unit, offset);
    if (!token) return undefined;
    const isHere = (span: Span | undefined): boolean => span?.start === token.start && span.end === token.end;

    for (const variable of unit.scopes.variables) {
      if (variable.name !== token.value) continue;
      const span = isHere(variable.declaration) ? variable.declaration : variable.references.find(isHere);
      if (span) return localSymbol(this.facts, unit, variable, span);
    }
    const site = sitesNamed(this.code, this.facts, token.value).find((it) => it.unit === unit && isHere(it.span));
    if (site) return this.fieldSymbol(site);
    const node = pathAt(unit.syntax.chunk, token.start).at(-1);
    return node?.kind === 'label' || node?.kind === 'goto' ? labelSymbol(this.facts, unit, node) : undefined;
  }

  /** The cart's own functions that an expression may be, or with `method`, that `expression:method` may be. */
  functionsOf(unit: Unit, expression: Expression, method?: Identifier): UserFunction[] {
    const { inference } = this;
    const { heap } = inference;
    const cell = inference.cellOf(unit, expression);
    const values = heap.flow.solve(method ? heap.read(cell, method.name) : cell);
    const functions = values.filter((value) => value.kind === 'closure');
    if (functions.length > 0) return functions.map(({ unit, node }) => ({ unit, node }));

    // Of a table that is not known, any function stored under that name is the best guess.
    const key = method ?? (expression.kind === 'member' ? expression.key : undefined);
    const receiver = !method && expression.kind === 'member' ? expression.object : expression;
    if (!key || !inference.valuesOf(unit, receiver).every((value) => value === UNKNOWN)) return [];
    return (this.facts.members.get(key.name) ?? []).flatMap((site) => {
      const node = expressionOf(site.given);
      return node?.kind === 'function' ? [{ unit: site.unit, node }] : [];
    });
  }

  /** The cart's own functions that a call may run. */
  calledBy(unit: Unit, call: Call): UserFunction[] {
    return this.functionsOf(unit, call.callee, call.method);
  }

  /** The comment above or beside a definition or a function, as plain text without its marks. */
  commentFor(unit: Unit, definition: Span): string | undefined {
    return commentAt(unit.source, unit.syntax.comments, definition);
  }

  /** The globals and members that have this name. */
  namesakes(name: string): Namesakes {
    const known =
      this.sorted.get(name) ?? sortIntoFields(this.inference, name, sitesNamed(this.code, this.facts, name));
    this.sorted.set(name, known);
    return known;
  }

  private fieldSymbol({ name, span }: Site): CodeSymbol {
    const { heap } = this.inference;
    const { fields, unsure } = this.namesakes(name);
    const isAsked = (site: Site): boolean => site.span === span;
    const field = fields.find(({ sites }) => sites.some(isAsked));
    // Of a table that is not known, any member of that name may be meant.
    const sites = field?.sites ?? sitesNamed(this.code, this.facts, name).filter(({ form }) => form !== 'name');
    const site = (sites.find(isAsked) ?? unsure.find(isAsked)) as Site;

    const values = this.inference.valuesOf(site.unit, site.receiver);
    const writes = new Set(heap.lineage(values).flatMap((table) => table.writes.get(name) ?? []));
    const nearest = sites.filter((other) => writes.has(other));
    return {
      name,
      kind: field?.tables.has(heap.globals) ? 'global' : 'member',
      at: occurrenceOf(site),
      definitions: definitionsAmong(nearest.length > 0 ? nearest : sites),
      occurrences: sites.map(occurrenceOf),
      site,
    };
  }
}

/** A string counts too, since it may be a key. */
function nameTokenAt({ syntax: { tokens } }: Unit, offset: number): Token | undefined {
  const touching = tokens.filter(({ start, end }) => start <= offset && offset <= end);
  return touching.find(({ kind }) => kind === 'name') ?? touching.find(({ kind }) => kind === 'string');
}
