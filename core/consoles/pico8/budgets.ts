import { lex } from '../../lua/syntax/lexer';
import type { Lexed, Token } from '../../lua/syntax/token';
import type { Budget } from '../console';
import { PICO8_DIALECT } from './dialect';
import { CODE_BLOCK_SIZE, MAX_CHARACTERS, packCode } from './formats/compression/code-block';
import { storedCode } from './formats/stored-code';

// The counting rules, quirks included, are those that shrinko8 found the console to have.
const FREE = new Set([',', '.', ':', ';', '::', ')', ']', '}', 'end', 'local']);
const ENDS_OPERAND = new Set([')', ']', '}', ';', 'end']);

export function countTokens(code: string, { tokens }: Lexed = lex(code, PICO8_DIALECT)): number {
  let count = 0;
  // The last token is the end of the text.
  for (let index = 0; index < tokens.length - 1; index++) {
    if (countsToken(tokens, index)) count++;
  }
  return count;
}

function countsToken(tokens: readonly Token[], index: number): boolean {
  return !isOneOf(tokens[index], FREE) && !isSignOfNumber(tokens, index);
}

function isOneOf({ kind, value }: Token, words: ReadonlySet<string>): boolean {
  return (kind === 'symbol' || kind === 'keyword') && words.has(value);
}

/** A `-` or `~` that touches a number is part of it, unless it follows an operand. */
function isSignOfNumber(tokens: readonly Token[], index: number): boolean {
  const { kind, value, end } = tokens[index];
  if (kind !== 'symbol' || (value !== '-' && value !== '~') || index === 0) return false;
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const followsOperand = ['name', 'number', 'string'].includes(before.kind) || isOneOf(before, ENDS_OPERAND);
  return after.kind === 'number' && after.start === end && !followsOperand;
}

export const BUDGETS: readonly Budget[] = [
  { id: 'tokens', label: 'tokens', limit: 8192, stopsRunning: true, measure: countTokens, countsToken },
  {
    id: 'chars',
    label: 'characters',
    limit: MAX_CHARACTERS,
    stopsRunning: true,
    measure: (code) => storedCode(code).length,
  },
  {
    id: 'compressed',
    label: 'compressed bytes',
    limit: CODE_BLOCK_SIZE,
    stopsRunning: false,
    slow: true,
    measure: (code) => packCode(storedCode(code)).length,
  },
];
