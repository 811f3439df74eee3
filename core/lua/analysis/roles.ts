import type { Span } from '../../cart/source';
import type { NameRole } from '../../code/roles';
import type { Identifier } from '../syntax/ast';
import { walk } from '../syntax/walk';
import { type BuiltIn, builtInsOf } from './built-ins';
import type { CartCode } from './cart-code';
import { expressionOf, type Given } from './facts';
import { meaningOf } from './meaning';
import type { Unit } from './unit';

/** Every name of a chunk, in source order. It needs no inference, so it is quick enough for every edit. */
export function rolesIn(code: CartCode, unit: Unit): NameRole[] {
  const { facts } = meaningOf(code);
  const roles = new Map<number, NameRole>();
  const mark = ({ start, end }: Span, role: NameRole['role'], ...traits: NameRole['traits']): void => {
    if (start < end && unit.source.text[start] !== '?') roles.set(start, { start, end, role, traits });
  };
  const markBuiltIn = (name: Identifier, { entry }: BuiltIn): void => {
    const traits: NameRole['traits'] = entry.deprecated ? ['defaultLibrary', 'deprecated'] : ['defaultLibrary'];
    if (entry.kind === 'constant') mark(name, 'variable', ...traits, 'readonly');
    else mark(name, 'function', ...traits);
  };
  const isFunction = (given: Given | undefined): boolean => expressionOf(given)?.kind === 'function';

  for (const variable of unit.scopes.variables) {
    const plain = variable.kind === 'parameter' ? 'parameter' : 'variable';
    const role = variable.kind !== 'parameter' && facts.assigned.get(variable)?.some(isFunction) ? 'function' : plain;
    if (variable.declaration) mark(variable.declaration, role, 'declaration');
    for (const use of variable.references) mark(use, role);
  }
  for (const [name, uses] of code.globals) {
    const builtIn = builtInsOf(code.console).get(name);
    const isOwn = builtIn?.entry.kind !== 'callback' && code.isAssigned(name);
    const isOwnFunction = facts.writes.get(name)?.some(({ form, given }) => form === 'name' && isFunction(given));
    for (const { node } of uses.filter((use) => use.unit === unit)) {
      if (builtIn && !isOwn) markBuiltIn(node, builtIn);
      else mark(node, isOwnFunction ? 'function' : 'variable', 'global');
    }
  }
  for (const sites of facts.members.values()) {
    for (const { span, given } of sites.filter((site) => site.unit === unit && site.form !== 'string')) {
      if (isFunction(given)) mark(span, 'method', 'declaration');
      else mark(span, 'property');
    }
  }
  walk(unit.syntax.chunk, (node) => {
    if (node.kind === 'label') mark(node.name, 'label', 'declaration');
    else if (node.kind === 'goto') mark(node.label, 'label');
    else if (node.kind === 'call') {
      const key = node.method ?? (node.callee.kind === 'member' ? node.callee.key : undefined);
      if (key) mark(key, 'method');
    } else if (node.kind === 'member') {
      const builtIn = code.builtInFor(unit, node);
      if (!builtIn) return;
      mark(node.object, 'namespace', 'defaultLibrary');
      markBuiltIn(node.key, builtIn);
    }
  });
  return [...roles.values()].sort((a, b) => a.start - b.start);
}
