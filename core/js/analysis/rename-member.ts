import type { AnyNode } from 'acorn';
import type { Site } from './fields';
import { type Thing, withAncestors } from './heap';
import type { JsCode } from './js-code';
import { isCall, keyOf } from './nodes';
import { PROTOCOL_MEMBERS, STANDARD, standardMember } from './standard';

/** Names that the language asks any object for. */
const SOUGHT = /^(__proto__|constructor|prototype|then|toJSON|toString|valueOf|next|done|length)$/;

export function obstacleToMember(code: JsCode, site: Site): string | undefined {
  const { fields, tree, scopes } = code;
  const { name } = site;
  const sites = fields.sameAs(site);
  const holders = holdersOf(code, sites);
  if (SOUGHT.test(name)) return 'JavaScript looks for it by that name';
  if (mayBeStandard(code, sites, name)) return 'it may be a built-in member';
  if (!sites.some(({ defines }) => defines)) return 'the cart never gives it a value';
  if (name.startsWith('#')) return undefined;

  const text = stringWith(code, name);
  if (text) return `the string at ${code.lineOf(text)} may name it`;
  const keyed = tree.nodes.find((node) =>
    keyedBy(code, node).some((thing) => !thing.nature.isSealed && holders.has(thing)),
  );
  if (keyed) return `${code.lineOf(keyed)} reaches its object's members by their names`;
  const isGlobal =
    [...holders].some(({ nature }) => nature.owner === 'globalThis') ||
    sites.some((each) => fields.isUnsure(each) && isThis(each.node));
  return isGlobal && scopes.top.variables.has(name) ? 'it may be the global of that name' : undefined;
}

export function clashOfMember(code: JsCode, site: Site, name: string): string | undefined {
  const { fields } = code;
  const sites = fields.sameAs(site);
  if (SOUGHT.test(name)) return 'JavaScript looks for a member of that name';
  if (mayBeStandard(code, sites, name)) return 'it may hide a built-in member';
  const holders = holdersOf(code, sites);
  const isUnsure = sites.some((each) => fields.isUnsure(each));
  // An heir has the members of all its parents.
  const lines = code.inference.heap.all.map((thing) => [...withAncestors([thing])]);
  const kin = new Set([...holders, ...lines.filter((line) => line.some((thing) => holders.has(thing))).flat()]);
  const taken = fields.byName
    .get(name)
    ?.find(
      (other) => isUnsure || fields.isUnsure(other) || [...fields.holdersOf(other)].some((thing) => kin.has(thing)),
    );
  return taken && `its object may have a member of that name, at ${code.lineOf(taken.span)}`;
}

/** A string that spells a name, and is not plainly a key. */
export function stringWith({ tree }: JsCode, name: string): AnyNode | undefined {
  return tree.nodes.find((node) => {
    const text = node.type === 'Literal' ? node.value : node.type === 'TemplateElement' ? node.value.cooked : undefined;
    if (typeof text !== 'string' || (text !== name && !text.includes(`"${name}"`))) return false;
    return keyOf(tree.parentOf(node) ?? node)?.span.start !== node.start + 1;
  });
}

function holdersOf({ fields }: JsCode, sites: readonly Site[]): Set<Thing> {
  return new Set(sites.flatMap((site) => [...fields.holdersOf(site)]));
}

function mayBeStandard(code: JsCode, sites: readonly Site[], name: string): boolean {
  const holders = [...holdersOf(code, sites)];
  if (holders.some(({ nature }) => standardMember(nature.owner, name))) return true;
  const isOpen =
    sites.some((site) => code.fields.isUnsure(site)) || holders.some(({ nature, isLost }) => nature.owner ?? isLost);
  return isOpen && (PROTOCOL_MEMBERS.has(name) || [...STANDARD].some(([owner, members]) => owner && members.has(name)));
}

function isThis(node: AnyNode): boolean {
  return node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
}

/** The objects whose keys a node may list, or that it indexes by what may be text. */
function keyedBy({ inference }: JsCode, node: AnyNode): Thing[] {
  const { heap } = inference;
  const listed = (object: AnyNode): Thing[] => {
    const things = [...withAncestors(inference.valuesOf(object))];
    return things.includes(heap.unknown) ? [...things, ...heap.all.filter(({ isLost }) => isLost)] : things;
  };
  if (node.type === 'ForInStatement') return listed(node.right);
  if (isCall(node)) {
    const paths = inference.valuesOf(node.callee).map(({ nature }) => nature.standard?.path);
    if (paths.includes('Object.keys') || paths.includes('Object.entries')) return node.arguments.flatMap(listed);
    const reached = new Set(paths.includes('JSON.stringify') ? node.arguments.flatMap(listed) : []);
    for (const { contents } of reached) for (const thing of withAncestors(contents.things)) reached.add(thing);
    return [...reached];
  }
  if (node.type !== 'MemberExpression' || !node.computed || keyOf(node)) return [];
  const keys = inference.valuesOf(node.property);
  return keys.length > 0 && keys.every((key) => key === heap.number)
    ? []
    : [...withAncestors(inference.valuesOf(node.object))];
}
