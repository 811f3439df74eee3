import type { AnyNode } from 'acorn';
import type { NameRole } from '../../code/roles';
import { isFunction } from '../syntax/declarations';
import { isOwn, type JsCode } from './js-code';
import { isCall, isClass, keyOf, valueGivenTo } from './nodes';
import type { Variable } from './scopes';
import { standardMember } from './standard';

type Look = Pick<NameRole, 'role' | 'traits'>;

/** Every name, in source order. It needs no inference, so it is quick enough for every edit. */
export function rolesIn(code: JsCode): NameRole[] {
  const { tree, scopes } = code;
  const roles = new Map<number, NameRole>();
  for (const node of tree.nodes) {
    const { start = 0, end = 0 } = keyOf(node)?.span ?? {};
    const isQuoted = /["']/.test(tree.text.charAt(start - 1));
    if (start < end && !isQuoted) roles.set(start, { start, end, ...lookOfMember(code, node) });
  }
  for (const variable of scopes.variables) {
    const look = lookOf(code, variable);
    if (!look) continue;
    for (const { start, end } of variable.uses) roles.set(start, { start, end, ...look });
    for (const { start, end } of variable.declarations)
      roles.set(start, { start, end, ...look, traits: [...look.traits, 'declaration'] });
  }
  return [...roles.values()].sort((a, b) => a.start - b.start);
}

function lookOf(code: JsCode, variable: Variable): Look | undefined {
  const { name, kind, scope, writes } = variable;
  const entry = scope === code.scopes.top ? code.api.get(name)?.entry : undefined;
  if (entry && (entry.kind === 'callback' || !isOwn(variable))) {
    const traits: Look['traits'] = entry.deprecated ? ['defaultLibrary', 'deprecated'] : ['defaultLibrary'];
    return entry.kind === 'constant'
      ? { role: 'variable', traits: [...traits, 'readonly'] }
      : { role: 'function', traits };
  }
  // The grammar has its own colours for `undefined`, `Math` and their like.
  if (!isOwn(variable) && (code.isGiven(name) || name === 'arguments')) return undefined;
  if (kind === 'parameter') return { role: 'parameter', traits: [] };
  const values = writes.flatMap((node) => valueGivenTo(code.tree, node) ?? []);
  const role = values.some(isClass) ? 'class' : values.some(isFunction) ? 'function' : 'variable';
  const traits: Look['traits'] = scope === code.scopes.top ? ['global'] : [];
  return { role, traits: kind === 'const' && role === 'variable' ? [...traits, 'readonly'] : traits };
}

function lookOfMember(code: JsCode, node: AnyNode): Look {
  const owner = node.type === 'MemberExpression' ? code.givenGlobal(node.object) : undefined;
  const standard = standardMember(owner, keyOf(node)?.name ?? '');
  if (standard) return { role: standard.parameters ? 'function' : 'property', traits: ['defaultLibrary'] };
  const [parent, value] = [code.tree.parentOf(node), valueGivenTo(code.tree, node)];
  if (value && isFunction(value)) return { role: 'method', traits: ['declaration'] };
  return { role: parent && isCall(parent) && parent.callee === node ? 'method' : 'property', traits: [] };
}
