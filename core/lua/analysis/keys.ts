import type { BinaryOperator, Expression, GenericFor } from '../syntax/ast';
import type { Facts } from './facts';
import type { Unit } from './unit';

/** The operators that carts overload to get a table back. */
export const METAMETHODS: Partial<Record<BinaryOperator, string>> = {
  '+': '__add',
  '-': '__sub',
  '*': '__mul',
  '/': '__div',
  '//': '__idiv',
  '%': '__mod',
  '^': '__pow',
};

/** Whether a key is plainly a number, so that it reaches no named field. */
export function isNumeric(facts: Facts, unit: Unit, key: Expression): boolean {
  if (key.kind === 'parenthesized') return isNumeric(facts, unit, key.inner);
  if (key.kind === 'binary') return !['..', 'and', 'or'].includes(key.operator);
  if (key.kind !== 'name') return key.kind === 'number' || key.kind === 'unary';
  const variable = unit.scopes.variableOf.get(key);
  return variable?.kind === 'loop' && !facts.loopOf.has(variable);
}

/** The `t` of `for k in pairs(t)` or `for k in next, t`. */
export function tableOfLoop({ values: [first, second] }: GenericFor): Expression | undefined {
  if (first.kind === 'name') return first.name === 'next' ? second : undefined;
  return first.kind === 'call' && first.callee.kind === 'name' && first.callee.name === 'pairs'
    ? first.args.at(0)
    : undefined;
}

/** For the `k` of `for k in pairs(t)`, the `t`. */
export function sourceOfKey(facts: Facts, unit: Unit, key: Expression): Expression | undefined {
  const variable = key.kind === 'name' ? unit.scopes.variableOf.get(key) : undefined;
  const loop = variable && facts.loopOf.get(variable)?.node;
  return loop && loop.names[0] === variable.declaration ? tableOfLoop(loop) : undefined;
}

/** Whether a value is the one that a `pairs` loop found under its key: `v`, or `t[k]`. */
export function isCopy(facts: Facts, unit: Unit, key: Expression, value: Expression | undefined): boolean {
  const original = sourceOfKey(facts, unit, key);
  if (!original) return false;
  if (value?.kind === 'index')
    return isSpelledAlike(unit, value.key, key) && isSpelledAlike(unit, value.object, original);
  const variable = value?.kind === 'name' ? unit.scopes.variableOf.get(value) : undefined;
  const loop = variable && !variable.isAssigned ? facts.loopOf.get(variable)?.node : undefined;
  return loop !== undefined && tableOfLoop(loop) === original;
}

export function isSpelledAlike({ source: { text } }: Unit, a: Expression, b: Expression): boolean {
  return text.slice(a.start, a.end) === text.slice(b.start, b.end);
}
