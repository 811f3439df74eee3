import type { AnyNode } from 'acorn';
import type { Explanation, WrittenValue } from '../../code/code';
import type { JsCode } from '../../js/analysis/js-code';
import { type Call, isCall } from '../../js/analysis/nodes';
import { type GivenBy, knownValues, withRoles } from '../arguments';
import { explainValue } from '../explain-value';
import { isLandmark, looksLikeAddress } from '../memory';
import { subjectOf } from '../value';
import { constantOf, kindOf } from './constants';

export function givenValuesIn(code: JsCode): WrittenValue[] {
  return code.tree.nodes
    .filter(isCall)
    .flatMap((call) => argumentsOf(code, call))
    .map((given) => {
      const { node } = given;
      return { ...given, isLiteral: (node.type === 'UnaryExpression' ? node.argument : node).type === 'Literal' };
    });
}

export function explainValueAt(code: JsCode, offset: number): Explanation | undefined {
  const innermost = code.tree.nodeAt(offset);
  const call = code.tree.closest(innermost, isCall);
  const given =
    (call && argumentsOf(code, call).find(({ node }) => node.start <= offset && offset < node.end)) ??
    landmark(code, innermost);
  const text = given && explainValue(subjectOf(code), given);
  return text ? { span: given.node, text } : undefined;
}

/** After a spread, nobody can tell which parameter an argument is for. */
export function placedArguments({ arguments: args }: Call): AnyNode[] {
  const spread = args.findIndex(({ type }) => type === 'SpreadElement');
  return spread < 0 ? args : args.slice(0, spread);
}

function argumentsOf(code: JsCode, call: Call): GivenBy<AnyNode>[] {
  const entry = code.builtInFor(call.callee)?.entry;
  if (!entry) return [];
  const given = withRoles(entry, placedArguments(call), (arg) => kindOf(code, arg));
  return knownValues(given, (part) => constantOf(code, part), partsOf);
}

/** Where to look for values in an expression that is not itself a constant: `hurt ? 8 : 7`, `[1, 2]`, `16 + frame`. */
function partsOf(node: AnyNode, hasBase: boolean): AnyNode[] {
  switch (node.type) {
    case 'ParenthesizedExpression':
      return [node.expression];
    case 'ArrayExpression':
      return node.elements.filter((item) => item !== null);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    default:
      return node.type === 'BinaryExpression' && node.operator === '+' && hasBase ? [node.left] : [];
  }
}

/** A well-known address in hex is one wherever it stands. */
function landmark({ console }: JsCode, node: AnyNode): GivenBy<AnyNode> | undefined {
  if (node.type !== 'Literal' || typeof node.value !== 'number' || !looksLikeAddress(node.raw ?? '')) return undefined;
  const { value } = node;
  return isLandmark(console, value) ? { node, value, parameter: { role: 'address' }, others: new Map() } : undefined;
}
