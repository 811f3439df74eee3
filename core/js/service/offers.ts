import type { AnyNode } from 'acorn';
import { apiOffer, commentDocs, type Offer } from '../../code/offer';
import { parameterList } from '../../consoles/api-text';
import { describeStandard } from '../../explain/js/name-at';
import { type Thing, withAncestors } from '../analysis/heap';
import { isOwn, type JsCode } from '../analysis/js-code';
import { accessOf, isClass, parametersOf, valueGivenTo } from '../analysis/nodes';
import { NAME } from '../analysis/rename';
import { STANDARD, type Standard } from '../analysis/standard';
import { definitionsOf } from '../analysis/symbols';
import { isFunction } from '../syntax/declarations';

const KEYWORDS = `async await break case catch class const continue default delete do else extends false finally for
  function if in instanceof let new null of return static super switch this throw true try typeof var void while yield`;
const KEYWORD_OFFERS = KEYWORDS.split(/\s+/).map((label): Offer => ({ label, kind: 'keyword' }));
const NAME_PART = /[\p{ID_Continue}$#]/u;

/** What can stand at an offset. */
export function offersAt(original: JsCode, offset: number, isTriggered: boolean): Offer[] {
  const { text, comments, bare } = original.tree;
  const isInComment = comments.some(
    ({ start, end, value }) => start < offset && offset < end + Number(!value.startsWith('/*')),
  );
  let start = offset;
  while (start > 0 && NAME_PART.test(text[start - 1])) start--;
  const before = original.tree.lastBefore(start);
  const isMember = bare[before] === '.' && bare[before - 1] !== '.';
  if (isInComment || /^\d/.test(text.slice(start, offset)) || (isTriggered && !isMember)) return [];

  // With a name in the gap, half-typed code is often whole, and its tree no guess.
  const isGap = !/[\p{ID_Continue}$]/u.test(text.slice(start, offset + 1));
  const code = isGap ? original.withText(`${text.slice(0, offset)}_${text.slice(offset)}`) : original;
  const node = code.tree.nodeAt(start);
  const parent = code.tree.parentOf(node);
  if (!parent || (node.type !== 'Identifier' && node.type !== 'PrivateIdentifier')) {
    // A keyword may be the start of a longer name.
    const isWord = !isGap && !isMember && !/^(Literal|Template)/.test(node.type);
    return isWord ? namesIn(code, node) : [];
  }
  if (parent.type === 'MemberExpression' && parent.property === node && !parent.computed)
    return membersOf(code, code.inference.valuesOf(parent.object), parent);
  if (isMember) return [];
  if (
    parent.type === 'Property' &&
    parent.key.start === node.start &&
    !parent.computed &&
    code.tree.parentOf(parent)?.type === 'ObjectPattern'
  )
    return membersOf(code, code.inference.holdersOf(parent), parent);
  if ('label' in parent) return labelsAround(code, parent);
  if (bare.slice(0, before + 1).endsWith('function') && accessOf(code.tree, node) === 'write') return callbacks(code);
  const variable = code.scopes.variableOf.get(node);
  return variable && !variable.declarations.some((name) => name === node) ? namesIn(code, node) : [];
}

function namesIn(code: JsCode, at: AnyNode): Offer[] {
  const { scopes, api, platform } = code;
  const own = scopes
    .visibleIn(scopes.scopeIn(at))
    .filter((variable) => isOwn(variable) && variable.uses.some((use) => use !== at))
    .map((variable) => {
      const detail = variable.kind === 'parameter' ? 'parameter' : variable.scope === scopes.top ? 'global' : 'local';
      return ownOffer(code, variable.name, detail, definitionsOf(code, variable));
    });
  return unique([
    ...own,
    ...[...api].map(([label, { name, entry }]) => apiOffer(label, name, entry, platform.languageId)),
    ...standardOffers(code, '').filter(({ label }) => code.isGiven(label)),
    ...KEYWORD_OFFERS,
  ]);
}

/** Of an object that is not known, every member that the cart gives to any, and those of arrays and strings. */
function membersOf(code: JsCode, things: readonly Thing[], at: AnyNode): Offer[] {
  const { fields, inference } = code;
  const holders = withAncestors(things.filter((thing) => thing !== inference.heap.unknown));
  const isInClass = code.tree.closest(at, isClass) !== undefined;
  const own = [...fields.byName.keys()]
    .filter((name) => name !== 'constructor' && NAME.test(isInClass ? name.replace(/^#/, '') : name))
    .flatMap((name) => {
      const nodes = fields.definitionsOf(name, holders).flatMap(({ node }) => (node === at ? [] : node));
      return nodes.length > 0 ? ownOffer(code, name, 'member', nodes) : [];
    });
  const owners = holders.size > 0 ? [...holders].flatMap(({ nature }) => nature.owner ?? []) : ['array', 'string'];
  return unique([...own, ...[...new Set(owners)].flatMap((owner) => standardOffers(code, owner))]);
}

function labelsAround({ tree }: JsCode, jump: AnyNode): Offer[] {
  const offers: Offer[] = [];
  for (let node = tree.parentOf(jump); node && !isFunction(node); node = tree.parentOf(node))
    if (node.type === 'LabeledStatement') offers.push({ label: node.label.name, kind: 'label' });
  return offers;
}

function callbacks({ api, platform }: JsCode): Offer[] {
  return [...api]
    .filter(([, { entry }]) => entry.kind === 'callback')
    .map(([label, { name, entry }]) => apiOffer(label, name, entry, platform.languageId));
}

function ownOffer({ tree, source }: JsCode, label: string, detail: string, definitions: readonly AnyNode[]): Offer {
  const isAccessor = (node: AnyNode): boolean => 'kind' in node && (node.kind === 'get' || node.kind === 'set');
  const values = definitions.flatMap((node) => (isAccessor(node) ? [] : (valueGivenTo(tree, node) ?? [])));
  const routine = values.find(isFunction);
  const [plain, called] = detail === 'member' ? (['field', 'method'] as const) : (['variable', 'function'] as const);
  return {
    label,
    detail,
    kind: routine ? called : values.some(isClass) ? 'class' : plain,
    parameters: routine && parameterList(parametersOf(tree, routine)),
    docs:
      detail === 'parameter'
        ? undefined
        : commentDocs(definitions.map(({ start }) => ({ source, comments: tree.comments, start }))),
  };
}

function standardOffers({ platform }: JsCode, owner: string): Offer[] {
  const kindOf = ({ path, parameters }: Standard): Offer['kind'] =>
    STANDARD.has(path) ? 'library' : parameters ? (owner ? 'method' : 'function') : 'constant';
  return [...(STANDARD.get(owner)?.values() ?? [])].map((standard) => ({
    label: standard.name,
    kind: kindOf(standard),
    parameters: standard.parameters && parameterList(standard.parameters),
    docs: () => ({ kind: 'markdown', value: describeStandard(platform, standard) }),
  }));
}

/** The first of each name. */
function unique(offers: readonly Offer[]): Offer[] {
  const seen = new Set<string>();
  return offers.filter(({ label }) => !seen.has(label) && seen.add(label));
}
