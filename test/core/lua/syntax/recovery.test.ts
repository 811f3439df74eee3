import { expect, test } from 'vitest';
import { parse } from '../../../../core/lua/syntax/parser';
import { SHORT } from '../dialects';

const AFTER = '\nfunction after()\n return 1\nend\n';

test.each([
  ['an inner end', 'function f()\n if a then\n  g()\n h()\nend', 2],
  ['an inner end, last in its block', 'function f()\n for i=1,2 do\n  g()\nend', 2],
  ['an end before else', 'function f()\n if a then\n  if b then\n   g()\n else\n  h()\n end\nend', 3],
  ['the end of a one-liner', 'function f()\n if a then g()\n h()\nend', 2],
  ['the end of a function', 'function f()\n return 1', 1],
  ['an end, without indentation', 'function f()\ng()', 1],
  ['an end in a callback', 'foreach(t,function(a)\n if a then\n  g()\nend)', 2],
  ['an end in a method', 't={\n f=function()\n  if a then\n   g()\n end,\n b=1\n}', 3],
  ['an until', 'function f()\n repeat\n  g()\n h()\nend', 2],
  ['a second =', 'function f()\n if a=1 then\n  g()\n end\nend', 2],
  ['an if', 'function f()\n fi a then\n  return\n end\n g()\nend', 2],
  ['a letter of function', 'fuction f(...)\n g(...)\nend', 1],
  ['a quote', 'function f()\n print("hi)\n g()\nend', 2],
  ['a parenthesis', 'function f()\n g(1,2\n h()\nend', 2],
  ['a comma between arguments', 'g(1 2,3)', 1],
  ['a comma between fields', 't={\n a=1 2,\n b=3,\n c=4\n}', 2],
  ['a parenthesis in a field', 't={\n a=g(1,\n b=3,\n c=4\n}', 3],
  ['a brace', 't={\n a=1', 1],
  ['a value', 'a=', 2],
])('leaving out %s gives one error, and the next function stays whole', (_, code, line) => {
  const text = code + AFTER;
  const { chunk, errors } = parse(text, SHORT);
  expect(errors.map(({ start }) => text.slice(0, start).split('\n').length)).toEqual([line]);
  expect(chunk.body.statements.at(-1)).toMatchObject({ target: { name: 'after' }, end: text.length - 1 });
});

test('two mistakes in one function are both reported', () => {
  expect(parse('function f()\n a=*2\n g()\n b=/3\nend', SHORT).errors).toHaveLength(2);
});

test('odd indentation alone is no error', () => {
  expect(parse('function f()\n  if a then\ng()\n end\nh()\n   end', SHORT).errors).toEqual([]);
});
