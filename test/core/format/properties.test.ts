import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pico8 } from '../../../core/consoles/pico8/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import { parse } from '../../../core/lua/syntax/parser';
import { formatted } from './formatted';

const POSITIONS = new Set(['start', 'end', 'argsStart', 'startsLine']);

/** In a rule, `E` is an expression, `B` a block, and `¶` a line end that must be there. */
function grammar(shorthand: boolean) {
  const only = (...rules: string[]) => (shorthand ? rules : []);
  const binary = `+ - * / % ^ .. == ~= < <= > >> << & | ~ and or ${shorthand ? '!= \\ ^^ >>> <<> >><' : '//'}`;
  return {
    atoms: ['a', 'e', 'x1', '1', '2.', '.5', '0xe', 'nil', 'true', '...', '"s  s"', '[[ l\n l]]', ...only('❎', '0b1')],
    E: [
      ...binary.split(' ').map((operator) => `E ${operator} E`),
      ...['-', '-', '~', '#', 'not', ...only('@', '%', '$')].map((operator) => `${operator} E`),
      ...['( E )', 't [ E ]', 't . k', 'f ( E , E )', 'o : m "s"', '{ E , k = E ; [ E ] = E }'],
      'function ( ... ) B return E end',
    ],
    B: [
      ...['a = E', 'local a , b = E , E', 'f { E }', 'B B', 'B ; B', 'do B end', 'repeat B until E'],
      ...['if E then B elseif E then B else B end', 'while E do B break end', 'for i = E , E do B end'],
      ...['for k in E do B end', 'function t . m ( p , ... ) B end', 'do :: l :: goto l end'],
      ...only('a += E', 'a ..= E', '¶ if ( E ) f() g() ¶', '¶ while ( E ) a-=1 ¶', '¶ ? E ¶'),
    ],
  };
}

const GAPS = [' ', ' ', ' ', '   ', '\t', '\n', ' \n  ', '\n\n\t', ' -- c\n', '\n -- c\n', ' --[[c]] ', ' --[[\n]]'];

function programs(shorthand: boolean) {
  const rules = grammar(shorthand);
  return fc.tuple(fc.infiniteStream(fc.noBias(fc.nat())), fc.constantFrom('\n', '\r\n')).map(([choices, lineEnd]) => {
    const pick = (options: string[]) => options[choices.next().value % options.length];
    const expand = (word: string, depth: number): string => {
      if (word !== 'E' && word !== 'B') return word === '¶' ? '\n' : word;
      if (depth === 0) return word === 'E' ? pick(rules.atoms) : 'f()';
      const parts = pick(rules[word]).split(' ');
      return parts.map((part) => expand(part, depth - 1)).reduce((text, part) => text + pick(GAPS) + part);
    };
    return `${expand('B', 4)}\n${expand('B', 2)}`.replaceAll('\n', lineEnd);
  });
}

it.each([pico8, tic80])('formats generated $name code safely, and once is enough', (console) => {
  const meaning = (text: string) =>
    JSON.stringify(parse(text, console.dialect), (key, value) => (POSITIONS.has(key) ? undefined : value));
  const tokens = (text: string) => console.budgets.find(({ id }) => id === 'tokens')?.measure(text);
  let changed = 0;
  fc.assert(
    fc.property(programs(console.dialect.shorthand), fc.constantFrom(undefined, '\t', '  '), (code, indent) => {
      const tidy = formatted(code, console, indent);
      if (tidy !== code) changed++;
      expect(tidy.replace(/[ \t]/g, '')).toBe(code.replace(/[ \t]/g, ''));
      expect(meaning(tidy)).toBe(meaning(code));
      expect(tokens(tidy)).toBe(tokens(code));
      expect(formatted(tidy, console, indent)).toBe(tidy);
    }),
    { seed: 8, numRuns: 500 },
  );
  expect(changed).toBeGreaterThan(450);
});
