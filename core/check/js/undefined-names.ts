import type { AnyNode, Identifier } from 'acorn';
import { isOwn, type JsCode } from '../../js/analysis/js-code';
import { accessOf, inner, isCall, keyOf } from '../../js/analysis/nodes';
import { usesGlobalObject } from '../../js/analysis/rename';
import type { Variable } from '../../js/analysis/scopes';
import { STANDARD, STANDARD_GLOBALS } from '../../js/analysis/standard';
import type { Finding } from '../finding';
import { MAX_SUGGESTIONS, neverSet } from '../never-set';
import { Speller } from '../spelling';

const MATH = new Set(STANDARD.get('Math')?.keys());

/** Reports `undefined-global`. `declared` names count as defined. */
export function undefinedNames(code: JsCode, declared: readonly string[]): Finding[] {
  const { tree, scopes } = code;
  const excused = new Set([...declared, 'arguments', ...setByOtherMeans(code)]);
  const hasWith = tree.nodes.some(({ type }) => type === 'WithStatement');
  let searches = 0;
  const findings = scopes.variables.flatMap((variable): Finding[] => {
    const { kind, name, uses } = variable;
    if (kind !== 'global' || code.isGiven(name) || excused.has(name)) return [];
    const assignments = uses.filter((node) => accessOf(tree, node) === 'write');
    if (assignments.some((node) => !scopes.scopeIn(node).isStrict)) return [];
    if (assignments.length > 0) {
      const message = `'${name}' is not declared, and a class or strict code cannot make a global by setting it`;
      return assignments.map((node) => ({ ...neverSet(node, name), message }));
    }
    if (uses.some((node) => isTested(code, node))) return [];
    if (STANDARD_GLOBALS.has(name))
      return uses.map((node) => ({ ...neverSet(node, name), message: `${code.console.name} removes '${name}'` }));
    return uses
      .filter((node) => !hasWith || !tree.closest(node, ({ type }) => type === 'WithStatement'))
      .map((node) => neverSet(node, name, searches++ < MAX_SUGGESTIONS ? suggest(code, node) : undefined));
  });
  return [...findings, ...missingFromMath(code, excused)];
}

/** The names that `globalThis.name = 1` or code in a string may set. */
function setByOtherMeans(code: JsCode): string[] {
  const { variables } = code.scopes.top;
  if (!variables.has('eval') && !variables.has('Function') && !usesGlobalObject(code)) return [];
  return code.tree.nodes.flatMap((node) => {
    const text =
      node.type === 'Literal' ? node.raw : node.type === 'TemplateElement' ? node.value.raw : keyOf(node)?.name;
    return text?.match(/[\w$]+/g) ?? [];
  });
}

function isTested({ tree }: JsCode, node: AnyNode): boolean {
  const parent = tree.closest(node, (around) => inner(around) !== node);
  return parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
}

/** A built-in is only suggested for a name that is used like one: the variable `tile` is no slip for `time`. */
function suggest(code: JsCode, node: Identifier): string | undefined {
  const { tree, scopes } = code;
  const isSet = (variable: Variable): boolean =>
    variable.kind !== 'global' || (isOwn(variable) && variable.writes.some((each) => accessOf(tree, each) === 'write'));
  const own = scopes.visibleIn(scopes.scopeIn(node)).filter(isSet);
  const nearest = new Speller(own.map(({ name }) => name)).nearest(node.name);
  const parent = tree.parentOf(node);
  if (nearest || !parent) return nearest;
  if (parent.type === 'MemberExpression' && parent.object === node)
    return new Speller([...STANDARD_GLOBALS].filter((name) => code.isGiven(name))).nearest(node.name);
  if (!isCall(parent) || parent.callee !== node) return undefined;
  if (MATH.has(node.name) && code.isGiven('Math')) return `Math.${node.name}`;
  return new Speller([...code.api.keys(), ...STANDARD_GLOBALS].filter((name) => code.isGiven(name))).nearest(node.name);
}

function missingFromMath(code: JsCode, excused: ReadonlySet<string>): Finding[] {
  const { tree, scopes } = code;
  return (scopes.top.variables.get('Math')?.uses ?? []).flatMap((node) => {
    const member = tree.parentOf(node) ?? node;
    const key = member.type === 'MemberExpression' && !member.computed && code.givenGlobal(node) && keyOf(member);
    if (!key || MATH.has(key.name) || key.name in {} || excused.has(`Math.${key.name}`)) return [];
    if (code.fields.byName.get(key.name)?.some(({ defines }) => defines)) return [];
    const meant = new Speller(MATH).nearest(key.name);
    return [neverSet(member, `Math.${key.name}`, meant && `Math.${meant}`)];
  });
}
