import fc from 'fast-check';
import { decode, encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { Block } from '../../../core/editing/grid';
import { diff } from '../../../core/editing/patch';
import { CLEAR_COLOR } from '../../../core/editing/sprites';
import { trueColorForm } from '../../../core/editing/true-color-clipboard';
import { artTargetOf, sheetSizeOf } from '../../../core/pixelbox/art/layout';
import { PictureFile, readBackup } from '../../../core/pixelbox/art/picture-file';
import { loadProjectArt, remarkOnSize } from '../../../core/pixelbox/art/project-art';
import { SheetView } from '../../../core/pixelbox/art/sheet-view';
import { diskOf, type Files, ROOT } from './memory-project';

const ART = { screen: { width: 8, height: 8 }, tileSize: { width: 1, height: 2 }, palette: [0x102030, 0xffee00] };
const CLEAR = ART.palette.length;
const PAINTS = [0x102030ff, 0xffee00ff, 0];

function pngOf(width: number, height: number, pixelAt: (at: number) => number, more = {}) {
  const view = new DataView(new ArrayBuffer(width * height * 4));
  for (let at = 0; at < width * height; at++) view.setUint32(at * 4, pixelAt(at));
  return encode({ width, height, data: new Uint8Array(view.buffer), ...more });
}

function pixelsIn(png: Uint8Array) {
  const view = new DataView(Uint8Array.from(decode(png).data).buffer);
  return Array.from({ length: view.byteLength / 4 }, (_, at) => view.getUint32(at * 4));
}

/** Goes the way of a stroke: through the editor's grid, and back as a patch. */
function paint(picture: PictureFile, ...dots: (readonly [x: number, y: number, color: number])[]) {
  const view = new SheetView();
  const { layout, data } = view.read(ART, picture.pixels, picture.path);
  const drawn = data.slice();
  for (const dot of dots)
    artTargetOf(layout)
      .editing.sprites.sheetOf(drawn, 0)
      .set(...dot);
  const changes = view.table.changesFor(picture.pixels, picture.path, diff(data, drawn));
  picture.paint(changes, 'after', sheetSizeOf(ART.tileSize));
  return changes;
}

describe('saving a tilesheet', () => {
  test('changes the painted pixels alone, whatever colours, opacity and margin the others have', () => {
    const pixel = fc.oneof(fc.constantFrom(...PAINTS, 0xabcdef00, 0x10203080), fc.integer({ min: 0, max: 0xffffffff }));
    const dot = fc.tuple(fc.nat(15), fc.nat(31), fc.nat(CLEAR));
    const pictures = fc.array(pixel, { minLength: 18 * 33, maxLength: 18 * 33 });
    fc.assert(
      fc.property(pictures, fc.uniqueArray(dot, { selector: ([x, y]) => `${x},${y}` }), (pixels, dots) => {
        const picture = new PictureFile(
          'sheet.png',
          pngOf(18, 33, (at) => pixels[at]),
        );
        paint(picture, ...dots);
        const expected = [...pixels];
        for (const [x, y, color] of dots) {
          if (color !== CLEAR || pixels[y * 18 + x] & 0xff) expected[y * 18 + x] = PAINTS[color];
        }
        expect(pixelsIn(picture.encode())).toEqual(expected);
      }),
      { seed: 10, numRuns: 30 },
    );
  });

  test("keeps an indexed picture's transparency, and gives back its very bytes after an undo", () => {
    const palette = [
      [9, 8, 7, 0],
      [1, 2, 3, 128],
      [4, 5, 6, 255],
    ];
    const bytes = encode({ width: 3, height: 1, data: Uint8Array.of(0, 1, 2), channels: 1, palette });
    const picture = new PictureFile('sheet.png', bytes);
    const changes = paint(picture, [2, 0, 1]);
    expect(pixelsIn(picture.encode())).toEqual([0x09080700, 0x01020380, 0xffee00ff]);
    picture.saved(picture.encode());
    picture.paint(changes, 'before');
    expect(picture.encode()).toEqual(bytes);
  });

  test('keeps its notes', () => {
    const picture = new PictureFile(
      'sheet.png',
      pngOf(1, 1, () => 0, { text: { Title: 'Caves' } }),
    );
    paint(picture, [0, 0, 0]);
    expect(decode(picture.encode(), { checkCrc: true }).text).toEqual({ Title: 'Caves' });
  });

  test('enlarges a small picture only for a pixel beyond its edge', () => {
    const picture = new PictureFile(
      'sheet.png',
      pngOf(2, 2, () => 0x777777ff),
    );
    expect(remarkOnSize(picture.size, ART.tileSize)).toContain('2×2, and 256 tiles take 16×32');
    paint(picture, [0, 0, 0]);
    const beyond = paint(picture, [2, 1, 1]);
    expect(decode(picture.encode())).toMatchObject({ width: 16, height: 32 });
    expect(pixelsIn(picture.encode()).slice(16, 20)).toEqual([0x777777ff, 0x777777ff, 0xffee00ff, 0]);
    picture.paint(beyond, 'before');
    expect(pixelsIn(picture.encode())).toEqual([0x102030ff, 0x777777ff, 0x777777ff, 0x777777ff]);
  });

  test('lays unsaved pixels over what another program has written, unless that is no picture', () => {
    const picture = new PictureFile(
      'sheet.png',
      pngOf(2, 1, () => 0),
    );
    paint(picture, [0, 0, 1]);
    const theirs = pngOf(2, 1, () => 0x555555ff);
    expect(() => picture.follow(theirs.subarray(0, 40))).toThrow('sheet.png: the PNG picture is truncated');
    expect([picture.follow(theirs), picture.follow(theirs)]).toEqual([true, false]);
    expect(pixelsIn(picture.encode())).toEqual([0xffee00ff, 0x555555ff]);
  });

  test('lays a backup over what another program has written since, and an undo leaves theirs', () => {
    const closed = new PictureFile(
      'sheet.png',
      pngOf(2, 1, () => 0),
    );
    paint(closed, [0, 0, 1]);
    const work = readBackup(closed.backup(), 'sheet.png');
    const picture = new PictureFile(
      'sheet.png',
      pngOf(2, 1, () => 0x555555ff),
    );
    const changes = picture.changesFor(work);
    picture.paint(changes, 'after', work.room);
    expect(pixelsIn(picture.encode())).toEqual([0xffee00ff, 0x555555ff]);
    picture.paint(changes, 'before');
    expect(pixelsIn(picture.encode())).toEqual([0x555555ff, 0x555555ff]);
  });

  test('has a backup of version 1, and refuses one of another or a stump', () => {
    const [base, edited] = [pngOf(1, 1, () => 0), pngOf(1, 1, () => 0x555555ff)];
    const backup = (version: number) => Uint8Array.of(version, 0, 0, 0, base.length, ...base, ...edited);
    expect(readBackup(backup(1), 'sheet.png').changes).toEqual([{ x: 0, y: 0, before: 0, after: 0x555555ff }]);
    for (const bytes of [backup(2), Uint8Array.of(1, 0)]) {
      expect(() => readBackup(bytes, 'sheet.png')).toThrow('sheet.png: the backup of its unsaved pixels is damaged');
    }
  });

  test('is objected to where it would lose depth', () => {
    const deep = encode({ width: 1, height: 1, data: Uint16Array.of(1, 2, 3, 4), depth: 16 });
    expect(new PictureFile('sheet.png', deep).objection).toContain('16 bits');
    expect(
      new PictureFile(
        'sheet.png',
        pngOf(1, 1, () => 0),
      ).objection,
    ).toBeUndefined();
  });
});

test('copied pixels keep their colours where those have other numbers', () => {
  const text = trueColorForm([0xff0000, 0x00fa00, CLEAR_COLOR], 2).write({ block: new Block(3, 1, (x) => x) })!;
  const pasted = trueColorForm([0x00ff00, CLEAR_COLOR, 0xff0000], 1).read(text);
  expect([...pasted!.block.values]).toEqual([2, 0, 1]);
});

describe("the project's palette and tile size", () => {
  const load = (settings: object, files: Files = {}) => {
    const text = JSON.stringify({ screen: ART.screen, ...settings }).replace(/"(palette|tileSize)":/g, '\n$&');
    return loadProjectArt(ROOT, diskOf({ 'project.pixelbox': text, ...files }));
  };

  test('come from the settings, or from the picture that they name', async () => {
    expect(await load({ palette: ['#f80', '#102030', 'rgb(1, 2, 3)'], tileSize: [4, 6] })).toMatchObject({
      palette: [0xff8800, 0x102030, 0x010203],
      tileSize: { width: 4, height: 6 },
    });
    const files = { 'assets/inks.png': pngOf(3, 1, (at) => [0x112233ff, 0, 0x445566ff][at]) };
    expect((await load({ palette: { file: 'inks', colors: ['#000'] } }, files)).palette).toEqual([0x112233, 0x445566]);
  });

  test.each([
    [{ palette: ['#000', 'sky'] }, 'project.pixelbox:2: colour 1, "sky", is not'],
    [{ palette: [], tileSize: [8, 'x'] }, 'project.pixelbox:3: "tileSize.1" must be a whole number'],
    [{ palette: [], tileSize: [8, 129] }, 'project.pixelbox:3: the editors take tiles of up to 128'],
    [{ palette: { file: 'inks' } }, 'assets/inks.png: no such file'],
    [{ palette: { file: '../inks' } }, 'it is not within assets/'],
  ])('%j is named', (settings, message) => expect(load(settings)).rejects.toThrow(message));
});
