import { SIZES } from '../runtime/census';
import type { ArithmeticOperator, Binary, BinaryOperator, ComparisonOperator, Expression, Unary } from '../syntax/ast';
import type { Builder } from './builder';
import { lowerExpression, lowerSteady } from './expressions';
import type { Inline } from './number-code';
import { numberTests, type Operand, quote, truthOf } from './operand';

const COMPARISONS: ReadonlySet<BinaryOperator> = new Set(['==', '~=', '<', '<=', '>', '>=']);

export function isComparison(operator: BinaryOperator): operator is ComparisonOperator {
  return COMPARISONS.has(operator);
}

export function lowerBinary(b: Builder, node: Binary): Operand {
  // A sum of thousands of terms leans left; follow that side without recursion.
  const chain: Binary[] = [];
  let leftmost: Expression = node;
  for (; leftmost.kind === 'binary'; leftmost = leftmost.left) chain.unshift(leftmost);

  const base = b.top;
  let left = chain[0].operator === '..' ? lowerSteady(b, leftmost) : lowerExpression(b, leftmost);
  for (const { operator, operatorSpan, right } of chain) {
    if (operator === 'and' || operator === 'or') left = lowerChoice(b, operator, left, right, base);
    else if (!isComparison(operator))
      left = operate(b, operator, left, lowerExpression(b, right), operatorSpan.start, base);
    else {
      b.charge(2);
      left = b.place(
        { code: compare(b, operator, left, lowerExpression(b, right), operatorSpan.start), type: 'boolean' },
        base,
      );
    }
  }
  return left;
}

function lowerChoice(b: Builder, operator: 'and' | 'or', left: Operand, right: Expression, base: number): Operand {
  const chosen = b.place(left, base);
  b.charge();
  b.when(operator === 'and' ? truthOf(chosen) : `!(${truthOf(chosen)})`, () => {
    b.top = base;
    const operand = lowerExpression(b, right);
    b.chargeCopy(operand);
    b.place(operand, base);
  });
  return { code: chosen.code };
}

/** Frees the registers from `base` up, and leaves the outcome in that one. */
export function operate(
  b: Builder,
  operator: ArithmeticOperator | '..',
  left: Operand,
  right: Operand,
  offset: number,
  base: number,
): Operand {
  const operands = `${left.code},${right.code}`;
  const inline = operator === '..' ? undefined : b.language.numberCode.binary(operator, left, right);
  const general = operator === '..' ? `ops.concat(${operands})` : `ops.arithmetic(${quote(operator)},${operands})`;
  b.chargeOperator(operator);
  if (operator === '..') b.chargeMemory(SIZES.string + SIZES.entry);
  return outcome(b, inline, general, offset, [left, right], base);
}

function outcome(
  b: Builder,
  inline: Inline | undefined,
  general: string,
  offset: number,
  from: Operand[],
  base: number,
): Operand {
  b.top = base;
  const code = b.push();
  b.compute(code, inline, general, { offset, origins: from.map(({ origin }) => origin) });
  return { code, type: inline?.tests.length === 0 && !b.language.numberCode.hasBoxes ? 'number' : undefined };
}

export function lowerUnary(b: Builder, { operator, operand: node, start }: Unary): Operand {
  const { numberCode } = b.language;
  if (operator === '-' && node.kind === 'number') return numberCode.literal(node.text, true);
  const base = b.top;
  const operand = lowerExpression(b, node);
  const { code } = operand;
  const finish = (inline: Inline | undefined, general: string): Operand =>
    outcome(b, inline, general, start, [operand], base);
  b.chargeOperator(operator);
  switch (operator) {
    case 'not':
      return b.place({ code: `!(${truthOf(operand)})`, type: 'boolean' }, base);
    case '-':
    case '~':
      return finish(numberCode.unary(operator, operand), `ops.unary(${quote(operator)},${code})`);
    case '#':
      return finish(
        { tests: [`(${code})?.meta===null`], value: numberCode.integer(`(${code}).border`) },
        `ops.length(${code})`,
      );
    default:
      return finish(
        { tests: numberTests(operand), value: `peek[${quote(operator)}](${code})` },
        `ops.peek(${quote(operator)},${code})`,
      );
  }
}

/** Gives a JS condition, which must be used before anything else is lowered. */
export function compare(
  b: Builder,
  operator: ComparisonOperator,
  left: Operand,
  right: Operand,
  offset: number,
): string {
  b.chargeOperator(operator);
  if (operator === '==') return equality(b, left, right, offset);
  if (operator === '~=') return `!(${equality(b, left, right, offset)})`;

  const [low, high] = operator[0] === '<' ? [left, right] : [right, left];
  const isStrict = operator.length === 1;
  const value = `${low.code}${isStrict ? '<' : '<='}${high.code}`;
  const tests = numberTests(low, high);
  if (tests.length === 0) return value;
  b.compute(
    'v',
    { tests, value },
    `ops.${isStrict ? 'less' : 'lessOrEqual'}(${low.code},${high.code})`,
    { offset },
    'truthy',
  );
  return 'v';
}

function equality(b: Builder, left: Operand, right: Operand, offset: number): string {
  const { hasBoxes } = b.language.numberCode;
  const value = `${left.code}===${right.code}`;
  const isItself = ({ type }: Operand): boolean =>
    type !== undefined && type !== 'table' && (type !== 'number' || !hasBoxes);
  if (isItself(left) || isItself(right)) return value;

  const isPlain = ({ code }: Operand): string =>
    hasBoxes ? `(typeof ${code}!=="object"||${code}.meta===null)` : `!${code}?.meta`;
  const tests = [left, right].filter(({ type }) => type !== 'number').map(isPlain);
  b.compute('v', { tests, value }, `ops.equal(${left.code},${right.code})`, { offset }, 'truthy');
  return 'v';
}
