import { describe, expect, test } from 'vitest';
import { Block, flipHorizontally } from '../../../core/editing/grid';
import { blockOf, box, openDesk } from './sprite-support';

// prettier-ignore
describe('tools', () => {
  test('a pencil stroke has no gaps, stops at the edge of the sprite and is one step', () => {
    const { drag, art, steps } = openDesk('p8');
    drag([[0, 0], [2, 2], [11, 2]]);
    expect(art(box(0, 0, 10, 3))).toBe('7000000000 0700000000 0077777700');
    expect(steps).toHaveLength(1);
  });

  test('a brush is a square about the pointer', () => {
    const { drag, art } = openDesk('p8', { brush: 3 });
    drag([[2, 1]]);
    expect(art(box(0, 0, 5, 4))).toBe('07770 07770 07770 00000');
  });

  test.each([
    ['rectangle', {}, [3, 2], '77770 70070 77770 00000'],
    ['rectangle', { ctrl: true }, [3, 2], '77770 77770 77770 00000'],
    ['rectangle', { shift: true }, [3, 1], '77770 70070 70070 77770'],
    ['ellipse', {}, [3, 3], '07700 70070 70070 07700'],
    ['line', { shift: true }, [4, 0], '77777 00000 00000 00000'],
    ['line', { shift: true }, [3, 2], '77000 00770 00000 00000'],
    ['line', { shift: true }, [3, 3], '70000 07000 00700 00070'],
  ] as const)('a %s with %o to %o leaves only its last shape', (tool, keys, end, expected) => {
    const { drag, art, steps } = openDesk('p8', { tool });
    drag([[0, 0], [4, 4], [...end]], keys);
    expect(art(box(0, 0, 5, 4))).toBe(expected);
    expect(steps).toHaveLength(1);
  });

  test.each([
    ['fill', {}, '7721 1'], ['replace', {}, '7727 1'], ['pencil', { ctrl: true }, '7727 1'],
  ] as const)('%s with %o keeps to the sprite', (tool, keys, expected) => {
    const { drag, art, put } = openDesk('p8', { tool });
    put('112100001');
    drag([[0, 0]], keys);
    expect(`${art(box(0, 0, 4))} ${art(box(8, 0))}`).toBe(expected);
  });

  test('a fill that no sprite bounds stops at what is visible', () => {
    const { drag, art } = openDesk('p8', { tool: 'fill', isConfined: false });
    drag([[7, 0]], {}, box(6, 0, 4, 4));
    expect(art(box(5, 0, 6))).toBe('077770');
  });

  test('the right button picks a colour, and draws nothing', () => {
    const { drag, put, desk, steps } = openDesk('p8');
    put('0c');
    drag([[1, 0]], { isSecondary: true });
    expect([desk.color, steps]).toEqual([12, []]);
  });

  test('a click beside the sprite goes there and draws nothing, even with a brush that reaches', () => {
    const { drag, desk, steps, art } = openDesk('p8', { brush: 5 });
    drag([[8, 3]]);
    expect([desk.numbers, steps, art(box(6, 3, 4))]).toEqual([[1], [], '0000']);
  });

  test('a selection bounds the pencil', () => {
    const { drag, art } = openDesk('p8');
    drag([[1, 0], [2, 1]], { shift: true });
    drag([[0, 0], [5, 0]]);
    expect(art(box(0, 0, 5))).toBe('07700');
  });

  test('pixels moved over the edge of the sprite spare its neighbour, and come back', () => {
    const { drag, art, put, edits } = openDesk('p8', { tool: 'select' });
    put('0000001299');
    drag([[6, 0], [7, 0]]);
    drag([[6, 0], [7, 0]]);
    expect(art(box(5, 0, 5))).toBe('00199');
    edits.shift({ x: -2, y: 0 });
    expect(art(box(5, 0, 5))).toBe('12099');
  });
});

describe('whole sprites', () => {
  test('flip, rotate, loop and clear, a step each', () => {
    const { edits, art, put, steps } = openDesk('lua');
    put('120000009');
    edits.transform(flipHorizontally);
    expect(art(box(0, 0, 9))).toBe('000000219');
    edits.shift({ x: 1, y: 0 });
    expect(art(box(0, 0, 9))).toBe('100000029');
    edits.rotate();
    expect(art(box(7, 0, 1, 8))).toBe('1 0 0 0 0 0 0 2');
    edits.clear();
    expect(art(box(7, 0, 2))).toBe('09');
    expect(steps).toHaveLength(4);
  });

  test('an oblong is not turned onto its neighbours', () => {
    expect(() => openDesk('p8', { cells: box(0, 0, 2, 1) }).edits.rotate()).toThrow('16×8 pixels are not a square');
  });

  test('a flag that only some have is set on all, and then cleared on all', () => {
    const { edits, desk } = openDesk('p8', { cells: box(0, 0, 2, 1) }, '__gff__\n0380ff\n');
    expect([0, 2].map((flag) => edits.flagState(flag))).toEqual(['mixed', false]);
    edits.toggleFlag(0);
    expect([...desk.flags!.subarray(0, 3)]).toEqual([3, 0x81, 0xff]);
    edits.toggleFlag(0);
    expect([...desk.flags!.subarray(0, 3)]).toEqual([2, 0x80, 0xff]);
  });
});

describe('pasting', () => {
  test('whole sprites bring their flags', () => {
    const { edits, desk, put, art } = openDesk('lua');
    put('45');
    edits.toggleFlag(3);
    const clip = edits.copy();
    desk.show({ bank: 2, item: 257 });
    edits.paste(clip);
    expect([art(box(8, 128, 2)), desk.flags![257], desk.selection]).toEqual(['45', 8, undefined]);
  });

  test('what is too wide for its place moves in, selects more sprites and floats', () => {
    const { edits, desk, art } = openDesk('p8', { cells: box(15, 0) });
    edits.paste({ block: blockOf('123456789a') });
    expect([art(box(117, 0, 11)), desk.numbers, desk.settings.tool]).toEqual(['0123456789a', [14, 15], 'select']);
  });

  test('a whole page stays on its page', () => {
    const { edits, desk } = openDesk('lua', { cells: box(3, 5) });
    edits.paste({ block: new Block(128, 128, () => 1) });
    expect([desk.grid.get(0, 0), desk.grid.get(0, 128)]).toEqual([1, 0]);
  });

  test('colour 0 can be see-through, and colours that the sheet lacks are folded into it', () => {
    const { edits, put, art } = openDesk('p8', { isBlankClear: true });
    put('555');
    edits.paste({ block: blockOf('10o') });
    expect(art(box(0, 0, 3))).toBe('158');
  });

  test('what is larger than the picture changes nothing', () => {
    const { edits, steps } = openDesk('p8');
    expect(() => edits.paste({ block: new Block(240, 136, () => 1) })).toThrow('room for 128×128');
    expect(steps).toEqual([]);
  });
});
