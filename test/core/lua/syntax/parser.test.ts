import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../../../core/lua/analysis/scopes';
import type { Node } from '../../../../core/lua/syntax/ast';
import { parse } from '../../../../core/lua/syntax/parser';
import { childrenOf, pathAt, walk } from '../../../../core/lua/syntax/walk';
import { SHORT, STANDARD } from '../dialects';

/** A tree in brackets: `[…]` is a block, `(…)` any other node with children. */
function show(node: Node): string {
  const children = childrenOf(node).map(show).join(' ');
  if (node.kind === 'block') return `[${children}]`;
  if (node.kind === 'name') return node.name;
  if (node.kind === 'number') return node.text;
  if (node.kind === 'expression') return children;
  const head = 'operator' in node ? node.operator : node.kind;
  return children ? `(${head} ${children})` : head;
}

function treeOf(code: string) {
  const { chunk, errors } = parse(code, SHORT);
  expect(errors).toEqual([]);
  return show(chunk.body).slice(1, -1);
}

const errorsOf = (code: string, dialect = SHORT) =>
  parse(code, dialect).errors.map(({ start, message }) => `${code.slice(0, start).split('\n').length}: ${message}`);

test.each([
  ['a or b and c==d', '(or a (and b (== c d)))'],
  ['a!=b|c^^d&e<<>f', '(~= a (| b (~ c (& d (<<> e f)))))'],
  ['a..b..c+d\\e', '(.. a (.. b (+ c (// d e))))'],
  ['a-b-c', '(- (- a b) c)'],
  ['-a^-b^c', '(- (^ a (- (^ b c))))'],
  ['@a+%b%$c', '(+ (@ a) (% (% b) ($ c)))'],
  ['not a==b', '(== (not a) b)'],
  ['a.b[c]:d"e"{f}', '(call (call (index (member a) c) string) (table f))'],
  ['{a,b=c;[d]=e,}', '(table a c d e)'],
])('the expression %s groups as %s', (code, tree) => expect(treeOf(`return ${code}`)).toBe(`(return ${tree})`));

describe('shorthand', () => {
  test.each([
    ['if (a) f() g()\nh()', '(if (parenthesized a) [(call f) (call g)]) (call h)'],
    ['if (a) f() else g()\nh()', '(if (parenthesized a) [(call f)] [(call g)]) (call h)'],
    ['if (a) return\nh()', '(if (parenthesized a) [return]) (call h)'],
    ['if (a) f(\n1)\nh()', '(if (parenthesized a) [(call f 1)]) (call h)'],
    ['if (a) if (b) f()\nh()', '(if (parenthesized a) [(if (parenthesized b) [(call f)])]) (call h)'],
    ['if a then\nif (b) f()\nelse g() end', '(if a [(if (parenthesized b) [(call f)])] [(call g)])'],
    ['if (a) or b then f() end', '(if (or (parenthesized a) b) [(call f)])'],
    ['if (a)\nthen f() end', '(if (parenthesized a) [(call f)])'],
    ['if a do f() end', '(if a [(call f)])'],
    ['do if (a) f() end', '(do [(if (parenthesized a) [(call f)])])'],
    ['while (a) a-=1\nh()', '(while (parenthesized a) [(- a 1)]) (call h)'],
    ['?a,1\nh()', '(call print a 1) (call h)'],
    ['a.b..=c d\\=1+2', '(.. (member a) c) (// d (+ 1 2))'],
  ])('%j is %s', (code, tree) => expect(treeOf(code)).toBe(tree));

  test.each(['if (a) f()', 'while (a) f()', 'a+=1', 'if a do end', 'a=%b'])('%j is not standard Lua', (code) => {
    expect(errorsOf(code, STANDARD)).not.toEqual([]);
  });
});

describe('errors', () => {
  test.each([
    ['function f()\nx=1\n', "1: 'end' expected (to close 'function') near <eof>"],
    ['x=1\nend\ny=2', "2: '<eof>' expected near 'end'"],
    ['if a\nf() end', "2: 'then' expected near 'f'"],
    ['f()=1', "1: syntax error near '='"],
    ['t={a=1\nb=2}', "2: ',' or '}' expected near 'b'"],
    ['function f() return ... end', "1: cannot use '...' outside a vararg function near '...'"],
    ['return 1\nf()', "2: 'return' must be the last statement of its block near 'f'"],
    ['while a do f(function() break end) end', '1: <break> not inside a loop'],
    ['do ::a:: end\ngoto a', "2: no visible label 'a' for <goto>"],
    ['::a::\n::a::', "2: label 'a' already defined"],
    ['goto a local b ::a:: f()', "1: <goto a> jumps into the scope of local 'b'"],
    ['repeat goto a local b ::a:: until b', "1: <goto a> jumps into the scope of local 'b'"],
  ])('%j has one', (code, error) => expect(errorsOf(code)).toEqual([error]));

  test('do not hide those on later lines, nor the code between', () => {
    const code = 'a=)\nb=1\nc=]';
    expect(errorsOf(code)).toEqual(["1: unexpected symbol near ')'", "3: unexpected symbol near ']'"]);
    expect(show(parse(code, SHORT).chunk)).toContain('(assignment b 1)');
  });

  test.each(['(', '{', '-', 'a..', 'function() return ', 'a[', 'a.', '?'])(
    'endless %j is too deep, not a crash',
    (part) => {
      const { chunk, errors } = parse(`x=${part.padEnd(2).repeat(20000)}`, SHORT);
      expect(errors[0].message).toBe('chunk has too many syntax levels');
      expect(resolve(chunk).writes.size).toBe(1);
    },
  );
});

test('a goto finds the nearest label, and may skip a local to the end of its block', () => {
  const { chunk, errors } = parse('::a:: do goto a local b ::a:: end', SHORT);
  expect(errors).toEqual([]);
  expect(pathAt(chunk, 10).at(-1)).toMatchObject({ kind: 'goto', target: { start: 24 } });
});

test('a function that is not yet closed reaches as far as its body', () => {
  const code = 'function f(a)\n  ';
  expect(pathAt(parse(code, SHORT).chunk, code.length).at(-2)).toMatchObject({ parameters: [{ name: 'a' }] });
});

test('any jumble of tokens gives a tree whose children lie within their parents', () => {
  const words = 'if then else elseif end while do for in repeat until function local return goto break'.split(' ');
  const token = fc.constantFrom(...words, ...'a1(){}[],.:;=?-"`\n', '::', '...', '+=', '"s"', '--[[');
  fc.assert(
    fc.property(
      fc.array(token, { maxLength: 25, size: 'max' }),
      fc.constantFrom(SHORT, STANDARD),
      (tokens, dialect) => {
        const { chunk } = parse(tokens.join(' '), dialect);
        resolve(chunk);
        let isNested = true;
        walk(chunk, (node) => {
          isNested &&= node.start <= node.end;
          isNested &&= childrenOf(node).every(({ start, end }) => start >= node.start && end <= node.end);
        });
        return isNested;
      },
    ),
    { seed: 8, numRuns: 5000 },
  );
});

test('chains within chains count together, so that no tree is too deep to follow', () => {
  const chain = '.b'.repeat(300);
  const messages = (code: string) => parse(code, SHORT).errors.map(({ message }) => message);
  expect(messages(`x=a${chain}+a${chain} f(a${chain},a${chain})`)).toEqual([]);
  for (const code of [`x=(a${chain})${chain}`, `x=f(a${chain})${chain}`])
    expect(messages(code)).toEqual(['chunk has too many syntax levels']);
});
