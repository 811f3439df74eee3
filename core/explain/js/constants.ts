import type { AnyNode, BinaryOperator } from 'acorn';
import type { JsCode } from '../../js/analysis/js-code';
import { inner, keyOf, valueGivenTo } from '../../js/analysis/nodes';
import type { ArgumentKind } from '../forms';

/** Bounds the work on names that are defined by each other, and on very long sums. */
const MAX_STEPS = 64;

const OPERATIONS: Partial<Record<BinaryOperator, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

/** The number that an expression always has, as far as literals, arithmetic and names that are set once tell. */
export function constantOf(code: JsCode, expression: AnyNode): number | undefined {
  let steps = 0;
  const evaluate = (outer: AnyNode): number => {
    if (++steps > MAX_STEPS) return NaN;
    const node = inner(outer);
    if (node.type === 'Literal') return typeof node.value === 'number' ? node.value : NaN;
    if (node.type === 'UnaryExpression') return node.operator === '-' ? 0 - evaluate(node.argument) : NaN;
    if (node.type === 'BinaryExpression') {
      const [a, b] = [evaluate(node.left), evaluate(node.right)];
      return Number.isNaN(a + b) ? NaN : (OPERATIONS[node.operator]?.(a, b) ?? NaN);
    }
    const only = onlyValueOf(code, node);
    return only ? evaluate(only) : NaN;
  };
  const value = evaluate(expression);
  return Number.isFinite(value) ? value : undefined;
}

export function kindOf(code: JsCode, expression: AnyNode): ArgumentKind {
  const { type } = onlyValueOf(code, inner(expression)) ?? inner(expression);
  if (type === 'ArrayExpression' || type === 'ObjectExpression') return 'table';
  return constantOf(code, expression) === undefined ? 'unknown' : 'number';
}

/** For a variable, or for a member such as `COLORS.sky` of an object that is written out. */
function onlyValueOf(code: JsCode, node: AnyNode): AnyNode | undefined {
  if (node.type !== 'MemberExpression') return onlyValueOfVariable(code, node);
  const [object, name] = [onlyValueOfVariable(code, inner(node.object)), keyOf(node)?.name];
  if (object?.type !== 'ObjectExpression' || name === undefined) return undefined;
  const writes = code.fields.byName.get(name)?.filter(({ isWrite }) => isWrite) ?? [];
  if (writes.some((site) => site.node.type === 'MemberExpression')) return undefined;
  const property = object.properties.findLast((each) => each.type === 'SpreadElement' || keyOf(each)?.name === name);
  return property?.type === 'Property' ? inner(property.value) : undefined;
}

function onlyValueOfVariable({ tree, scopes }: JsCode, node: AnyNode): AnyNode | undefined {
  const writes = scopes.variableOf.get(node)?.writes;
  return writes?.length === 1 ? valueGivenTo(tree, writes[0]) : undefined;
}
