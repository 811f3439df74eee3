import type { BinaryOperator, CompoundAssignment } from './ast';

interface Precedence {
  readonly operator: BinaryOperator;
  /** How tightly it holds the operand on each side; a lower `right` makes it right-associative. */
  readonly left: number;
  readonly right: number;
}

export const UNARY_PRECEDENCE = 11;

const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['or'],
  ['and'],
  ['==', '~=', '<', '<=', '>', '>='],
  ['|'],
  ['~'],
  ['&'],
  ['<<', '>>', '>>>', '<<>', '>><'],
  ['..'],
  ['+', '-'],
  ['*', '/', '//', '%'],
  [],
  ['^'],
];
const OTHER_SPELLINGS: Partial<Record<BinaryOperator, string>> = { '~=': '!=', '~': '^^', '//': '\\' };

/** By spelling. The lexer gives only the spellings of its dialect. */
export const BINARY_OPERATORS: ReadonlyMap<string, Precedence> = new Map(
  LEVELS.flatMap((operators, index) =>
    operators.flatMap((operator) => {
      const left = index + 1;
      const precedence = { operator, left, right: operator === '^' || operator === '..' ? left - 1 : left };
      return [operator, OTHER_SPELLINGS[operator] ?? operator].map((spelling) => [spelling, precedence] as const);
    }),
  ),
);

/** The operator of a symbol such as `+=`. */
export function compoundOperator(word: string): CompoundAssignment['operator'] | undefined {
  if (!word.endsWith('=') || BINARY_OPERATORS.has(word)) return undefined;
  return BINARY_OPERATORS.get(word.slice(0, -1))?.operator as CompoundAssignment['operator'] | undefined;
}
