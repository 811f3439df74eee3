import type { CartCode } from './cart-code';
import { append, type Facts, type Site } from './facts';
import type { Inference } from './inference';
import type { Variable } from './scopes';
import { isTable, type Table, UNKNOWN } from './values';

/** The places that mean one field: they can reach the same table, or one that it inherits the field from. */
export interface Field {
  readonly sites: Site[];
  readonly tables: Set<Table>;
}

/** All the places with one name, sorted by the field that they mean. */
export interface Namesakes {
  readonly fields: readonly Field[];
  /** Those whose table is not known, or only in part. */
  readonly unsure: readonly Site[];
}

/** In source order. */
export function sitesNamed(code: CartCode, facts: Facts, name: string): Site[] {
  const assignments = new Map(facts.writes.get(name)?.map((site) => [site.span, site]));
  const plain = (code.globals.get(name) ?? []).map(({ unit, node, isWrite }): Site => {
    const receiver = unit.scopes.environmentOf.get(node) as Variable;
    return assignments.get(node) ?? { unit, name, span: node, form: 'name', receiver, isWrite };
  });
  return [...plain, ...(facts.members.get(name) ?? [])].sort(
    (a, b) => code.units.indexOf(a.unit) - code.units.indexOf(b.unit) || a.span.start - b.span.start,
  );
}

export function sortIntoFields(inference: Inference, name: string, sites: readonly Site[]): Namesakes {
  const { heap } = inference;
  inference.findWrites(name);
  const leaders = new Map<Table, Table>();
  const leaderOf = (table: Table): Table => {
    let leader = table;
    for (let next; (next = leaders.get(leader)) && next !== leader;) leader = next;
    leaders.set(table, leader);
    return leader;
  };

  const unsure: Site[] = [];
  const reached = new Map<Site, Table>();
  for (const site of sites) {
    const values = inference.valuesOf(site.unit, site.receiver);
    const lineage = heap.lineage(values);
    const holders = lineage.filter((table) => table.writes.has(name) || heap.provided(table, name));
    // Strings that share a variable with tables must not tie every field to the string library.
    const own = values.filter(isTable).filter(({ prefix }) => !prefix || values.length === 1);
    const tables = [...own, ...holders];
    const inheritsUnknown = lineage.some(({ parents }) => !parents.values.every(isTable));
    if (tables.length === 0 || values.includes(UNKNOWN) || inheritsUnknown) unsure.push(site);
    // Under an `_ENV` that shows no such field, a name is most likely the global.
    if (site.form === 'name' && holders.length === 0) tables.push(heap.globals);
    for (const table of tables) leaders.set(leaderOf(table), leaderOf(tables[0]));
    if (tables.length > 0) reached.set(site, tables[0]);
  }

  const sitesOf = new Map<Table, Site[]>();
  const tablesOf = new Map<Table, Table[]>();
  for (const [site, table] of reached) append(sitesOf, leaderOf(table), site);
  for (const table of leaders.keys()) append(tablesOf, leaderOf(table), table);
  return { fields: [...sitesOf].map(([leader, sites]) => ({ sites, tables: new Set(tablesOf.get(leader)) })), unsure };
}
