import type { WrittenValue } from '../../code/code';
import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Expression, Node } from '../../lua/syntax/ast';
import { walk } from '../../lua/syntax/walk';
import { type GivenBy, knownValues, withRoles } from '../arguments';
import { constantOf, kindOf } from './constants';

export type Argument = GivenBy<Expression>;

const PEEKS = new Set(['@', '%', '$']);

/** The known values that a node hands straight to the console: by calling its API, or by a peek operator. */
export function argumentsOf(code: CartCode, unit: Unit, node: Node): Argument[] {
  const entry = node.kind === 'call' && !node.method && code.builtInFor(unit, node.callee)?.entry;
  const given = entry ? withRoles(entry, node.args, (arg) => kindOf(code, unit, arg)) : [];
  if (node.kind === 'unary' && PEEKS.has(node.operator)) given.push([node.operand, { role: 'address' }]);
  return knownValues(given, (part) => constantOf(code, unit, part), partsOf);
}

export function givenValuesIn(code: CartCode, unit: Unit): WrittenValue[] {
  const values: WrittenValue[] = [];
  walk(unit.syntax.chunk, (call) => {
    if (call.kind !== 'call') return;
    for (const { node, value, parameter, others } of argumentsOf(code, unit, call)) {
      const isLiteral = (node.kind === 'unary' ? node.operand : node).kind === 'number';
      values.push({ node, value, parameter, others, isLiteral });
    }
  });
  return values;
}

/** Where to look for values in an expression that is not itself a constant: `hurt and 8 or 7`, `{1,2}`, `16+frame`. */
function partsOf(node: Expression, hasBase: boolean): Expression[] {
  if (node.kind === 'parenthesized') return [node.inner];
  if (node.kind === 'table') return node.fields.map(({ value }) => value);
  if (node.kind !== 'binary') return [];
  if (node.operator === 'or') return [node.left, node.right];
  if (node.operator === 'and') return [node.right];
  return node.operator === '+' && hasBase ? [node.left] : [];
}
