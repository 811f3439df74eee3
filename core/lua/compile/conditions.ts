import type { Expression } from '../syntax/ast';
import type { Builder } from './builder';
import { lowerExpression } from './expressions';
import { truthOf } from './operand';
import { compare, isComparison } from './operators';

/** Leaves the block `label` if the truth of an expression is `wanted`. No value is made where a jump will do. */
export function jumpIf(b: Builder, node: Expression, wanted: boolean, label: string): void {
  if (node.kind === 'parenthesized') return jumpIf(b, node.inner, wanted, label);
  if (node.kind === 'unary' && node.operator === 'not') return jumpIf(b, node.operand, !wanted, label);
  if (node.kind === 'binary' && (node.operator === 'and' || node.operator === 'or')) {
    return jumpOnChain(b, operandsOf(node, node.operator), node.operator === 'or', wanted, label);
  }
  b.scoped(() => {
    const test = testOf(b, node);
    b.jump(label, wanted ? test : `!(${test})`);
  });
}

/** `decisive` is the truth with which any one operand settles the whole chain. */
function jumpOnChain(b: Builder, operands: Expression[], decisive: boolean, wanted: boolean, label: string): void {
  if (decisive === wanted) return operands.forEach((operand) => jumpIf(b, operand, wanted, label));
  b.block((settled) => {
    for (const operand of operands.slice(0, -1)) jumpIf(b, operand, decisive, settled);
    jumpIf(b, operands[operands.length - 1], wanted, label);
  });
}

function operandsOf(node: Expression, operator: 'and' | 'or'): Expression[] {
  const operands: Expression[] = [];
  for (; node.kind === 'binary' && node.operator === operator; node = node.left) operands.push(node.right);
  return [node, ...operands.reverse()];
}

function testOf(b: Builder, node: Expression): string {
  if (node.kind === 'binary' && isComparison(node.operator)) {
    const left = lowerExpression(b, node.left);
    return compare(b, node.operator, left, lowerExpression(b, node.right), node.operatorSpan.start);
  }
  const operand = lowerExpression(b, node);
  if (!operand.isConstant) b.charge();
  return truthOf(operand);
}
