import { describe, expect, test } from 'vitest';
import { FORMS, Game, tableOf, workbook } from './support';

const FOES = [
  ['id', 'stats.hit', 'stats.guard', 'boss', 'remark'],
  ['string', 'int', 'float', 'bool', null],
  ['newt', 3, 0.5, true, 'too easy?'],
  ['moth', -4, null, false],
  ['crab', null, 2],
];
const [NEWT, MOTH, CRAB] = [
  { stats: { hit: 3, guard: 0.5 }, boss: true },
  { stats: { hit: -4, guard: 0 }, boss: false },
  { stats: { hit: 0, guard: 2 } },
];
const DROPS = [
  ['cave', 'id', 'value'],
  ['string', 'int', 'string'],
  ['north', 10, 'key'],
  ['north', 10, 'gem'],
  ['south', 20, 'map'],
];
const meta = (...rows) => [['name', 'format', 'key', 'headerLine'], ...rows];

describe.each(FORMS)('$title', ({ path, options }) => {
  const imported = (sheets, more = {}) => {
    const game = new Game(path);
    game.import('book.xlsx', workbook(sheets), { ...options, ...more });
    return game;
  };
  const as = (format, rows, key = null) =>
    imported({ meta: meta(['things', format, key]), things: rows }).value('things');

  test('array and dictionaries, with dotted names and defaults', () => {
    const whole = [
      { id: 'newt', ...NEWT },
      { id: 'moth', ...MOTH },
      { id: 'crab', ...CRAB },
    ];
    expect(as('array', FOES)).toEqual(whole);
    expect(as('dictionary', FOES)).toEqual({ newt: whole[0], moth: whole[1], crab: whole[2] });
    expect(as('dictionary*', FOES)).toEqual({ newt: NEWT, moth: MOTH, crab: CRAB });
  });

  test('mapped lists, chained keys and single columns', () => {
    expect(as('mappedList', DROPS)[20]).toEqual([{ cave: 'south', id: 20, value: 'map' }]);
    expect(as('mappedList*', DROPS, 'cave:id')).toEqual({
      north: { 10: [{ value: 'key' }, { value: 'gem' }] },
      south: { 20: [{ value: 'map' }] },
    });
    expect(as('dictionary*', DROPS, 'cave:value')).toEqual({
      north: { key: { id: 10 }, gem: { id: 10 } },
      south: { map: { id: 20 } },
    });
    expect(as('mappedvalue', DROPS, 'cave')).toEqual({ north: ['key', 'gem'], south: ['map'] });
    expect(as('arrayvalue', DROPS)).toEqual(['key', 'gem', 'map']);
    expect(as('arrayvalue', DROPS, 'id')).toEqual([10, 10, 20]);
  });

  test('keyvalue, with one value column or several', () => {
    const rules = [
      ['key', 'type', 'value'],
      ['hero.pace', 'float', 1.25],
      ['hero.lives', 'int', 3],
      ['start', 'string', '"dock"'],
      ['todo', null, 'no type'],
      ['waves', 'array.int', '[2, 4]'],
    ];
    expect(as('keyvalue', rules)).toEqual({ hero: { pace: 1.25, lives: 3 }, start: 'dock', waves: [2, 4] });
    const words = [
      ['key', 'type', 'value:en', 'value:ja'],
      ['cat', 'string', 'cat', 'ねこ'],
    ];
    expect(as('keyvalue', words)).toEqual({ en: { cat: 'cat' }, ja: { cat: 'ねこ' } });
    expect(as('keyvalue', words, 'ja')).toEqual({ cat: 'ねこ' });
  });

  test('arrays, JSON and wildcards', () => {
    const rows = [
      ['n', 'any', 'floats', 'texts', 'flags', 'tree', 'maybe', 'many', 'either'],
      ['int', 'array', 'array.float', 'array.string', 'array.bool', 'json', 'int?', 'float+', 'string*'],
      [1, '[1,"1",[true]]', '[0.5]', '["a",""]', '[false,true]', '{"a":{"b":[7]},"c":null}', 5, '[1,2]', '["x"]'],
      [2, null, null, null, null, null, null, 8, '[not json'],
      [3],
    ];
    const empty = { any: [], floats: [], texts: [], flags: [] };
    expect(as('array', rows)).toEqual([
      {
        n: 1,
        any: [1, '1', [true]],
        floats: [0.5],
        texts: ['a', ''],
        flags: [false, true],
        tree: { a: { b: [7] } },
        maybe: 5,
        many: [1, 2],
        either: ['x'],
      },
      { n: 2, ...empty, many: 8, either: '[not json' },
      { n: 3, ...empty, many: 0 },
    ]);
  });

  test('an item keeps its place after a null', () => {
    const game = imported({ holes: [['list'], ['array'], ['[null, 7]']] });
    expect(game.value(path.endsWith('.js') ? 'book[0].list[1]' : 'book[1].list[2]')).toBe(7);
  });

  test.each([undefined, 'data'])('references lead to the same table, under the name %s', (name) => {
    const game = imported(
      {
        rooms: [
          ['id', 'foe', 'pack', 'loot', 'hit', 'first', 'named'],
          ['string', 'ref:foes', 'array.ref:foes', 'ref:drops.north', 'ref:foes.stats.hit', 'ref:order', 'ref'],
          ['hall', 'moth', '["crab","newt"]', 10, 'newt', 0, 'foes:crab'],
          ['yard'],
        ],
        meta: meta(
          ['foes', 'dictionary*'],
          ['drops', 'mappedvalue', 'cave:id'],
          ['order', 'array'],
          ['rooms', 'dictionary*'],
        ),
        foes: FOES,
        drops: DROPS,
        order: [['at'], ['int'], [11], [12]],
      },
      { name },
    );
    const at = name ? 'data.' : '';
    expect(game.value(`${at}rooms`)).toEqual({
      hall: { foe: MOTH, pack: [CRAB, NEWT], loot: ['key', 'gem'], hit: 3, first: { at: 11 }, named: CRAB },
      yard: path.endsWith('.js') ? {} : [],
    });
    expect(game.value(`${at}rooms.hall.foe==${at}foes.moth`)).toBe(true);
  });

  test('a plain sheet is an array named after the file, with inferred types', () => {
    const game = new Game(path);
    game.import(
      'data/Shop Items.csv',
      'name,cost,rare,code,uses,max hp\nrope,1.5,TRUE,007,[1],\n12,-2,false,010,[],9\n',
      options,
    );
    expect(game.value('Shop_Items')).toEqual([
      { name: 'rope', cost: 1.5, rare: true, code: '007', uses: [1] },
      { name: '12', cost: -2, rare: false, code: '010', uses: [], 'max hp': 9 },
    ]);
  });
});

test('headerLine, and a meta sheet of another name', () => {
  const game = new Game();
  const sheets = {
    index: meta(['foes', 'arrayvalue', 'id', 3]),
    foes: [['id', 'b'], ['old', 'row'], ...FOES],
    notes: [['a'], ['b']],
  };
  game.import('book.xlsx', workbook(sheets), { meta: 'index' });
  expect(game.value('{foes,notes==nil}')).toEqual([['newt', 'moth', 'crab'], true]);
});

test('without a meta sheet, each visible sheet is a table; --sheet takes one', () => {
  const book = workbook({
    cats: [['a'], [1]],
    empty: [],
    '~secret': [['b'], [2]],
    dogs: [
      ['id', 'c'],
      ['rex', 3],
    ],
  });
  const game = new Game();
  expect(game.import('pets.xlsx', book).notes.slice(0, 2)).toEqual(['cats: 1 row', 'dogs: 1 row']);
  expect(game.value('{cats,dogs,secret==nil}')).toEqual([[{ a: 1 }], [{ id: 'rex', c: 3 }], true]);
  expect(tableOf(book, { sheet: 'Dogs', name: 'd', format: 'dictionary*' }, 'pets.xlsx')).toEqual({ rex: { c: 3 } });
});

test('a meta sheet in CSV lists the files beside it', () => {
  const game = new Game();
  game.files = { 'data/foes.csv': 'id,hp\nstring,int\nbat,2\n', 'data/rooms.csv': 'foe\nref:foes\nbat\n' };
  game.import('data/meta.csv', 'name,format\nfoes,dictionary\nrooms,array\n');
  expect(game.value('rooms')).toEqual([{ foe: { id: 'bat', hp: 2 } }]);
  expect(() => game.plan('data/meta.csv', 'name,format\ngone,array')).toThrow(
    'meta.csv:2: cell A2: there is no file "gone.csv"',
  );
});

test('a lone sheet of key, type and value is a keyvalue table', () => {
  expect(tableOf('key,type,value\npace,float,2.5\nname,string,\n')).toEqual({ pace: 2.5, name: '' });
  expect(tableOf('key,type,value\nred,door,2\n')).toEqual([{ key: 'red', type: 'door', value: 2 }]);
});

test.each([
  ['array', [['hp'], ['int'], [1], [1.5]], ':4: cell s!A4 (hp): "1.5" is not a whole number'],
  ['array', [['hp'], ['float'], ['lots']], ':3: cell s!A3 (hp): "lots" is not a number'],
  ['array', [['ok'], ['bool'], ['si']], ':3: cell s!A3 (ok): "si" is not TRUE or FALSE'],
  ['array', [['a'], ['array.int'], ['[1,"2"]']], ':3: cell s!A3 (a): "2" in the array is not a whole number'],
  ['array', [['a'], ['array'], ['1,2']], ':3: cell s!A3 (a): "1,2" is not a JSON array'],
  ['array', [['a'], ['json'], ['{a:1}']], ':3: cell s!A3 (a): "{a:1}" is not JSON'],
  ['array', [['a'], ['json'], ['{"b":[40000]}']], ":3: cell s!A3 (a): 40000 is outside PICO-8's 16.16 numbers"],
  ['array', [['a'], [32768]], ":2: cell s!A2 (a): 32768 is outside PICO-8's 16.16 numbers"],
  ['array', [['a'], [0.00001]], ':2: cell s!A2 (a): 0.00001 would be 0'],
  [
    'array',
    [
      ['a', 'b'],
      ['string', 'itn'],
      ['x', 1],
    ],
    ':2: cell s!B2 (b): "itn" is not a type; did you mean int?',
  ],
  [
    'array',
    [
      ['a', 'a'],
      [1, 2],
    ],
    ':1: cell s!B1: the name "a" is used twice',
  ],
  [
    'array',
    [
      ['a.b', 'a'],
      [1, 2],
    ],
    ':1: cell s!B1: "a" cannot be both a value and a group',
  ],
  [
    'array',
    [['a'], ['ref:later'], ['x']],
    ':3: cell s!A3 (a): it refers to "later", but no such sheet is imported before',
  ],
  ['array', [['a'], ['ref:foes'], ['yeti']], ':3: cell s!A3 (a): there is no "yeti" in foes'],
  [
    'array',
    [['a'], ['int'], [{ xml: ' s="1"><v>45293</v>' }]],
    ':3: cell s!A3 (a): the date "2024-01-02" is not a whole',
  ],
  ['array', [['a'], [{ xml: ' t="e"><f>1/0</f><v>#DIV/0!</v>' }]], ':2: cell s!A2 (a): its formula gives #DIV/0!'],
  ['array', [['a'], [{ xml: '><f>1+1</f>' }]], ':2: cell s!A2 (a): its formula has no saved result'],
  ['dictionary', [['id'], ['x'], ['x']], ':3: cell s!A3 (id): an earlier row has the key "x" too'],
  [
    'dictionary',
    [
      ['id', 'b'],
      [null, 1],
    ],
    ':2: cell s!A2 (id): the key is empty',
  ],
  ['dictionary', [['name'], ['x']], `:1: sheet s: the table's format needs a column "id"`],
  [
    'keyvalue',
    [
      ['key', 'type'],
      ['a', 'int'],
    ],
    ':1: sheet s: a keyvalue table needs a column "value"',
  ],
  ['list', [['a']], ':3: cell meta!B3: "list" is not a table format'],
])('a fault names its cell: %s %j', (format, rows, message) => {
  const book = workbook({ meta: meta(['foes', 'dictionary'], ['s', format]), foes: FOES, s: rows });
  expect(() => new Game().plan('b.xlsx', book)).toThrow(`b.xlsx${message}`);
});

test('each console takes the numbers that it has', () => {
  const game = new Game();
  game.import('d.csv', 'n\n-32768\n32767.5\n0.1\n');
  expect(game.value('{d[1].n,d[2].n,d[3].n==0.1}')).toEqual([-32768, 32767.5, true]);
  expect(tableOf('n\n9007199254740991\n1e-7\n0x1f\n')).toEqual([{ n: 9007199254740991 }, { n: 1e-7 }, { n: 31 }]);
  expect(() => tableOf('n\n9007199254740993\n')).toThrow('cell A2 (n): the number has too many digits');
  expect(() => tableOf('n\n1e999\n')).toThrow('cell A2 (n): the number is too large');
});
