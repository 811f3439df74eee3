import { expect, test } from 'vitest';
import { requireKind } from '../../../core/consoles/registry';
import { namesAt } from '../../../webviews/memory/addresses';
import { Mirror } from '../../../webviews/memory/mirror';
import { addressAt, bytesOf, paint, pixelOf } from '../../../webviews/memory/pixels';

test.for([
  // The screen palette turns colour 2 into the hidden colour 129.
  { cart: 'a.p8', at: 0x6041, pokes: { 0x6041: 0x20, 0x5f12: 129 }, x: 3, y: 1, color: '111d35ff' },
  { cart: 'a.p8', at: 0x1000, pokes: { 0x1000: 0x01, 0x5f11: 8 }, x: 0, y: 64, color: 'ff004dff' },
  { cart: 'a.p8', at: 0x580a, pokes: { 0x580a: 0x04 }, x: 10, y: 34, color: 'ffffffff' },
  { cart: 'a.tic', at: 0x79, pokes: { 0x79: 0x10, 0x3fc3: 1, 0x3fc4: 2, 0x3fc5: 3 }, x: 3, y: 1, color: '010203ff' },
  // Sprite 17 of the second sheet, row 2.
  { cart: 'a.tic', at: 0x6229, pokes: { 0x6229: 0x01, 0x3fc3: 0xaa }, x: 10, y: 10, color: 'aa0000ff' },
])('$cart: byte $at holds pixel $x, $y', ({ cart, at, pokes, x, y, color }) => {
  const { memory } = requireKind(cart).console;
  const mirror = new Mirror(memory.size);
  mirror.update({ parts: [{ start: 0, bytes: Object.assign(new Uint8Array(memory.size), pokes) }] });
  const picture = namesAt(memory, at).region!.picture!;
  const pixel = paint(memory, picture, mirror).subarray((y * picture.width + x) * 4);
  expect([addressAt(picture, x, y), Buffer.from(pixel.slice(0, 4)).toString('hex')]).toEqual([at, color]);
});

test.for(['a.p8', 'a.tic'])('%s: each byte of a region has its own pixels in the picture', (cart) => {
  const regions = requireKind(cart).console.memory.regions.filter(({ picture }) => picture);
  expect(regions.length).toBeGreaterThan(3);
  for (const { start, size, picture } of regions) {
    expect(start + size).toBeLessThanOrEqual(picture.start + bytesOf(picture).size);
    const addresses = Array.from({ length: size }, (_, i) => start + i);
    const pixels = addresses.map((address) => pixelOf(picture, address));
    expect(pixels.map(({ x, y }) => addressAt(picture, x, y))).toEqual(addresses);
  }
});
