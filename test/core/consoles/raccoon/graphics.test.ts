import { expect, test } from 'vitest';
import { bin, boot } from './rig';

const ART = ['[sprites]', '00: 0000000012300000', '01: 0000000040000000', '[map]', '00: 0001'];

test.each([
  ['pset(1.9, 0.5, 3); pset(-0.5, 1, 3)', '.3... ..... .....'],
  ['cam(-2, -1); p(0, 0, 3); cam(); p(0, 0, pget(2, 1))', '3.... ..3.. .....'],
  ['pset(null, true, "3")', '..... 3.... .....'],
  ['palm(2, 7); cls(2); pset(0, 0, 2)', '72222 22222 22222'],
  ['line(4, 2, 0, 0, 1)', '1.... .11.. ...11'],
  ['l(-1e12, 1, 1e12, 1, 1); l(2, 2, 2, Infinity, 2)', '..... 11111 ..2..'],
  ['rect(0, 0, 4, 3, 1)', '1111. 1..1. 1111.'],
  ['rect(2, 0, 0, 3, 1); rectfill(4, 0, -2, 3, 1)', '..... .11.. .....'],
  ['rectfill(1, -5, 3, 7, 9)', '.999. .999. .....'],
  ['rect(1, 1, 2e9, 2e9, 1)', '..... .1111 .1...'],
  ['circ(1, 1, 1, 5); circfill(4, 0, 0, 6)', '.5..6 5.5.. .5...'],
  ['circfill(0, 0, 1e9, 5)', '55555 55555 55555'],
  ['spr(1, 1, 1)', '..... .123. .4...'],
  ['spr(1, 0, 0, 0.5, 0.25, true, true)', '...4. .321. .....'],
  ['spr(1, -0.5, 0)', '123.. 4.... .....'],
  ['cls(9); palt(2, true); palm(1, 2); spr(1, 0, 0)', '29399 49999 99999'],
  ['map(0, 0, -7, 0, 1e9, 1e9)', '.123. .4... .....'],
  ['print(0, 0, "T!", 1)', '111.1 .1..1 .1..1'],
])('%s', (code, picture) => {
  expect(boot(bin(code, ...ART)).corner(5, 3)).toBe(picture);
});

test('text is as wide as its longest line, and what the font lacks is a space', () => {
  const texts = ['"i#"', '"ab\\nc"', 'btns(4)', '"é😀\\0"', 'null'];
  expect(boot(texts.map((text) => `debug(print(0, 0, ${text}, 1))`).join(';')).host.lines.join()).toBe('8,8,8,16,12');
});

test('the picture has the colours of the palette at the end of the frame', () => {
  const rgba = new Uint8Array(128 * 128 * 4);
  boot('function draw() { pset(1, 0, 2); palset(2, 10, 20, 30) }').machine.render(rgba);
  expect([...rgba.subarray(0, 8)]).toEqual([0, 0, 0, 255, 10, 20, 30, 255]);
});
