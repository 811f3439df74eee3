import { expect, test } from 'vitest';
import type { Video } from '../../../../../core/consoles/tic80/graphics/video';
import { BORDER_COLOR, SCREEN_OFFSET_X, SCREEN_OFFSET_Y } from '../../../../../core/consoles/tic80/memory-map';
import { screen } from './screen';

function redsOf(video: Video, y: number, count: number) {
  const rgba = new Uint8ClampedArray(240 * 136 * 4);
  video.composeRow(y, rgba);
  expect(rgba[y * 960 + 3]).toBe(255);
  return Array.from({ length: count }, (_, x) => rgba[(y * 240 + x) * 4]);
}

test('the upper bank has its own palette and clear colour', () => {
  const { video, ram, cls, pix, vbank } = screen();
  cls(1);
  expect([vbank(1), vbank(2), vbank()]).toEqual([0, 1, 1]);
  pix(1, 0, 2);
  video.paletteOf(1)[6] = 200;
  expect(redsOf(video, 0, 3)).toEqual([1, 200, 1]);
  ram[BORDER_COLOR] = 2;
  vbank(0);
  expect(redsOf(video, 0, 3)).toEqual([0, 1, 0]);
});

test('each bank scrolls by its own offsets, and wraps', () => {
  const { video, ram, pix, vbank } = screen();
  pix(239, 135, 1);
  ram[SCREEN_OFFSET_X] = ram[SCREEN_OFFSET_Y] = -1;
  vbank(1);
  pix(5, 2, 2);
  ram.set([3, 2], SCREEN_OFFSET_X);
  expect(redsOf(video, 0, 4)).toEqual([1, 0, 2, 0]);
});

test('the border is that of the lower bank', () => {
  const { video, ram, vbank } = screen();
  ram[BORDER_COLOR] = 0x13;
  vbank(1);
  expect(video.borderColor).toBe(0x030000);
});

test('an overlay starts empty and leaves the lower bank alone', () => {
  const { video, cls, pix, vbank } = screen();
  cls(1);
  for (const x of [0, 1]) {
    video.beginOverlay();
    pix(x, 0, 2);
    video.endOverlay();
  }
  expect([redsOf(video, 0, 2), vbank()]).toEqual([[1, 2], 0]);
});
