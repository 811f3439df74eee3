import { expect, test } from 'vitest';
import { renderScreen } from '../../../../../core/consoles/pico8/graphics/display';
import { rig } from './rig';

function render(ram: Uint8Array) {
  const rgba = Buffer.alloc(128 * 128 * 4);
  renderScreen(ram.subarray(0x6000, 0x8000), ram.subarray(0x5f00, 0x5f80), rgba);
  return (x: number, y: number) => rgba.toString('hex', (y * 128 + x) * 4, (y * 128 + x + 1) * 4);
}

test('the screen palette reaches the hidden colours', () => {
  const g = rig();
  g.pset(1, 0, 8);
  g.pal(0, -15, 1);
  const shown = render(g.ram);
  expect([shown(0, 0), shown(1, 0)]).toEqual(['111d35ff', 'ff004dff']);
});

test.each([
  [0, '1,2'],
  [1, '2,2 3,2'],
  [2, '1,4 1,5'],
  [3, '2,4 3,4 2,5 3,5'],
  [5, '1,2 126,2'],
  [6, '1,2 1,125'],
  [7, '1,2 126,2 1,125 126,125'],
  [129, '126,2'],
  [130, '1,125'],
  [131, '126,125'],
  [133, '125,1'],
  [134, '126,125'],
  [135, '2,126'],
])('screen mode %i shows pixel 1,2 at %s', (mode, expected) => {
  const g = rig();
  g.pset(1, 2, 7);
  g.ram[0x5f2c] = mode;
  const shown = render(g.ram);
  const points = Array.from({ length: 128 * 128 }, (_, n) => [n & 127, n >> 7]);
  expect(points.filter(([x, y]) => shown(x, y) !== '000000ff').join(' ')).toBe(expected);
});

test('marked lines take the secondary palette', () => {
  const g = rig();
  g.pal(0, 8, 2);
  g.ram[0x5f5f] = 0x10;
  g.ram[0x5f71] = 2;
  const shown = render(g.ram);
  expect([shown(0, 8), shown(0, 9)]).toEqual(['000000ff', 'ff004dff']);
});

test('a gradient replaces one colour', () => {
  const g = rig();
  g.rectfill(0, 0, 0, 127, 3);
  g.ram.set([0x33, 8, 12], 0x5f5f);
  g.ram[0x5f70] = 0x40;
  const shown = render(g.ram);
  expect([6, 7, 8].map((y) => shown(0, y))).toEqual(['29adffff', 'ff004dff', '29adffff']);
  expect(shown(1, 0)).toBe('000000ff');
});
