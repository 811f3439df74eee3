import { distinct } from '../../code/distinct';
import type { Expression, FunctionNode } from '../syntax/ast';
import { pathAt } from '../syntax/walk';
import { type BuiltIn, builtInsOf } from './built-ins';
import { append, expressionOf, type Site } from './facts';
import { meaningOf } from './meaning';
import { type Variable, visibleAt } from './scopes';
import { definitionsAmong, type Occurrence } from './symbols';
import { type Table, UNKNOWN } from './values';
import type { Spot } from './wanted';

/** A name that can stand at a spot, in the console's bytes. */
export type Candidate = { readonly name: string } & (
  | { readonly kind: 'built-in'; readonly builtIn: BuiltIn }
  | { readonly kind: 'library' | 'label' }
  | {
      readonly kind: 'local' | 'global' | 'member';
      readonly definitions: readonly Occurrence[];
      readonly function?: FunctionNode;
    }
);

/** Of two with one name, the one that hides the other is kept. */
export function namesAt(spot: Spot, wanted: 'value' | 'function name'): Candidate[] {
  const { code, unit, offset } = spot;
  const meaning = meaningOf(code);
  const found: Candidate[] = [];
  for (const [name, builtIn] of builtInsOf(code.console)) {
    // A callback's name makes sense only where it is being defined, and there no other built-in does.
    if ((builtIn.entry.kind === 'callback') !== (wanted === 'function name')) continue;
    found.push(
      name.includes('.') ? { kind: 'library', name: name.split('.')[0] } : { kind: 'built-in', name, builtIn },
    );
  }
  for (const [name, writes] of meaning.facts.writes) {
    const sites = writes.filter((site) => site.form === 'name' && !isBeingTyped(spot, site));
    const isCallback = builtInsOf(code.console).get(name)?.entry.kind === 'callback';
    if (sites.length > 0 && !isCallback) found.push(stored('global', name, sites));
  }
  const locals = visibleAt(unit.scopes, offset).filter(({ name }) => name);
  const environment = locals.find(({ name, declaration }) => name === '_ENV' && declaration);
  if (environment) {
    const tables = tablesOf(spot, environment).filter(({ prefix }) => prefix === undefined);
    for (const [name, sites] of writesTo(spot, tables)) found.push(stored('member', name, sites));
  }
  for (const variable of locals) found.push(local(spot, variable));
  return onePerName(found);
}

export function membersOf(spot: Spot, receiver: Expression, wanted: 'member' | 'method'): Candidate[] {
  const { code, unit } = spot;
  const { inference, facts } = meaningOf(code);
  const tables = tablesOf(spot, receiver);
  const found: Candidate[] = [];
  for (const { prefix } of tables) {
    // `string` and strings share a table, and no other library has methods.
    if (prefix === undefined || (wanted === 'method' && prefix !== 'string.')) continue;
    for (const [full, builtIn] of builtInsOf(code.console)) {
      const name = full.slice(prefix.length);
      if (full.startsWith(prefix) && !name.includes('.')) found.push({ kind: 'built-in', name, builtIn });
    }
  }

  const writes = writesTo(spot, tables);
  // Of a table that is not known, any member of the cart may be meant.
  if (tables.length === 0 || inference.valuesOf(unit, receiver).includes(UNKNOWN)) {
    for (const [name, all] of facts.writes) {
      const sites = all.filter((site) => site.form !== 'name' && !isBeingTyped(spot, site));
      if (sites.length > 0 && !writes.has(name)) writes.set(name, sites);
    }
  }
  for (const [name, sites] of writes) {
    if (!/^[A-Za-z_\x80-\xff][\w\x80-\xff]*$/.test(name)) continue;
    const member = stored('member', name, sites);
    if (wanted === 'member' || (!name.startsWith('__') && (member.function || sites.some(holdsFunction))))
      found.push(member);
  }
  return onePerName(found);

  function holdsFunction(site: Site): boolean {
    const value = expressionOf(site.given);
    return value !== undefined && inference.valuesOf(site.unit, value).some(({ kind }) => kind !== 'table');
  }
}

/** Those of the blocks around a spot, as far out as its function. */
export function labelsAt({ unit, offset }: Spot): Candidate[] {
  const path = pathAt(unit.syntax.chunk, offset);
  const statements = path
    .slice(path.findLastIndex(({ kind }) => kind === 'function'))
    .flatMap((node) => (node.kind === 'block' ? node.statements : []));
  const names = statements.flatMap((node) => (node.kind === 'label' && node.name.name ? [node.name.name] : []));
  return onePerName(names.map((name) => ({ kind: 'label', name })));
}

function tablesOf({ code, unit }: Spot, receiver: Expression | Variable): Table[] {
  const { inference } = meaningOf(code);
  const tables = inference.heap.lineage(inference.valuesOf(unit, receiver));
  if (tables.length > 0) inference.findWrites();
  return tables;
}

function writesTo(spot: Spot, tables: readonly Table[]): Map<string, Site[]> {
  const writes = new Map<string, Site[]>();
  for (const table of tables) {
    for (const [name, sites] of table.writes)
      for (const site of sites) if (!isBeingTyped(spot, site)) append(writes, name, site);
  }
  return writes;
}

function stored(
  kind: 'global' | 'member',
  name: string,
  sites: readonly Site[],
): Candidate & { function?: FunctionNode } {
  const definitions = definitionsAmong(sites);
  return {
    kind,
    name,
    definitions,
    function: definitions.map(({ value }) => value).find((it) => it?.kind === 'function'),
  };
}

function local({ code, unit }: Spot, variable: Variable): Candidate {
  const { name, declaration, kind } = variable;
  const value = expressionOf(meaningOf(code).facts.assigned.get(variable)?.[0]);
  // The comment by a parameter is that of its function.
  const definitions = declaration && kind !== 'parameter' ? [{ unit, span: declaration, isWrite: true }] : [];
  return { kind: 'local', name, definitions, function: value?.kind === 'function' ? value : undefined };
}

function isBeingTyped({ unit, offset }: Spot, site: Site): boolean {
  return site.unit === unit && site.span.start <= offset && offset <= site.span.end;
}

function onePerName(candidates: readonly Candidate[]): Candidate[] {
  return distinct(candidates, ({ name }) => name);
}
