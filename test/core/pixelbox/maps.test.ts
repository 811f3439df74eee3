import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../core/cart/edits';
import { SourceFile } from '../../../core/cart/source';
import * as Cells from '../../../core/editing/cells';
import { Block } from '../../../core/editing/grid';
import { readBank } from '../../../core/pixelbox/maps/bank';
import * as edits from '../../../core/pixelbox/maps/bank-edits';

const require = createRequire(import.meta.url);
const TileMap = require('pixelbox/TileMap');
require('pixelbox/TileMap/transforms');

const { PLACED } = Cells;
const SEEDED = { seed: 10, numRuns: 200 };
const BITS = { flipH: 256, flipV: 512, flipR: 1024, flagA: 2048, flagB: 4096 };
const bankOf = (text: string) => readBank(new SourceFile('maps.json', text));
const fileOf = (...maps: unknown[]) => JSON.stringify({ _type: 'maps', maps }, null, '\t');
const change = (text: string, edit) => applyEdits(text, edit(bankOf(text)));

function theirMap({ width, height, cells }) {
  const map = new TileMap(width, height);
  cells.forEach((cell, at) => {
    const traits = Object.values(BITS).map((bit) => cell & bit);
    if (cell) map.set(at % width, Math.floor(at / width), cell & 255, ...traits);
  });
  return map;
}

function cellsIn(map) {
  return Array.from({ length: map.width * map.height }, (_, at) => {
    const tile = map.get(at % map.width, Math.floor(at / map.width));
    return tile ? Object.entries(BITS).reduce((cell, [key, bit]) => cell + tile[key] * bit, PLACED + tile.sprite) : 0;
  });
}

const cell = fc.oneof(
  fc.constantFrom(0, PLACED, PLACED + 8191),
  fc.nat(8191).map((code) => PLACED + code),
);
const runLength = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.constantFrom(454, 455, 456, 910, 911));
const maps = fc
  .record({
    width: fc.integer({ min: 1, max: 70 }),
    height: fc.integer({ min: 1, max: 40 }),
    runs: fc.array(fc.tuple(cell, runLength), { minLength: 1, maxLength: 30 }),
  })
  .map(({ width, height, runs }) => {
    const pattern = runs.flatMap(([value, length]) => Array(length).fill(value));
    return { width, height, cells: Array.from({ length: width * height }, (_, at) => pattern[at % pattern.length]) };
  });

describe("against the package's own TileMap", () => {
  test('it reads back what we save, which is the text that it would save', () => {
    fc.assert(
      fc.property(maps, fc.string({ unit: 'grapheme', minLength: 1 }), (map, name) => {
        const added = change(fileOf(), (bank) => edits.addMap(bank, name, map));
        const text = change(added, (bank) => edits.setCells(bank, 0, Uint16Array.from(map.cells)));
        TileMap.loadBank(JSON.parse(text));
        const read = TileMap.getMap(0);
        expect([read.name, read.width, read.height, cellsIn(read)]).toEqual([name, map.width, map.height, map.cells]);
        expect(text).toBe(fileOf(read.save()));
      }),
      SEEDED,
    );
  });

  test('we read back what it saves', () => {
    fc.assert(
      fc.property(maps, (map) => {
        const [{ width, height, cells }] = bankOf(fileOf(theirMap(map).save())).maps;
        expect({ width, height, cells: [...cells!] }).toEqual(map);
      }),
      SEEDED,
    );
  });

  test('resizing keeps the same cells', () => {
    fc.assert(
      fc.property(maps, maps, (map, size) => {
        const text = change(fileOf(theirMap(map).save()), (bank) => edits.resizeMap(bank, 0, size));
        expect(text).toBe(fileOf(theirMap(map).resize(size.width, size.height).save()));
      }),
      { ...SEEDED, numRuns: 50 },
    );
  });

  test.each([
    ['flipH', Cells.flipCellsHorizontally],
    ['flipV', Cells.flipCellsVertically],
    ['flipR', Cells.rotateCells],
  ])('%s moves and turns cells of every orientation alike', (method, ours) => {
    const block = new Block(5, 2, (x, y) => (x === 4 ? 0 : PLACED + 2048 + ((y * 4 + x) << 8) + x));
    const map = theirMap({ ...block, cells: [...block.values] });
    map[method]();
    expect([...ours(block).values]).toEqual(cellsIn(map));
  });
});

describe('editing the list', () => {
  const [A, B] = ['{ "data":"#$#$", "w":2,"h":1, "name":"\\u0061", "mine":[1.0] }', '{"w":1,"h":1,"data":"!!"}'];
  const TEXT = `[\r\n  ${A},\r\n  ${B}\r\n]`;

  test('a stroke changes its own characters and no others', () => {
    expect(edits.setCells(bankOf(TEXT), 1, Uint16Array.of(PLACED + 94))).toEqual([
      { start: TEXT.indexOf('!!'), end: TEXT.indexOf('!!') + 2, text: '$$' },
    ]);
  });

  test('a map that did not change keeps a spelling that we would not choose', () => {
    expect(edits.setCells(bankOf(TEXT), 0, Uint16Array.of(PLACED + 1, PLACED + 1))).toEqual([]);
    expect(edits.resizeMap(bankOf(TEXT), 0, { width: 2, height: 1 })).toEqual([]);
  });

  test('names stay text, and a missing member is added', () => {
    const name = '"}, $& \\ 😀\n';
    const text = change(TEXT, (bank) => edits.renameMap(bank, 1, name));
    expect(text).toContain(A);
    expect(JSON.parse(text)[1]).toEqual({ w: 1, h: 1, data: '!!', name });
    expect(bankOf(change(text, (bank) => edits.setSheet(bank, 0, 'art/cave'))).maps[0].sheet).toBe('art/cave');
  });

  test("a new map follows the file's layout", () => {
    const add = (bank) => edits.addMap(bank, 'new', { width: 1, height: 1 });
    const map = { w: 1, h: 1, name: 'new', sheet: '', data: '!!' };
    expect(change(TEXT, add)).toBe(`[\r\n  ${A},\r\n  ${B},\r\n  ${JSON.stringify(map)}\r\n]`);
    expect(change(fileOf(map), add)).toBe(fileOf(map, map));
    expect(change('[]', add)).toBe(JSON.stringify([map]));
  });

  test('deleting leaves the others as they were', () => {
    expect(change(TEXT, (bank) => edits.deleteMap(bank, 0))).toBe(`[\r\n  ${B}\r\n]`);
    const one = change(TEXT, (bank) => edits.deleteMap(bank, 1));
    expect(one).toBe(`[\r\n  ${A}\r\n]`);
    expect(change(one, (bank) => edits.deleteMap(bank, 0))).toBe('[]');
  });

  test('names and sizes are checked', () => {
    const objection = (name, own?) => edits.objectionToName(bankOf(TEXT), name, own);
    expect([objection('a', 0), objection('b')]).toEqual([undefined, undefined]);
    expect(objection('a', 1)).toContain('Another map');
    expect(objection('constructor')).toContain('cannot find');
    for (const typed of ['32x16', ' 32 × 16 ', '32, 16', '32 16'])
      expect(edits.parseSize(typed)).toEqual({ width: 32, height: 16 });
    for (const typed of ['', '32', '0x4', '1.5x2', '-1x2']) expect(edits.parseSize(typed)).toContain('as in 32x16');
    expect(edits.parseSize('3000x3000')).toContain('4,194,304');
  });
});

describe('bad input', () => {
  const good = { w: 2, h: 1, name: 'good', sheet: '', data: '#$#%' };

  test.each([
    [{ data: '#$#' }, 16, 'its data ends in the middle of a cell'],
    [{ data: '#$é#' }, 16, 'its data has "é" at character 3, which Pixelbox never writes'],
    [{ data: '|,#$' }, 16, 'its data repeats nothing at character 1'],
    [{ data: '#$' }, 16, 'its data has 1 cells, where its size needs 2'],
    [{ data: '#$|~' }, 16, 'its data has 4 cells, where its size needs 2'],
    [{ data: null }, 16, '"data" must be a string'],
    [{ h: '1' }, 13, '"h" must be a whole number, without quotes'],
    [{ w: 1e9 }, 12, '1000000000×1 cells are too many to edit here'],
  ])('%j is named and never written over', (fault, line, cause) => {
    const bank = bankOf(fileOf(good, { ...good, name: 'cave', ...fault }));
    expect(bank.maps[1].damage).toMatchObject({ file: 'maps.json', line, message: `Map "cave": ${cause}` });
    expect(() => edits.setCells(bank, 1, new Uint16Array(2))).toThrow(`maps.json:${line}: Map "cave"`);
    expect(() => edits.resizeMap(bank, 1, { width: 3, height: 3 })).toThrow('Mend it');
    expect(edits.setCells(bank, 0, new Uint16Array(2))).toHaveLength(1);
  });

  test.each([
    [' \n', 'maps.json:1: the file is empty'],
    ['{\n"_type": "maps"\n"maps": []}', 'maps.json:3: not valid JSON: comma expected'],
    ['[\n{},\n]', 'maps.json:3: not valid JSON'],
    ['{"maps": []}', 'lacks "_type": "maps"'],
    ['{"_type": "maps",\n"maps": 3}', 'maps.json:2: "maps" must be a list'],
  ])('%j is no list of maps', (text, message) => expect(() => bankOf(text)).toThrow(message));
});
