import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeText } from '../../../../../core/cart/text';
import { checkProgram } from '../../../../../core/check/check-program';
import { likelihoodOf } from '../../../../../core/consoles/registry';
import { BANK, bytesOf, ROM_SIZE } from '../../../../../core/consoles/tic80/banks';
import { tic80 } from '../../../../../core/consoles/tic80/console';
import { romEdits } from '../../../../../core/consoles/tic80/formats/rom-edits';
import { withRom } from './with-rom';
import { block, link, load, store } from './carts';

const wave = (row: number, digits: string) => `00${row}:${digits.padEnd(32, '0')}`;
const CART = `x=1\n${block('WAVES', wave(0, '12'), wave(2, 'F'))}${block('PALETTE', `000:${'ab'.padEnd(96, '0')}`)}`;
const problems = (text: string, files = {}, path?: string) =>
  checkProgram(tic80, link(text, files, path)).map(
    ({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`,
  );

describe('a text cart', () => {
  test.each(['\n', '\r\n', '\r', ' \n'])('reads with the line end %j', (lineEnd) => {
    const { cart, source } = link(CART.replaceAll('\n', lineEnd));
    const waves = bytesOf(cart.rom, 0, BANK.waveforms);
    expect([waves[0], waves[32], bytesOf(cart.rom, 0, BANK.palettes)[0]]).toEqual([0x21, 0x0f, 0xab]);
    expect([source.text.trim(), cart.problems]).toEqual(['x=1', []]);
  });

  test.each([
    [block('WAVES', wave(0, 'g')), '3 warning damaged-data'],
    [block('WAVES', '000:12'), '3 warning damaged-data'],
    [block('WAVES', `016:${'0'.repeat(32)}`), '3 warning damaged-data'],
    [block('WAVES', wave(1, '1'), wave(1, '2')), '4 warning damaged-data'],
    [`-- <WAVES>\n-- ${wave(0, '1')}`, '2 warning damaged-data'],
    [block('MAP') + block('MAP'), '5 warning damaged-data'],
    ['-- <3\ny=2', '2 warning code-cut-short'],
  ])('reports the line of %j', (rest, expected) => expect(problems(`x=1\n${rest}`)).toEqual([`a.lua:${expected}`]));

  test.each([
    ['a.lua', CART, 'cart'],
    ['a.lua', '-- script: lua\n', 'maybe'],
    ['a.lua', 'x=1 function TIC ()end', 'maybe'],
    ['a.lua', 'TIC=function()end', 'maybe'],
    ['a.lua', '-- function TIC()\nfunction TICK()end\n-- <TODO>\n-- script: build.sh', 'no'],
    ['a.js', '// script: js\n', 'maybe'],
    ['a.js', 'function TIC(){}', 'no'],
  ])('%s with %j is a cart: %s', (path, text, expected) => expect(likelihoodOf(path, encodeText(text))).toBe(expected));

  test('in another language is not checked as Lua', () => {
    expect(problems('// script: squirrel\nlocal a = require("x");', {}, 'a.tic')).toEqual([]);
  });
});

describe('romEdits', () => {
  test('changes, adds and removes single rows, and puts a new block in its place', () => {
    const rom = link(CART).cart.rom.slice();
    expect(romEdits(CART, rom)).toEqual([]);
    bytesOf(rom, 0, BANK.waveforms).fill(0, 0, 16).fill(0x43, 16, 17).fill(0x0e, 32, 33);
    bytesOf(rom, 2, BANK.waveforms)[0] = 5;
    const waves = block('WAVES', wave(1, '34'), wave(2, 'e')) + block('WAVES2', wave(0, '5'));
    expect(withRom(CART, rom)).toBe(CART.replace(/-- <WAVES>[^]*WAVES>\n\n/, waves));
  });

  test('gives a text that reads as the rom', () => {
    const texts = fc.constantFrom(CART, CART.replaceAll('\n', '\r\n'), CART.trimEnd(), 'x=1');
    fc.assert(
      fc.property(texts, fc.array(fc.tuple(fc.nat(ROM_SIZE - 1), fc.nat(255))), (text, pokes) => {
        const rom = link(text).cart.rom.slice();
        for (const [at, byte] of pokes) rom[at] = byte;
        const { cart, source } = link(withRom(text, rom));
        expect([Buffer.from(cart.rom).equals(rom), source.text, cart.problems]).toEqual([true, 'x=1', []]);
      }),
      { numRuns: 20 },
    );
  });
});

describe('modules', () => {
  const files = { 'lib/a.lua': 'return require"b" -- end', 'b/init.lua': 'require("lib.a")', 'c.lua': 'x=\n)' };

  test('are found through each other, but not in comments, strings or longer expressions', () => {
    const code = 'require "lib.a" --require "c"\ns="require\'c\'" t.require("c") require("c"..s) require "math"';
    const { modules, includes, problems } = link(code, files);
    expect(modules!.map((module) => module.files[0].path)).toEqual(['lib/a.lua', 'b/init.lua']);
    expect([includes.length, problems]).toEqual([3, []]);
  });

  test('are checked, and a missing one is a warning unless the cart is prepared for it', () => {
    expect(problems('require "c"\nrequire "gone"\npcall(require,"extra")', files)).toEqual([
      'a.lua:2 warning missing-module',
      'c.lua:2 error syntax',
    ]);
  });

  test('go into a new binary cart after its tags, and stay out of one that is being edited', () => {
    const code = '-- title: t\nrequire "lib.a"';
    const fresh = store('a.tic', code, undefined, files);
    expect(load(fresh).source.text).toBe(
      '-- title: t\npackage.preload["lib.a"]=function(...)\nreturn require"b" -- end\nend\n\n' +
        'package.preload["b"]=function(...)\nrequire("lib.a")\nend\n\nrequire "lib.a"',
    );
    expect(load(fresh).includes).toEqual([]);
    expect(load(store('a.tic', code, fresh, files)).source.text).toBe(code);
  });
});
