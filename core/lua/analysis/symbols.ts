import type { Span } from '../../cart/source';
import type { Expression, Goto, Label } from '../syntax/ast';
import { expressionOf, type Facts, type Site } from './facts';
import type { Variable } from './scopes';
import type { Unit } from './unit';

export interface Occurrence {
  readonly unit: Unit;
  /** Of the name alone. It is empty for a method's unwritten `self`. */
  readonly span: Span;
  readonly isWrite: boolean;
  /** What a plain assignment gives it there. */
  readonly value?: Expression;
}

/** A thing that a cart has a name for. */
export interface CodeSymbol {
  /** In the console's bytes. */
  readonly name: string;
  readonly kind: 'local' | 'global' | 'member' | 'label';
  /** The occurrence that was asked about. */
  readonly at: Occurrence;
  /** There are none for a built-in, or a name that nothing assigns to. */
  readonly definitions: readonly Occurrence[];
  /** In source order, with the definitions. */
  readonly occurrences: readonly Occurrence[];
  /** For a local. */
  readonly variable?: Variable;
  /** For a global or a member. */
  readonly site?: Site;
}

export function occurrenceOf({ unit, span, isWrite, given }: Site): Occurrence {
  return { unit, span, isWrite, value: expressionOf(given) };
}

/** Of the assignments to a field, those that say most about it. */
export function definitionsAmong(sites: readonly Site[]): Occurrence[] {
  const rankOf = ({ form, given, isTopLevel }: Site): number => {
    if (form === 'field' || expressionOf(given)?.kind === 'function') return 3;
    return given ? (isTopLevel ? 2 : 1) : 0;
  };
  const writes = sites.filter(({ isWrite }) => isWrite);
  const best = writes.reduce((rank, site) => Math.max(rank, rankOf(site)), 0);
  return writes.filter((site) => rankOf(site) === best).map(occurrenceOf);
}

export function localSymbol(facts: Facts, unit: Unit, variable: Variable, span: Span): CodeSymbol {
  const { name, declaration, references, kind } = variable;
  const value = kind === 'local' || kind === 'function' ? expressionOf(facts.assigned.get(variable)?.[0]) : undefined;
  const definitions = declaration ? [{ unit, span: declaration, isWrite: true, value }] : [];
  const uses = references.map((node) => ({ unit, span: node, isWrite: unit.scopes.writes.has(node) }));
  const occurrences = [...definitions, ...uses];
  const at = occurrences.find((occurrence) => occurrence.span === span) as Occurrence;
  return { name, kind: 'local', at, definitions, occurrences, variable };
}

export function labelSymbol(facts: Facts, unit: Unit, node: Label | Goto): CodeSymbol {
  const occurrenceAt = (jump: Label | Goto): Occurrence =>
    jump.kind === 'label' ? { unit, span: jump.name, isWrite: true } : { unit, span: jump.label, isWrite: false };
  const label = node.kind === 'label' ? node : node.target;
  const jumps = [...facts.ownerOf.keys()].filter(
    (other): other is Label | Goto =>
      other === node || other === label || (other.kind === 'goto' && label !== undefined && other.target === label),
  );
  return {
    name: (node.kind === 'label' ? node.name : node.label).name,
    kind: 'label',
    at: occurrenceAt(node),
    definitions: label ? [occurrenceAt(label)] : [],
    occurrences: jumps.map(occurrenceAt).sort((a, b) => a.span.start - b.span.start),
  };
}
