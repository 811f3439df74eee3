// The limits of docs/limits.md, but for those of imports.
import { deflateSync, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { joinBytes } from '../../core/cart/bytes';
import { MEGABYTE } from '../../core/cart/limits';
import { CartError, UnreadableFile } from '../../core/cart/problem';
import { SourceFile } from '../../core/cart/source';
import { decodeText, encodeText } from '../../core/cart/text';
import { createMachine } from '../../core/consoles/machines';
import { versionOf } from '../../core/consoles/pico8/formats/sections';
import { openCart, openCartText } from '../../core/consoles/registry';
import { tic80 } from '../../core/consoles/tic80/console';
import { guessJs } from '../../core/js/syntax/guess';
import { parseFixed } from '../../core/lua/runtime/fixed/text';
import { NO_INPUT } from '../../core/machine/input';
import { MemoryHost } from '../../core/machine/memory-host';
import { readRecording } from '../../core/machine/recording';
import { decodePng } from '../../core/media/png';
import { pngOf } from '../../core/media/png-chunks';
import { HEADER, output } from './consoles/pico8/machine/play';
import { Game, tmx } from './import/support';
import { traces } from './js/running';
import { lua } from './lua/library/run';

/** The first of the files is the cart. */
function open(files: Record<string, string | Uint8Array>) {
  const read = (path: string) => (typeof files[path] === 'string' ? encodeText(files[path]) : files[path]);
  return openCart(Object.keys(files)[0], read).program;
}
const comment = (length: number) => `--${'x'.repeat(length)}\n`;
const bin = (code: string[]) => JSON.stringify({ version: 4, code, rom: {} });

test.each([
  ['a.p8', () => new Uint8Array(8 * MEGABYTE + 1), 'too large: Cartwright takes a cart of at most 8 MB'],
  ['a.p8', () => `${HEADER}__gfx__${'\n'.repeat(200_000)}`, 'too many lines: Cartwright takes at most 200,000'],
  ['a.lua', () => `x=1${'\r'.repeat(200_000)}`, 'too many lines'],
  ['a.rcn.json', () => bin(['x\n'.repeat(200_000)]), 'too many lines'],
  ['a.p8', () => HEADER + comment(2 * MEGABYTE), 'too much code: Cartwright takes at most 2 MB'],
  ['a.lua', () => comment(2 * MEGABYTE), 'too much code'],
  ['a.rcn.json', () => bin([comment(2 * MEGABYTE)]), 'too much code'],
  ['a.tic', () => joinBytes(Array(5000).fill(Uint8Array.of(30, 0, 0, 0))), 'not a TIC-80 cart: it has too many chunks'],
])('%s is refused (case %#)', (path, content, reason) => {
  const opening = () => open({ [path]: content() });
  expect(opening).toThrow(expect.objectContaining({ file: path, reason: expect.stringContaining(reason) }));
});

describe('includes', () => {
  const excesses = ({ problems }: ReturnType<typeof open>) =>
    problems
      .filter(({ code }) => code === 'include-limit')
      .map(({ file, line, message }) => `${file}:${line}: ${message}`);

  test('are followed 64 deep', () => {
    const chain = Array.from({ length: 5000 }, (_, at) => [`${at}.lua`, `#include ${at + 1}.lua\n`]);
    expect(excesses(open({ 'a.p8': `${HEADER}#include 0.lua`, ...Object.fromEntries(chain) }))).toEqual([
      '63.lua:1: cannot include 64.lua: includes are nested more than 64 deep',
    ]);
  });

  test.each([
    [comment(MEGABYTE), 'a.p8:5: cannot include b: too much code: Cartwright takes at most 2 MB'],
    [
      `${HEADER}__meta:x__\n${comment(MEGABYTE)}`,
      'a.p8:11: cannot include b: the included files come to more than 8 MB',
    ],
  ])('cannot multiply a file (case %#)', (b, message) => {
    const program = open({ 'a.p8': HEADER + '#include b\n'.repeat(1000), b });
    expect(excesses(program)).toEqual([message]);
    expect(program.source.text).toBe('');
  });

  test('modules share one limit, and each counts once', () => {
    const large = comment(1.5 * MEGABYTE);
    const { problems } = open({ 'a.lua': 'require "b" require "b"\nrequire "c"', 'b.lua': large, 'c.lua': large });
    expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining("'c': too much code") }]);
  });
});

describe('unpacking', () => {
  const header = (side: number) => ({ name: 'IHDR', data: Uint8Array.of(0, 0, 0, side, 0, 0, 0, side, 8, 0, 0, 0, 0) });
  const pixel = { name: 'IDAT', data: zlibSync(Uint8Array.of(0, 7)) };
  const bomb = zlibSync(new Uint8Array(5 * MEGABYTE), { level: 1 });
  const junk = new Uint8Array(MEGABYTE);

  test.each([
    ['more pixels than it has', [header(1), { name: 'IDAT', data: bomb }]],
    ['junk after its pixels', [header(1), pixel, { name: 'IDAT', data: junk }]],
    ['no pixels', [header(0), { name: 'IDAT', data: zlibSync(new Uint8Array()) }]],
    ['its header late', [pixel, header(1)]],
    ['endless chunks', [header(1), pixel, ...Array(20_000).fill({ name: 'noNe', data: new Uint8Array() })]],
  ])('a picture with %s is refused', (_, chunks) => {
    expect(() => decodePng(pngOf(chunks), 'p')).toThrow(UnreadableFile);
  });

  test("a picture's colour profile and second header are never looked at", () => {
    const profile = { name: 'iCCP', data: encodeText('a\0\0not zlib') };
    expect([...decodePng(pngOf([header(1), header(200), profile, pixel]), 'p').rgba]).toEqual([7, 7, 7, 255]);
  });

  test('a TIC-80 cart that unpacks to more than the console holds is refused, not cut short', () => {
    const data = zlibSync(encodeText('x'.repeat(MEGABYTE)));
    const chunk = joinBytes([Uint8Array.of(16, data.length, data.length >> 8, 0), data]);
    expect(() => open({ 'a.tic': chunk })).toThrow('its code does not decompress');
    expect(() => open({ 'a.png': pngOf([header(1), { name: 'caRt', data: bomb }]) })).toThrow('does not decompress');
  });

  test("junk after a layer's tiles is refused", () => {
    const data = Buffer.concat([deflateSync(new Uint8Array(4)), junk]).toString('base64');
    const map = tmx(1, 1, `<layer name="a"><data encoding="base64" compression="zlib">${data}</data></layer>`);
    expect(() => new Game().plan('a.tmx', map)).toThrow('the compressed data is truncated or damaged');
  });
});

describe('code', () => {
  test.each([
    ['brackets', `x=${'('.repeat(201)}1${')'.repeat(201)}`, 'too many syntax levels'],
    ['blocks', `${'do '.repeat(201)}${'end '.repeat(201)}`, 'too many syntax levels'],
    ['fields', `x=x${'.x'.repeat(502)}`, 'too many syntax levels'],
    ['arguments', `type(1${',1'.repeat(10_000)})`, 'too many registers'],
    ['parameters', `function f(a${',a'.repeat(10_000)}) end`, 'too many registers'],
  ])('Lua with too many %s does not compile', (_, code, message) => {
    expect(() => lua(code)).toThrow(message);
    expect(() => output(code)).toThrow(message);
  });

  test.each([`${'{'.repeat(2000)}${'}'.repeat(2000)}`, `Math${'?.a'.repeat(20_000)}`])(
    'JavaScript that is too deep for the stack is at fault itself (case %#)',
    (code) => expect(() => traces(code, true)).toThrow(CartError),
  );

  test.each(['/*', '@', '"'])(
    'the structure of JavaScript is guessed past a few lines of %s, but not many',
    (fault) => {
      const guessed = (lines: number) => guessJs(`${`${fault}\n`.repeat(lines)}function a() {}`, {}).body.at(-1)?.type;
      expect([guessed(3), guessed(190_000)]).toEqual(['FunctionDeclaration', undefined]);
    },
  );

  test('load takes no more code than a cart may have', () => {
    expect(lua('print(load((" "):rep(2^21+1),"=text"))')).toBe(
      'nil text:1: too much code: Cartwright takes at most 2 MB',
    );
  });

  test('a text that nearly spells a number is given up in one pass', () => {
    expect(lua('print(tonumber("1"..(" "):rep(2^21).."x"))')).toBe('nil');
    expect(['1', ' '].map((filler) => parseFixed(`${filler.repeat(2 ** 21)}x`))).toEqual([undefined, undefined]);
  });

  test.each([
    ['1', 'f'],
    ['0x1', '..'],
  ])('a malformed number that begins with %s is refused in one pass', (start, end) => {
    const code = `x=${start}${'1'.repeat(2 ** 20)}${end}`;
    expect(() => lua(code)).toThrow('malformed number');
    expect(() => output(`${code}.1.1`)).toThrow('malformed number');
  });

  test('a header that trails off in spaces is read in one pass', () => {
    expect(versionOf(`pico-8 cartridge${' '.repeat(2 ** 20)}x\nversion 7\n`)).toBe(7);
    expect(versionOf(`pico-8 cartridge${' '.repeat(2 ** 20)}x\n`)).toBe(versionOf(''));
  });

  test('a Raccoon bin of very many lines is stored', () => {
    const { format, program } = openCartText(new SourceFile('a.rcn.json', 'a();\n'.repeat(150_000)), () => undefined);
    expect(JSON.parse(decodeText(format.fromProgram(program))).code.length).toBeGreaterThanOrEqual(150_000);
  });

  test('a string may be as long as the heap is large', () => {
    expect(lua('print(#("x"):rep(2^25),pcall(string.rep,"x",2^26+1))')).toBe('33554432 false out of memory');
  });

  test.each([
    ['equal strings', 'local s,t=("x"):rep(2^20),{} for i=1,1000 do t[i]=s:upper() end'],
    ['loaded chunks', 'local t,code={},(" "):rep(2^16) for i=1,200 do t[i]=load(code) end'],
    ['coroutines', 'local t={} for i=1,1e6 do t[i]=coroutine.create(print) end'],
  ])('a heap of %s is stopped', (_, code) => expect(() => lua(code)).toThrow('not enough memory'));

  test.each(['select(1,...)', 'table.pack(...)', 'table.unpack({},1,16000)'])(
    'the host gets a turn during a short loop of %s on a long list',
    (call) => {
      const code = `function TIC() (function(...) for i=1,400 do ${call} end end)(table.unpack({},1,16000)) end`;
      const machine = createMachine(tic80, open({ 'a.lua': code }), { host: new MemoryHost(), seed: 0 });
      expect(machine.run(NO_INPUT).kind).toBe('busy');
    },
  );

  test('more elements than a table can hold are not moved', () => {
    expect(() => lua('table.move({1},1,2^40,2)')).toThrow('too many elements to move');
  });

  test('joining stops at the first gap', () => {
    expect(() => lua('table.concat(setmetatable({"a"},{}),"",1,2^62)')).toThrow('invalid value (nil) at index 2');
  });
});

test.each([new Uint8Array(32 * MEGABYTE + 1), new Uint8Array(1_000_000).fill(10)])(
  'a recording is refused (case %#)',
  (bytes) => expect(() => readRecording(bytes, 'r', [])).toThrow('r: too large: a recording has at most 32 MB'),
);
