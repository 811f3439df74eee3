import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { pico8 } from '../../../core/consoles/pico8/console';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import type { Console } from '../../../core/consoles/console';
import type { Pointer } from '../../../core/editing/gesture';
import { Block } from '../../../core/editing/grid';
import { cellsWith, nextStamp, sheetBoxOf, stampOf } from '../../../core/editing/map';
import { cellsFromText, cellsToText } from '../../../core/editing/map-clipboard';
import { type Brush, halfAt, PAINT_TOOLS, pickGesture } from '../../../core/editing/map-tools';
import { at, blockOf, pictureOf, strokesOn } from './drawings';

describe("the consoles' maps", () => {
  const dataOf = (target: Console, text: string) => target.editing.dataOf(target.parse(new SourceFile('cart', text)));

  test("PICO-8's lower half is the lower half of its sheet", () => {
    const text = `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__map__\n${'002a'.padEnd(256, '0')}\n`;
    const data = dataOf(pico8, text);
    const [map, sheet] = [pico8.editing.map.gridOf(data, 0), pico8.editing.sprites.sheetOf(data, 0)];
    map.set(0, 32, 0x21);
    map.set(127, 63, 0x43);
    expect(map.get(1, 0)).toBe(0x2a);
    expect([sheet.get(0, 64), sheet.get(1, 64), sheet.get(126, 127), sheet.get(127, 127)]).toEqual([1, 2, 3, 4]);
  });

  test("Raccoon's has 128 by 64 cells, which can hold more than its 192 sprites", () => {
    const data = dataOf(raccoon, `// [raccoon 1]\n// [map]\n// 63: ${'fa'.padStart(256, '0')}\n`);
    const map = raccoon.editing.map.gridOf(data, 0);
    expect([map.width, map.height, raccoon.editing.map.tileCount]).toEqual([128, 64, 192]);
    expect(cellsWith(map, [0xfa])).toEqual([{ x: 127, y: 63 }]);
  });

  test('each TIC-80 bank has its own', () => {
    const data = dataOf(tic80, `-- script: lua\n\n-- <MAP7>\n-- 135:${'a2'.padStart(480, '0')}\n-- </MAP7>\n`);
    expect(cellsWith(tic80.editing.map.gridOf(data, 7), [0x2a])).toEqual([{ x: 239, y: 135 }]);
    expect(cellsWith(tic80.editing.map.gridOf(data, 0), [0x2a])).toEqual([]);
  });
});

describe('stamps', () => {
  const next = (first: number, size: number, x: number, y: number) => {
    const stamp = stampOf({ x: first % 16, y: first >> 4, width: size, height: size }, 16);
    return [...nextStamp(stamp, { width: 16, height: 16 }, { x, y }).values];
  };

  test('step through the sheet by their own size, and round its edges', () => {
    expect([next(15, 1, 1, 0), next(0, 1, -1, 0), next(3, 1, 0, -1)]).toEqual([[16], [255], [243]]);
    expect(next(14, 2, 1, 0)).toEqual([32, 33, 48, 49]);
  });

  test('are marked whole on the sheet only if they lie so there', () => {
    expect(sheetBoxOf(blockOf('12 56'), 4)).toEqual({ x: 1, y: 0, width: 2, height: 2 });
    expect(sheetBoxOf(blockOf('34'), 4)).toEqual({ x: 3, y: 0, width: 1, height: 1 });
  });

  test('are picked from the map, no further than its edge', () => {
    let picked = '';
    const tool = { grid: blockOf('123 456'), onStretch() {}, onPick: (stamp: Block) => (picked = pictureOf(stamp)) };
    pickGesture(tool, at(1, 1))!.end!(at(9, -9));
    expect(picked).toBe('23 56');
    expect(pickGesture(tool, at(3, 0))).toBeUndefined();
  });
});

describe('painting', () => {
  /** The steps of undo that a drag leaves. */
  function drag(
    tool: keyof typeof PAINT_TOOLS,
    map: string,
    stamp: string,
    [start, ...path]: Pointer[],
    more: Partial<Brush> = {},
  ) {
    const grid = blockOf(map);
    const strokes = strokesOn(grid);
    const gesture = PAINT_TOOLS[tool]({ grid, strokes, stamp: blockOf(stamp), isSeeThrough: false, ...more }, start);
    for (const pointer of path) gesture.move?.(pointer);
    gesture.end!(path.at(-1) ?? start);
    return strokes.steps;
  }

  test('a drag lays stamps side by side, in one step', () => {
    expect(drag('draw', '....... .......', '12 34', [at(3, 0), at(4, 0), at(0, 0)])).toEqual(['21212.. 43434..']);
  });

  test('empty cells of a stamp erase, unless they are see-through', () => {
    expect(drag('draw', '55', '1.', [at(0, 0)])).toEqual(['1.']);
    expect(drag('draw', '55', '1.', [at(0, 0, { ctrl: true })])).toEqual(['15']);
    expect(drag('rectangle', '555', '1.', [at(0, 0), at(2, 0)], { isSeeThrough: true })).toEqual(['151']);
    expect(drag('draw', '55', '.', [at(0, 0)], { isSeeThrough: true })).toEqual(['.5']);
  });

  test('a shape leaves only its last size, with the pattern starting at its corner', () => {
    expect(drag('rectangle', '.... ....', '12', [at(3, 0), at(0, 1), at(1, 0)])).toEqual(['.121 ....']);
    expect(drag('rectangle', '... ... ...', '1', [at(0, 0), at(2, 2, { ctrl: true })])).toEqual(['111 1.1 111']);
    expect(drag('line', '... ...', '1', [at(0, 0), at(2, 1), at(1, 0)])).toEqual(['11. ...']);
  });

  test('fill repeats the stamp, and with Ctrl replaces', () => {
    expect(drag('fill', '...5.', '12', [at(1, 0), at(4, 0)])).toEqual(['2125.']);
    expect(drag('fill', '...5.', '1', [at(1, 0, { ctrl: true })])).toEqual(['11151']);
  });

  test('erasing stays within the selection', () => {
    const within = { x: 1, y: 0, width: 2, height: 1 };
    expect(drag('erase', '1234', '9', [at(0, 0), at(3, 0)], { within })).toEqual(['1..4']);
  });

  test('shared memory parts the map into halves', () => {
    const [grid, shared] = [new Block(128, 64), pico8.editing.sharedMemory!.cells];
    expect(halfAt(grid, shared, at(0, 31))).toEqual({ x: 0, y: 0, width: 128, height: 32 });
    expect(halfAt(grid, shared, at(0, 32))).toEqual({ x: 0, y: 32, width: 128, height: 32 });
  });
});

describe('the clipboard', () => {
  const block = new Block(2, 1, (x) => [0x1f, 0xa0][x]);

  test("holds TIC-80's own form", () => {
    expect(cellsToText(block)).toBe('2010f10a');
    expect(cellsFromText('\ufeff 2010\r\nF10A\n')).toEqual(block);
  });

  test('holds the largest map', () => {
    const whole = new Block(240, 136, (x, y) => (x * y) & 0xff);
    expect(cellsFromText(cellsToText(whole))?.equals(whole)).toBe(true);
  });

  test.each(['', '0000', '2010f1', '2010f10a0', '2010f10g', '[gfx]0101a[/gfx]'])('%j is no map', (text) => {
    expect(cellsFromText(text)).toBeUndefined();
  });
});
