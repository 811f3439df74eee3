import type { Explanation } from '../../code/code';
import type { CartCode } from '../../lua/analysis/cart-code';
import type { Unit } from '../../lua/analysis/unit';
import type { Node } from '../../lua/syntax/ast';
import { pathAt } from '../../lua/syntax/walk';
import { explainValue } from '../explain-value';
import { isLandmark, looksLikeAddress } from '../memory';
import { subjectOf } from '../value';
import { type Argument, argumentsOf } from './arguments';
import { constantOf, presetOf } from './constants';

export function explainValueAt(code: CartCode, unit: Unit, offset: number): Explanation | undefined {
  const path = pathAt(unit.syntax.chunk, offset);
  const receiver = path.findLast((node) => node.kind === 'call' || (node.kind === 'unary' && node.operator !== '-'));
  const given =
    (receiver && argumentsOf(code, unit, receiver).find(({ node }) => path.includes(node))) ??
    selfEvident(code, unit, path[path.length - 1]);
  const text = given && explainValue(subjectOf(code), given);
  return text ? { span: given.node, text } : undefined;
}

/** A value whose role is plain wherever it stands: a glyph, or a well-known address written in hex. */
function selfEvident(code: CartCode, unit: Unit, node: Node): Argument | undefined {
  const preset = node.kind === 'name' && presetOf(code, unit, node);
  if (preset) return { node, value: preset.value, parameter: preset, others: new Map() };
  if (node.kind !== 'number' || !looksLikeAddress(node.text)) return undefined;
  const value = constantOf(code, unit, node);
  if (value === undefined || !isLandmark(code.console, value)) return undefined;
  return { node, value, parameter: { role: 'address' }, others: new Map() };
}
