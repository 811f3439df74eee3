import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesToString, stringToBytes } from '../../../../../core/cart/text';
import { fromP8scii } from '../../../../../core/consoles/pico8/charset';
import { withRom } from '../../../../../core/consoles/pico8/formats/with-rom';
import { ROM_SIZE } from '../../../../../core/consoles/pico8/memory-map';
import { PNG_FORMAT } from '../../../../../core/consoles/pico8/formats/png-format';
import { ROM_FORMAT } from '../../../../../core/consoles/pico8/formats/rom-format';
import { decodePng, encodePng } from '../../../../../core/media/png';
import { cartText, linkText, noise, SEEDED } from './carts';

const SIZE = { width: 160, height: 205 };
const LABEL = `__label__\n${`${'0123456789abcdefghijklmnopqrstuv'.repeat(4)}\n`.repeat(128)}\n`;
const toPng = (text: string, previous?: Uint8Array) => PNG_FORMAT.fromProgram(linkText(text), previous);
const pixelsOf = (png: Uint8Array) => decodePng(png, '', SIZE).rgba;

/** A grey picture that holds `code` as it is, made without the writer under test. */
function pictureHolding(code: string) {
  const hidden = new Uint8Array(SIZE.width * SIZE.height);
  hidden[0] = 0x1b;
  hidden.set(stringToBytes(code), 0x4300);
  hidden[0x8000] = 8;
  const pixels = [...hidden].flatMap((byte) => [
    0x80 | ((byte >> 4) & 3),
    0x80 | ((byte >> 2) & 3),
    0x80 | (byte & 3),
    0xfc | (byte >> 6),
  ]);
  return encodePng({ ...SIZE, rgba: Uint8Array.from(pixels) });
}

describe.each([PNG_FORMAT, ROM_FORMAT])('$extension', (format) => {
  const through = (text: string, files = {}) => format.toText(format.fromProgram(linkText(text, files)), 'x');

  test('gives back any code and data', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 400, size: 'max' }), fc.nat(), (bytes, seed) => {
        const code = fromP8scii(bytesToString(bytes).replace(/\r+(\n|$)/g, '\n'));
        const text = withRom(cartText(code), noise(ROM_SIZE, seed));
        expect(through(text)).toBe(text);
      }),
      { ...SEEDED, numRuns: 15 },
    );
  });

  test('takes in what the cart includes, with plain line ends', () => {
    expect(through(cartText('#include a.lua\nb=2'), { 'a.lua': 'a=1\r\n' })).toBe(cartText('a=1\nb=2'));
  });

  test.each([
    ['#include no.lua', /cart.p8:4: cannot include no.lua/],
    [`--${'a'.repeat(0xffff)}`, /has 65537 characters, but this format holds only 65535/],
    [`--${Buffer.from(noise(20000)).toString('base64')}`, /compresses to \d+ bytes, but this format holds only 15616/],
    ['x=1\n__gfx__\nxyz', /cart.p8:6: this __gfx__ row has "x"/],
    ['#include a.lua', /a.lua:2: .*__gfx__/],
  ])('refuses to lose part of a cart (%#)', (code, message) => {
    expect(() => format.fromProgram(linkText(cartText(code), { 'a.lua': 's=[[\n__gfx__\n]]' }))).toThrow(message);
  });

  test('keeps its bytes when nothing changed', () => {
    const bytes = format.fromProgram(linkText(cartText('a=1 '.repeat(20))));
    expect(format.fromProgram(linkText(format.toText(bytes, 'x')), bytes)).toEqual(bytes);
  });

  test.each([0, 0.01, 0.3, 0.52, 0.53, 0.9])('is refused when cut to %d of its size', (share) => {
    const bytes = format.fromProgram(linkText(withRom(cartText('print("a long enough line")'), noise(ROM_SIZE))));
    const cut = bytes.subarray(0, bytes.length * share);
    expect(() => format.toText(cut, 'cut')).toThrow(/^cut: .*(truncated|empty)/);
  });

  test('is refused when it is a web page', () => {
    expect(() => format.toText(stringToBytes('<html>\n<p>Not found</p>\n</html>'), 'page')).toThrow(/^page: .*not a/);
  });
});

describe('.p8.png', () => {
  test.each([
    ['plain', 'a="\x87"', 'a="♥"'],
    ['old', ':c:\0\0\x03\0\0\x0d\x33\x04', 'a=1'],
    ['pxa', '\0pxa\0\x10\0\x0b\x17\x1b\xbc', 'a'.repeat(16)],
  ])('is read with %s code', (_, block, code) => {
    const { cart, source } = linkText(PNG_FORMAT.toText(pictureHolding(block), 'x'));
    expect([source.text, cart.rom[0], cart.file.text.split('\n')[1]]).toEqual([`${code}\n`, 0x1b, 'version 8']);
  });

  test('keeps the label, and the sections that the console has no room for', () => {
    const text = cartText('a=1', `${LABEL}__meta:title__\nMoth ♥\n__future__\nkept\n`);
    expect(PNG_FORMAT.toText(toPng(text), 'x')).toBe(text);
  });

  test('shows the label where the console does', () => {
    const at = (24 * 160 + 16 + 8) * 4;
    const red = pixelsOf(toPng(cartText('', LABEL))).subarray(at, at + 4);
    expect([...red].map((channel) => channel & 0xfc)).toEqual([0xfc, 0x00, 0x4c, 0xfc]);
  });

  test("keeps somebody else's picture when the code changes", () => {
    const old = pictureHolding('a=1');
    const saved = toPng(PNG_FORMAT.toText(old, 'x').replace('a=1', 'a=2'), old);
    const visible = (png: Uint8Array) => pixelsOf(png).map((channel) => channel & 0xfc);
    expect(Buffer.compare(visible(saved), visible(old))).toBe(0);
    expect(linkText(PNG_FORMAT.toText(saved, 'x')).source.text).toBe('a=2\n');
  });

  test('redraws the title on a picture of our own', () => {
    expect(Buffer.compare(toPng(cartText('--new'), toPng(cartText('--old'))), toPng(cartText('--new')))).toBe(0);
  });

  test.each([
    [encodePng({ ...SIZE, rgba: new Uint8Array(160 * 205 * 4).fill(255) }), 'the picture holds no data'],
    [encodePng({ width: 1, height: 1, rgba: new Uint8Array(4) }), 'the picture is 1x1 pixels, not 160x205'],
    [pictureHolding('\0pxa\0\x10\0\x09\x17'), 'the compressed code is truncated or damaged'],
  ])('is refused if it holds no cart (%#)', (bytes, cause) => {
    expect(() => PNG_FORMAT.toText(bytes, 'x')).toThrow(cause);
  });
});

describe('.p8.rom', () => {
  test('is the data, then the code', () => {
    const bytes = ROM_FORMAT.fromProgram(linkText(cartText('a=1', `__gfx__\n${'12'.padEnd(128, '0')}\n`)));
    expect([bytes.length, bytes[0], bytesToString(bytes.subarray(0x4300, 0x4304))]).toEqual([0x8000, 0x21, 'a=1\0']);
  });

  test.each([
    ['?"hi"', '?"hi"'],
    ['\0pxa\0\x10\0\x0b\x17\x1b\xbc', 'a'.repeat(16)],
  ])('may be code alone: %j', (block, code) => {
    expect(ROM_FORMAT.toText(stringToBytes(block), 'x')).toBe(cartText(code));
  });

  test('is refused if it is too large', () => {
    expect(() => ROM_FORMAT.toText(new Uint8Array(0x8001), 'x')).toThrow('it has 32769 bytes');
  });
});
