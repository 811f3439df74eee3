import { builtInsOf } from './built-ins';
import { Exposure } from './exposure';
import type { Site } from './facts';
import type { Field } from './fields';
import type { Meaning } from './meaning';
import { localAround, placeOf } from './rename-places';
import { Attached } from '../../code/attached';

const exposures = new Attached<Meaning, Exposure>();

/** Why the global or member at a site cannot be renamed, if there is a reason. */
export function obstacleToField(meaning: Meaning, site: Site): string | undefined {
  const { name } = site;
  const { fields, unsure } = meaning.namesakes(name);
  const field = fieldOf(meaning, site);
  const reserved = field && reservedFor(meaning, field, name);
  if (reserved) return reserved;
  const doubtful = unsure.find((other) => !field || field.sites.includes(other) || !isSealed(meaning, field));
  if (doubtful || !field) return `it is not known which table is meant at ${siteText(doubtful ?? site)}`;
  const quoted = field.sites.find(({ form }) => form === 'string');
  if (quoted) return `it is reached through a string at ${siteText(quoted)}`;
  if (!field.sites.some(({ isWrite }) => isWrite)) return 'nothing in this cart assigns to it by name';
  if (isSealed(meaning, field)) return undefined;

  const exposure = exposureOf(meaning);
  const rivals = fields.filter((other) => other !== field && !isSealed(meaning, other));
  const mixed = rivals.find((other) => exposure.isLost(field) || exposure.isLost(other));
  if (mixed) return `it cannot be told apart from the one at ${siteText(mixed.sites[0])}`;
  const indexing = exposure.indexingOf(field);
  const listed = indexing ? [field, ...rivals] : [field];
  const loop = listed.map((other) => exposure.listingOf(other)).find(Boolean);
  if (loop) return `the loop at ${placeOf(loop.unit, loop.node)} uses its name as a string`;
  const isOnlyIndexed = indexing && field.sites.every(({ given }) => given);
  const unread = isOnlyIndexed
    ? `only the computed key at ${placeOf(indexing.unit, indexing.node)} can read it`
    : undefined;
  return stringFor(meaning, field, name) ?? unread;
}

/** Why it cannot be given this name, if there is a reason. */
export function clashOfField(meaning: Meaning, site: Site, name: string): string | undefined {
  const field = fieldOf(meaning, site) as Field;
  const reserved = reservedFor(meaning, field, name);
  if (reserved) return reserved;
  for (const unit of meaning.code.units) {
    const locals = unit.scopes.variables.filter((variable) => variable.name === name);
    for (const { span } of field.sites.filter((other) => other.unit === unit && other.form === 'name')) {
      const local = localAround(locals, span);
      if (local)
        return `at ${placeOf(unit, span)} it would mean the local of ${placeOf(unit, local.declaration ?? span)}`;
    }
  }

  const { heap } = meaning.inference;
  const inherits = (a: Field, b: Field): boolean => heap.lineage([...a.tables]).some((table) => b.tables.has(table));
  const { fields, unsure } = meaning.namesakes(name);
  const taken = fields.find((other) => inherits(field, other) || inherits(other, field));
  if (taken) return `that name is already used at ${siteText(taken.sites[0])}`;
  if (isSealed(meaning, field)) return undefined;
  const exposure = exposureOf(meaning);
  const mixed = fields.find((other) => !isSealed(meaning, other) && [field, other].some((it) => exposure.isLost(it)));
  const doubtful = unsure.at(0) ?? mixed?.sites[0];
  return doubtful
    ? `that name may be used on the same table at ${siteText(doubtful)}`
    : stringFor(meaning, field, name);
}

function fieldOf(meaning: Meaning, { name, span }: Site): Field | undefined {
  return meaning.namesakes(name).fields.find(({ sites }) => sites.some((site) => site.span === span));
}

/** A global that only its plain name can reach. */
function isSealed(meaning: Meaning, { tables }: Field): boolean {
  return tables.size === 1 && tables.has(meaning.inference.heap.globals) && !meaning.code.hasGlobalsAsTable;
}

/** Whether the console or Lua gives a name its own meaning in that place. */
function reservedFor(
  { code: { console }, inference: { heap } }: Meaning,
  field: Field,
  name: string,
): string | undefined {
  const isPlain = field.tables.has(heap.globals) || field.sites.some(({ form }) => form === 'name');
  if (isPlain && builtInsOf(console).get(name)?.entry.kind === 'callback')
    return `${console.name} calls it by that name`;
  if (!field.tables.has(heap.globals) && name.startsWith('__'))
    return "names that start with '__' are Lua's metamethods";
  const written = console.dialect.fromBytes(name);
  const isBuiltIn = [...field.tables, ...(isPlain ? [heap.globals] : [])].some(
    (table) =>
      heap.provided(table, name) ??
      (table.prefix !== undefined && console.checkFacts.otherGlobals.includes(table.prefix + written)),
  );
  return isBuiltIn || (isPlain && console.legend.constants?.has(written))
    ? `that name is built into ${console.name}`
    : undefined;
}

function stringFor(meaning: Meaning, field: Field, name: string): string | undefined {
  const { code } = meaning;
  const exposure = exposureOf(meaning);
  const string = exposure.stringWith(name);
  if (!string) return undefined;
  // Code that is loaded from a string can name anything.
  const loads = code.globals.has('load') && code.console.checkFacts.waysToGlobals.includes('load');
  const isReached = loads || exposure.indexingOf(field);
  return isReached ? `the string at ${placeOf(string.unit, string.node)} may be used as its key` : undefined;
}

function exposureOf(meaning: Meaning): Exposure {
  return exposures.of(meaning, () => new Exposure(meaning));
}

function siteText({ unit, span }: Site): string {
  return placeOf(unit, span);
}
