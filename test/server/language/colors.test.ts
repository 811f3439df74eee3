import { expect, test } from 'vitest';
import type { Color, ColorInformation, ColorPresentation } from 'vscode-languageserver';
import { cart, startEditor } from './editor';
import { tic80Block, tic80Cart } from './explaining';

const hexOf = ({ red, green, blue }: Color) =>
  Buffer.from([red, green, blue].map((level) => Math.round(level * 255))).toString('hex');

function colorOf(hex: string): Color {
  const [red, green, blue] = [...Buffer.from(hex, 'hex')].map((level) => level / 255);
  return { red, green, blue, alpha: 1 };
}

async function start(files = {}) {
  const { connection, type } = await startEditor(files);
  async function ask(name: string, text: string) {
    const { textDocument } = await type(name, text);
    const colors = await connection.sendRequest<ColorInformation[]>('textDocument/documentColor', { textDocument });
    return { textDocument, colors };
  }
  return {
    async swatches(name: string, text: string) {
      const lines = text.split('\n');
      return (await ask(name, text)).colors.map(
        ({ range: { start, end }, color }) =>
          `${lines[start.line].slice(start.character, end.character)} ${hexOf(color)}`,
      );
    },
    /** Picks a colour for the last swatch. */
    async pick(code: string, hex: string) {
      const { textDocument, colors } = await ask('a.p8', cart(code));
      const { range } = colors.at(-1)!;
      const params = { textDocument, range, color: colorOf(hex) };
      const [{ textEdit }] = await connection.sendRequest<ColorPresentation[]>(
        'textDocument/colorPresentation',
        params,
      );
      return (
        code.slice(0, textEdit!.range.start.character) + textEdit!.newText + code.slice(textEdit!.range.end.character)
      );
    },
  };
}

test('marks the colours that are written as numbers', async () => {
  const { swatches } = await start();
  const code = 'c=3 cls(c) cls(1+1) circ(1,2,3)\n?"🐱",1,2,hurt and 8 or 7\npal({129},1)\nline(5,6,0x1c)';
  expect(await swatches('a.p8', cart(code))).toEqual(['8 ff004d', '7 fff1e8', '129 111d35', '0x1c 29adff']);
});

test('marks each file with its own colours, once', async () => {
  const text = cart('cls(1)\n#include lib.lua\n#include lib.lua');
  const { swatches } = await start({ 'a.p8': text, 'lib.lua': 'cls(8)' });
  expect(await swatches('a.p8', text)).toEqual(['1 1d2b53']);
  expect(await swatches('lib.lua', 'cls(8)')).toEqual(['8 ff004d']);
  expect(await swatches('other.lua', 'cls(8)')).toEqual([]);
});

test("takes a TIC-80 cart's palette, and leaves -1 unmarked", async () => {
  const { swatches } = await start();
  const palette = tic80Block('PALETTE', `000:${'000000123456'.padEnd(96, '0')}`);
  expect(await swatches('a.lua', tic80Cart('cls(1) spr(1,0,0,-1)', palette))).toEqual(['1 123456']);
});

test('picks the nearest colour that the argument can have', async () => {
  const { pick } = await start();
  expect(await pick('cls(1)', 'f01040')).toBe('cls(8)');
  expect(await pick('cls(1)', 'a8e72e')).toBe('cls(10)');
  expect(await pick('pal(1,2,1)', 'a8e72e')).toBe('pal(1,138,1)');
  expect(await pick('pal(1,-15,1)', '111d35')).toBe('pal(1,-15,1)');
  expect(await pick('color(0x7c)', 'ff004d')).toBe('color(0x78)');
  expect(await pick('color(0x1001.5a5a)', 'ff004d')).toBe('color(0x1008.5a5a)');
});
