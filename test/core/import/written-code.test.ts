import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProgram } from '../../../core/check/check-program';
import { FORMS, Game } from './support';

const quote = (text: string) => `"${text.replaceAll('"', '""')}"`;
const sheetOf = (texts: string[]) => `text,n\nstring,int\n${texts.map((text, n) => `${quote(text)},${n}\n`).join('')}`;

const AWKWARD = [
  '"..error("ran").."',
  '\\',
  'a\\"b\\n',
  ']] --[[ */ /*',
  'two\nlines\tand a tab',
  '\n__gfx__\n-->8\n#include x.lua\n',
  '\n-- <TILES>\n// <MAP>',
  '-- script: js',
  '\n-- cartwright import v1 end d\n',
  '${x} `y` </script>',
  ' padded ',
  '12',
  '-0x1f',
  '1e3',
  'true',
  ..."{[}@tf'",
  ',;|~^`=&%$*<>',
  '♥ ねこ ⬅️',
];

describe.each(FORMS)('$title', ({ path, options }) => {
  const roundTrip = (texts: string[]) => {
    const game = new Game(path);
    game.import('d.csv', sheetOf(texts), options);
    expect(game.value('d').map(({ text }) => text)).toEqual(texts);
    return game;
  };

  test('cell text stays text', () => {
    const game = roundTrip(AWKWARD);
    expect(game.text.match(/(--|\/\/) (script:|<)/g) ?? []).toHaveLength(path === 'game.p8' ? 0 : 1);
    expect(game.import('d.csv', sheetOf(AWKWARD), options).edits).toEqual([]);
    for (const text of AWKWARD) roundTrip([text]);
  });

  test('any text does', () => {
    const unit = path === 'game.p8' ? fc.constantFrom(...'a1 .-,;|"\\\n\'{}[♥あ') : 'binary';
    const text = fc
      .string({ unit, minLength: 1 })
      .filter((each) => each.trim() !== '' && !/[\0\r]|\n\ufeff/.test(each));
    fc.assert(
      fc.property(fc.array(text, { minLength: 1, maxLength: 5 }), (texts) => void roundTrip(texts)),
      { numRuns: 30 },
    );
  });

  test('so do the names of columns and files', () => {
    const game = new Game(path);
    game.import('2 "é"\n-- x.csv', 'end,a b,__proto__,"x""]=1",No.\n1,2,3,4,5\n', options);
    expect(Object.entries(game.value('data_2_e_x')[0]).sort()).toEqual([
      ['No.', 5],
      ['__proto__', 3],
      ['a b', 2],
      ['end', 1],
      ['x"]=1', 4],
    ]);
  });

  test('a table does not take the name of a built-in', () => {
    const game = new Game(path);
    expect(game.import('music.csv', 'a\n1\n', options).warnings).toEqual([
      'the name music is built in, so the table is named music_data',
    ]);
    expect(game.value('music_data')).toEqual([{ a: 1 }]);
  });

  test.each(['a,b\nx,1\n', 'a.b,c\n[1],true\n', sheetOf(AWKWARD)])('the checker finds nothing: %#', (sheet) => {
    const game = new Game(path);
    game.import('d.csv', sheet, options);
    const { console, program } = game.open();
    expect(checkProgram(console, program)).toEqual([]);
  });
});

test('a character that PICO-8 lacks is named with its cell', () => {
  expect(new Game().import('d.csv', 'a\n♥\ncafé\nm²\n').warnings).toEqual([
    'cell A3 (a): PICO-8 has no "é"; it shows other glyphs in its place (and 1 more like it)',
  ]);
});

describe('tokens', () => {
  const rows = (count: number, last = '2') => `name,hp,pace\n${`imp,1,${last}\n`.repeat(count)}`;
  const tokensOf = (game: Game) => {
    const { console, program } = game.open();
    return console.budgets[0].measure(program.source.text);
  };

  test.each(['2', 'true'])('the cost of each form is what the cart gains, with a cell of %s', (last) => {
    const gains = [false, true].map((pack) => {
      const game = new Game();
      const before = tokensOf(game);
      return { notes: game.import('d.csv', rows(100, last), { pack }).notes, gain: tokensOf(game) - before };
    });
    expect(gains[0].gain).toBe(3 + 100 * 10);
    expect(gains[1].gain).toBeLessThan(80);
    for (const { notes } of gains) {
      expect(notes[1]).toContain(`as a table: ${gains[0].gain} tokens`);
      expect(notes[2]).toContain(`packed in a string: ${gains[1].gain} tokens`);
    }
  });

  test('a table past the limit is refused, and fits when packed', () => {
    const game = new Game();
    expect(() => game.plan('d.csv', rows(1000))).toThrow(
      /^game.p8:3: .* 10006 tokens, 1814 over the limit of 8192; --pack saves \d+$/,
    );
    game.import('d.csv', rows(1000), { pack: true });
    expect(game.value('{#d,d[1000]}')).toEqual([1000, { name: 'imp', hp: 1, pace: 2 }]);
  });

  test('only PICO-8 packs', () => {
    expect(() => new Game('game.lua').plan('d.csv', rows(1), { pack: true })).toThrow('cannot be packed: TIC-80');
  });
});
