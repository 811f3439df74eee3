import { describe, expect, test } from 'vitest';
import { PALETTE } from '../../../core/consoles/pico8/palette';
import { CLIP_FORM } from '../../../core/consoles/tic80/editing/sprite-clipboard';
import { Block } from '../../../core/editing/grid';
import { readClip, readPalette, writeClip, writePalette } from '../../../core/editing/sprite-clipboard';
import { exportPng, importPng } from '../../../core/editing/sprite-files';
import { decodePng, encodePng } from '../../../core/media/png';
import { artOf, blockOf } from './sprite-support';

describe('the clipboard', () => {
  const read = (text: string) => readClip(text, [CLIP_FORM]);

  test('[gfx] is the width, the height and the rows', () => {
    expect(writeClip({ block: blockOf('123 abc') }, CLIP_FORM)).toBe('[gfx]0302123abc[/gfx]');
  });

  test.each([
    '\ufeff[gfx]0302123abc[/gfx]\r\n',
    '[GFX]0302\r\n123\r\nABC\r\n[/GFX]',
    'My ship [wip]: "[gfx]0302123abc[/gfx]" and [gfx]01015[/gfx]',
  ])('%j reads as a clean one', (text) => expect(artOf(read(text).block)).toBe('123 abc'));

  test('what could not be pasted again is not copied', () => {
    expect(() => writeClip({ block: new Block(300, 8) }, CLIP_FORM)).toThrow('300×8 pixels');
  });

  test('a sheet 256 pixels high, and 32 colours, come back', () => {
    const block = new Block(2, 256, (x, y) => (x + y) % 32);
    expect(read(writeClip({ block })).block).toEqual(block);
  });

  test("TIC-80's form ends with the flags, low digit first", () => {
    const clip = { block: new Block(8, 8, (x) => x), flags: [0x1f] };
    const text = `${'01234567'.repeat(8)}f1`;
    expect(writeClip(clip, CLIP_FORM)).toBe(text);
    expect(read(text)).toEqual(clip);
    expect(read(text.slice(0, 64))).toEqual({ block: clip.block });
  });

  test.each([
    ['', 'holds no sprites'],
    ['x'.repeat(64), 'holds no sprites'],
    ['[gfx]08[/gfx]', 'does not start with its size'],
    ['[gfx]0302123a', 'has 4 pixels, where 3×2 needs 6'],
    ['[gfx]030212?abc[/gfx]', 'has "?" for pixel 3'],
  ])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

  test('a palette is hex, however it is listed', () => {
    expect(writePalette([0xff, 0x1a1c2c])).toBe('0000ff1a1c2c');
    for (const text of ['0000ff1a1c2c', '\ufeff#0000FF\r\n#1A1C2C\r\n', '0x0000ff, 0x1a1c2c']) {
      expect(readPalette(text, 16)).toEqual([0xff, 0x1a1c2c]);
    }
    expect(() => readPalette('#00f #f00', 16)).toThrow('six hex digits');
    expect(() => readPalette('0'.repeat(6 * 17), 16)).toThrow('17 colours');
  });
});

describe('PNG files', () => {
  const ROOM = { width: 4, height: 4 };
  const take = (bytes: Uint8Array) => artOf(importPng(bytes, 'ship.png', PALETTE.slice(0, 16), ROOM));

  test('every colour comes back as itself', () => {
    const block = new Block(8, 4, (x, y) => y * 8 + x);
    expect(importPng(exportPng(block, PALETTE), 'a.png', PALETTE, block)).toEqual(block);
  });

  test('other colours become the nearest, and clear ones 0', () => {
    const rgba = Uint8Array.of(255, 255, 255, 255, 250, 10, 60, 200, 0, 255, 0, 255, 255, 255, 255, 20);
    expect(take(encodePng({ width: 4, height: 1, rgba }))).toBe('78b0');
  });

  test('a colour can be exported as clear', () => {
    const { rgba } = decodePng(exportPng(blockOf('08'), PALETTE, 0), 'a.png');
    expect([...rgba]).toEqual([0, 0, 0, 0, 255, 0, 0x4d, 255]);
  });

  test('enlarged pixel art is shrunk, and anything else that is too large is refused', () => {
    const enlarged = new Block(9, 3, (x) => 1 + Math.floor(x / 3));
    expect(take(exportPng(enlarged, PALETTE))).toBe('123');
    enlarged.set(4, 1, 9);
    expect(() => take(exportPng(enlarged, PALETTE))).toThrow(
      'ship.png: the picture is 9×3 pixels, and there is room for 4×4',
    );
  });

  test('a file that is no PNG, or is cut short, is named', () => {
    expect(() => take(Uint8Array.of(0xff, 0xd8, 0xff))).toThrow('ship.png: not a PNG');
    expect(() => take(exportPng(blockOf('12'), PALETTE).subarray(0, 40))).toThrow(
      'ship.png: the PNG picture is truncated',
    );
  });
});
