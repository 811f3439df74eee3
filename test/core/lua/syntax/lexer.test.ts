import { expect, test } from 'vitest';
import { lex } from '../../../../core/lua/syntax/lexer';
import { SHORT, STANDARD } from '../dialects';

function valuesOf(code: string, dialect = SHORT) {
  const { tokens, errors } = lex(code, dialect);
  expect(errors).toEqual([]);
  return tokens.slice(0, -1).map(({ value }) => value);
}

test.each([
  ['a>>>=b<<>c>><d^^=e\\=f..=g!=h', 'a >>>= b <<> c >>< d ^^= e \\= f ..= g != h'],
  ['x=1e=2', 'x = 1 e = 2'],
  ['0x.8 0b10.01 .5 1.', '0x.8 0b10.01 .5 1.'],
  ['a//b\nc--[==[]]]==]d', 'a c d'],
  ['⬅️x=@1', '\x8bx = @ 1'],
])('the shorthand dialect splits %j', (code, words) => expect(valuesOf(code).join(' ')).toBe(words));

test('the standard dialect has exponents and floor division', () => {
  expect(valuesOf('1e-3//0x1p+4', STANDARD)).toEqual(['1e-3', '//', '0x1p+4']);
  expect(valuesOf('"\\u{20ac}é"', STANDARD)).toEqual(['\xe2\x82\xac\xc3\xa9']);
});

test.each([
  ['"\\65\\x42\\0067\\n\\""', 'AB\x067\n"'],
  ['"\\*\\#\\-\\|\\+\\^"', '\x01\x02\x03\x04\x05\x06'],
  ['"a\\z \n b\\\r\nc"', 'ab\nc'],
  ["'♥\\t♥'", '\x87\t\x87'],
  ['[=[\r\na]]\r\n\\n]=]', 'a]]\n\\n'],
])('the string %j is %j', (code, value) => expect(valuesOf(code)).toEqual([value]));

test.each([
  ['"abc\nx', 'unfinished string'],
  ['[[abc', 'unfinished long string'],
  ['--[[abc', 'unfinished long comment'],
  ['"\\q"', 'invalid escape sequence'],
  ['"\\256"', 'decimal escape too large'],
  ['1..2', 'malformed number'],
  ['`', 'unexpected symbol'],
])('%j is one error: %s', (code, message) => {
  expect(lex(code, SHORT).errors).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test.each(['3f', '1e', '0x', 'a!=b', '?1'])('the standard dialect refuses %j', (code) => {
  expect(lex(code, STANDARD).errors).toHaveLength(1);
});

test('comments are kept apart, with their places', () => {
  expect(lex('a --one\r\n--two', SHORT).comments).toMatchObject([
    { start: 2, end: 7, value: '--one', startsLine: false },
    { start: 9, end: 14, value: '--two', startsLine: true },
  ]);
});
