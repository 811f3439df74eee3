import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { csvLayer, FORMS, Game, tmx } from './support';

const IDS = [1, 2, 0, 17, 256, 3];
const CELLS = [
  [0, 1, 0],
  [16, 255, 2],
];
const RAW = Buffer.from(Uint32Array.from(IDS).buffer);
const PACKED = { '': RAW, zlib: deflateSync(RAW), gzip: gzipSync(RAW) };
const FLIP = 0x80000000;

const tmj = (layers, more = {}) =>
  JSON.stringify({
    type: 'map',
    width: 3,
    height: 2,
    tilewidth: 8,
    tileheight: 8,
    tilesets: [{ firstgid: 1 }],
    layers,
    ...more,
  });
const base64Layer = (bytes: Buffer, compression: string) =>
  `<layer name="a"><data encoding="base64" compression="${compression}">\n  ${bytes.toString('base64')}\n</data></layer>`;
const filled = (width: number, height: number, id: number) =>
  tmx(width, height, csvLayer(Array(width * height).fill(id)));

describe.each(['game.p8', 'game.lua', 'game.js'])('%s', (path) => {
  test.each([
    ['CSV', 'm.tmx', tmx(3, 2, csvLayer(IDS))],
    [
      'XML',
      'm.tmx',
      tmx(3, 2, `<layer><data>${IDS.map((id) => (id ? `<tile gid="${id}"/>` : '<tile/>')).join('')}</data></layer>`),
    ],
    ['an array', 'm.tmj', tmj([{ type: 'tilelayer', data: IDS }])],
    ['UTF-16', 'm.tmx', Buffer.from(`\ufeff${tmx(3, 2, csvLayer(IDS)).replaceAll('\n', '\r\n')}`, 'utf16le')],
    ...Object.entries(PACKED).flatMap(([compression, bytes]) => [
      [`base64 ${compression}`, 'm.tmx', tmx(3, 2, base64Layer(bytes, compression))],
      [
        `base64 ${compression}`,
        'm.tmj',
        tmj([{ type: 'tilelayer', encoding: 'base64', compression, data: bytes.toString('base64') }]),
      ],
    ]),
  ])('a layer as %s in %s', (_, name, content) => {
    const game = new Game(path);
    expect(game.import(name as string, content).warnings).toEqual([]);
    expect(game.area('map', [0, 0, 3, 2])).toEqual(CELLS);
  });

  test('importing again clears what is no longer there, and nothing else', () => {
    const game = new Game(path);
    game.import('other.tmx', filled(1, 1, 10));
    game.import('m.tmx', filled(3, 1, 5), { at: { x: 1, y: 0 } });
    expect(game.import('m.tmx', filled(1, 1, 7)).risks).toEqual([]);
    expect(game.area('map', [0, 0, 4, 1])).toEqual([[9, 6, 0, 0]]);
    game.import('m.tmx', filled(1, 1, 7), { at: { x: 3, y: 0 } });
    expect(game.area('map', [0, 0, 4, 1])).toEqual([[9, 0, 0, 6]]);
    expect(game.import('m.tmx', filled(1, 1, 7)).edits).toEqual([]);
  });
});

test('the running cart reads the map', () => {
  for (const game of [new Game(), new Game('game.lua')]) {
    game.import('m.tmx', tmx(3, 2, csvLayer(IDS)), { at: { x: 10, y: 20 } });
    expect(game.value('{mget(11,20),mget(11,21)}')).toEqual([1, 255]);
  }
});

test('a bank', () => {
  const game = new Game('game.lua');
  game.import('m.tmx', filled(1, 1, 4), { bank: 7 });
  expect([0, 7].map((bank) => game.area('map', [0, 0, 1, 1], bank))).toEqual([[[0]], [[3]]]);
  expect(() => game.plan('m.tmx', filled(1, 1, 4), { bank: 8 })).toThrow('there is no bank 8: the last is 7');
});

test('cells that were painted since are not cleared or overwritten unasked', () => {
  const game = new Game();
  game.import('m.tmx', filled(2, 1, 5));
  game.text = game.text.replace(/^0404/m, '0409');
  expect(game.plan('m.tmx', filled(2, 1, 6)).risks[0].message).toContain('the map was edited since the last import');
  expect(game.import('m.tmx', filled(1, 1, 6), { at: { x: 2, y: 0 } }).risks).toEqual([]);
  expect(game.area('map', [0, 0, 3, 1])).toEqual([[4, 9, 5]]);
});

test('firstgid and flip bits', () => {
  const game = new Game();
  const tilesets = '<tileset firstgid="1" name="a"/><tileset firstgid="300" name="b" columns="4" tilecount="16"/>';
  expect(game.import('m.tmx', tmx(3, 1, tilesets + csvLayer([305, FLIP + 3, 0x70000000 + 302]))).warnings).toEqual([
    `layer "ground", cell 1,0: the cart's map cannot flip or turn a tile, so it is placed as drawn (and 1 more like it)`,
    'the tilesets "b" and "a" each count from sprite 0',
    'the tileset "b" is 4 tiles wide and the sprite sheet 16; its tile N is sprite N all the same',
  ]);
  expect(game.area('map', [0, 0, 3, 1])).toEqual([[5, 2, 2]]);
});

test('groups, offsets, hidden and chosen layers', () => {
  const map = tmx(
    3,
    1,
    `${csvLayer([2, 2, 0])}<group name="top" offsetx="8">${csvLayer([3, 0, 0], 'name="props"')}</group>
     <group name="draft" visible="0">${csvLayer([0, 0, 4], 'name="idea"')}</group>`,
  );
  const cells = (layers?: string[]) => {
    const game = new Game();
    return { warnings: game.import('m.tmx', map, { layers }).warnings.length, row: game.area('map', [0, 0, 3, 1])[0] };
  };
  expect(cells()).toEqual({ row: [1, 2, 0], warnings: 2 });
  expect(cells(['top', 'idea'])).toEqual({ row: [0, 2, 3], warnings: 0 });
  expect(() => cells(['sky'])).toThrow('there is no layer "sky", only "ground", "top", "props", "draft", "idea"');
});

test('an infinite map starts at its leftmost and topmost tiles, and its objects move with it', () => {
  const chunks = [
    { x: -2, y: -2, width: 2, height: 2, data: [0, 0, 0, 2] },
    { x: 0, y: 0, width: 2, height: 2, data: [0, 3, 0, 0] },
  ];
  const xml = chunks.map(({ x, y, data }) => `<chunk x="${x}" y="${y}" width="2" height="2">${data}</chunk>`).join('');
  const sources = {
    'm.tmx': tmx(
      9,
      9,
      `<layer><data encoding="csv">${xml}</data></layer><objectgroup name="o"><object x="0" y="4"/></objectgroup>`,
      'infinite="1"',
    ),
    'm.tmj': tmj(
      [
        { type: 'tilelayer', chunks },
        { type: 'objectgroup', name: 'o', objects: [{ x: 0, y: 4 }] },
      ],
      { infinite: true },
    ),
  };
  for (const [name, content] of Object.entries(sources)) {
    const game = new Game();
    game.import(name, content);
    expect(game.area('map', [0, 0, 3, 2])).toEqual([
      [1, 0, 0],
      [0, 0, 2],
    ]);
    expect(game.value('m')).toEqual({ o: [{ x: 8, y: 12 }] });
  }
});

describe.each(FORMS)('objects, $title', ({ path, options }) => {
  const EXPECTED = {
    things: [
      {
        id: 1,
        name: 'way "out"',
        type: 'door',
        x: 24.5,
        y: 8,
        width: 8,
        height: 16,
        to: 2,
        locked: true,
        sign: 'keep\nout',
        cost: { gold: 3 },
      },
      { id: 2, type: 'coin', x: 16, y: 16, width: 8, height: 8, tile: 4, flip_x: true, worth: 0.5 },
      {
        id: 3,
        x: 9,
        y: 2,
        shape: 'polyline',
        points: [
          { x: 0, y: 0 },
          { x: 4, y: -4 },
        ],
      },
      { id: 4, name: 'bat', x: 8, y: 0, width: 8, height: 8, tile: 6, hp: 9, pace: 2 },
    ],
  };
  const FILES = {
    'maps/tiles.tsx':
      '<tileset><tile id="4" type="coin"><properties><property name="worth" type="float" value="0.5"/></properties></tile></tileset>',
    'maps/bat.tx': `<template><tileset firstgid="11" source="tiles.tsx"/><object name="bat" gid="17" width="8" height="8"><properties>
      <property name="hp" type="int" value="1"/><property name="pace" type="int" value="2"/></properties></object></template>`,
  };
  const SOURCES = {
    'maps/cave.tmx': tmx(
      3,
      2,
      `<objectgroup name="things">
      <object id="1" name="way &quot;out&quot;" class="door" x="16.5" y="8" width="8" height="16"><properties>
        <property name="to" type="object" value="2"/><property name="locked" type="bool" value="true"/>
        <property name="sign">keep\nout</property>
        <property name="cost" type="class"><properties><property name="gold" type="int" value="3"/></properties></property>
      </properties></object>
      <object id="2" gid="${FLIP + 5}" x="8" y="24" width="8" height="8"/>
      <object id="3" x="1" y="2"><polyline points="0,0 4,-4"/></object>
      <object id="4" template="bat.tx" x="0" y="8"><properties><property name="hp" type="int" value="9"/></properties></object>
      </objectgroup>`,
    ),
    'maps/cave.tmj': tmj(
      [
        {
          type: 'objectgroup',
          name: 'things',
          objects: [
            {
              id: 1,
              name: 'way "out"',
              type: 'door',
              x: 16.5,
              y: 8,
              width: 8,
              height: 16,
              rotation: 0,
              visible: true,
              properties: [
                { name: 'to', type: 'object', value: 2 },
                { name: 'locked', type: 'bool', value: true },
                { name: 'sign', type: 'string', value: 'keep\nout' },
                { name: 'cost', type: 'class', value: { gold: 3 } },
              ],
            },
            { id: 2, name: '', type: '', gid: FLIP + 5, x: 8, y: 24, width: 8, height: 8 },
            {
              id: 3,
              x: 1,
              y: 2,
              width: 0,
              height: 0,
              polyline: [
                { x: 0, y: 0 },
                { x: 4, y: -4 },
              ],
            },
            { id: 4, template: 'bat.tx', x: 0, y: 8, properties: [{ name: 'hp', type: 'int', value: 9 }] },
          ],
        },
      ],
      { tilesets: [{ firstgid: 1, source: 'tiles.tsx' }] },
    ),
  };

  test.each(Object.entries(SOURCES))('%s', (name, content) => {
    const game = new Game(path);
    game.files = FILES;
    game.import(name, content, { ...options, at: { x: 1, y: 0 } });
    expect(game.value('cave')).toEqual(EXPECTED);
  });
});

describe("PICO-8's shared half", () => {
  const withSprites = () => {
    const game = new Game();
    game.text += `__gfx__\n${`${'0'.repeat(128)}\n`.repeat(64)}${'7'.repeat(128)}\n`;
    return game;
  };
  const FACT = 'the import reaches into map rows 32–63, whose memory is shared with sprites 128–255';

  test('a map that reaches it says so, and is a risk if something is there', () => {
    const game = new Game();
    expect(game.import('m.tmx', filled(2, 33, 2))).toMatchObject({ warnings: [FACT], risks: [] });
    expect(game.import('m.tmx', filled(2, 33, 3))).toMatchObject({ warnings: [FACT], risks: [] });
    expect(withSprites().import('m.tmx', filled(2, 33, 2)).risks).toEqual([
      `${FACT}, and would overwrite what the cart has there`,
    ]);
  });

  test('a full-size map that is empty there leaves it alone', () => {
    const game = withSprites();
    expect(game.import('m.tmx', tmx(1, 64, csvLayer([2, ...Array(63).fill(1)])))).toMatchObject({
      warnings: [],
      risks: [],
    });
    expect(game.area('sprites', [0, 64, 2, 1])).toEqual([[7, 7]]);
  });
});

test.each([
  [
    filled(129, 1, 2),
    'm.tmx:4: layer "ground", cell 128,0: it does not fit: the map is 129×1 cells, and there is room for 128×64',
  ],
  [filled(1, 65, 0), 'm.tmx:2: cell 0,64: it does not fit'],
  [
    tmx(2, 1, csvLayer([1, 257])),
    'm.tmx:4: layer "ground", cell 1,0: tile 256 is past the last that the map holds, 255',
  ],
  [tmx(2, 1, csvLayer([1, 'x'])), 'm.tmx:4: layer "ground": cell 1,0: "x" is not a tile\'s number'],
  [tmx(2, 2, csvLayer([1, 1, 1])), 'it has 3 tiles, and 2×2 calls for 4'],
  [tmx(1e5, 1e5, csvLayer([1])), 'too many tiles: an import takes at most 4,000,000'],
  [tmx(3, 2, base64Layer(deflateSync(Buffer.alloc(1e7)), 'zlib')), 'unpacks to more than the 24 bytes'],
  [tmx(3, 2, base64Layer(PACKED.zlib.subarray(0, 12), 'zlib')), 'the compressed data is truncated or damaged'],
  [tmx(3, 2, base64Layer(RAW, 'zstd')), '"zstd" compression cannot be read'],
  [
    tmx(1, 1, '<objectgroup name="o"><object id="7" x="40000"/></objectgroup>'),
    'm.tmx:4: layer "o", object 7 (x): 40000 is outside',
  ],
  [tmx(1, 1, '<objectgroup><object template="gone.tx"/></objectgroup>'), 'its template "gone.tx" is missing'],
  [tmx(1, 1, `${'<group>'.repeat(40)}${'</group>'.repeat(40)}`), 'nested too deeply'],
  [filled(1, 1, 1).replace('orthogonal', 'isometric'), 'the map is isometric'],
  [filled(1, 1, 1).slice(0, -8), 'm.tmx:6: the XML is damaged'],
  ['<!DOCTYPE map [<!ENTITY a "b">]><map>&a;</map>', 'the XML is damaged'],
  ['{\n"layers": [1 2]}', 'm.tmx:2: the JSON is damaged'],
  ['{"layers": 3}', '"layers" is not a list of objects'],
  ['<tileset/>', 'not a Tiled map'],
])('a bad map is refused: %#', (content, message) => {
  expect(() => new Game().plan('m.tmx', content)).toThrow(message);
});

test.each([
  [{ visible: { toString: 1 }, data: IDS }, '"visible" is not true or false'],
  [{ data: [{ toString: 1 }, 0, 0, 0, 0, 0] }, "cell 0,0: a list or an object is not a tile's number"],
])('an object in the place of a plain value is refused: %j', (layer, message) => {
  expect(() => new Game().plan('m.tmj', tmj([{ type: 'tilelayer', ...layer }]))).toThrow(message);
});
