// The map editor's way from a page's stroke to the text of maps.json, without VS Code.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { applyEdits } from '../../core/cart/edits';
import { SourceFile } from '../../core/cart/source';
import { CELL_FLAGS, FLIP_V, PLACED, TURN } from '../../core/editing/cells';
import { applyPatch, diff } from '../../core/editing/patch';
import { encodePng } from '../../core/media/png';
import { artTargetOf } from '../../core/pixelbox/art/layout';
import { MapsView } from '../../core/pixelbox/art/maps-view';
import { readPixels } from '../../core/pixelbox/art/picture-file';
import { loadProjectArt, pictureFileOf, readPictureFile } from '../../core/pixelbox/art/project-art';
import { PageFeed } from '../../extension/editors/page-feed';
import { diskOf, ROOT } from '../core/pixelbox/memory-project';

const TileMap = createRequire(import.meta.url)('pixelbox/TileMap');

const SETTINGS = '{"screen": {"width": 8, "height": 8}, "tileSize": [1, 1], "palette": ["#000"]}';
const CAVE = '{ "name":"c\\u0061ve", "w":2,"h":1, "data":"#$#$", "mine":1.0 }';
const TOWER = '{"w": 1, "h": 2, "name": "tower", "sheet": "", "data": "!!!!"}';
const listOf = (...maps: string[]) => `{"_type": "maps", "maps": [\r\n${maps.join(',\r\n')}\r\n]}`;

function editorOn(maps: string, settings = SETTINGS) {
  const sheet = encodePng({ width: 1, height: 1, rgba: new Uint8Array(4) });
  const files = { 'project.pixelbox': settings, 'assets/tilesheet.png': sheet, maps };
  const [disk, view] = [diskOf(files), new MapsView()];
  const file = () => new SourceFile('maps.json', files.maps);
  const pictureOf = async (asset) => readPixels(await readPictureFile(pictureFileOf(ROOT, asset), disk), asset);
  let page;
  let id = 0;
  const feed = new PageFeed(
    {
      stored: { path: 'maps.json' },
      read: async () => view.read(file(), await loadProjectArt(ROOT, disk), pictureOf),
      apply: async (patch) => void (files.maps = applyEdits(files.maps, view.editsFor(file(), patch))),
    },
    {
      reopened: (opened) => (page = structuredClone(opened)),
      documentChanged: ({ patch, damage }) => (page = { ...page, damage, data: applyPatch(page.data, patch) }),
      show() {},
    },
  );
  return {
    files,
    view,
    update: () => feed.update(),
    open: async () => (page = structuredClone(await feed.open())),
    shown: () => page.layout.maps,
    damage: () => page.damage.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    stamp(x, y, cell) {
      const drawn = page.data.slice();
      artTargetOf(page.layout).editing.map!.gridOf(drawn, 0).set(x, y, cell);
      return feed.edit({ id: ++id, patch: diff(page.data, drawn), generation: page.generation });
    },
  };
}

test("a stamp reaches the package's TileMap, and the other maps keep their text", async () => {
  const editor = editorOn(listOf(CAVE, TOWER));
  editor.view.chosen = 1;
  await editor.open();
  await editor.stamp(0, 1, PLACED | FLIP_V | TURN | CELL_FLAGS[0].bit | 200);
  await editor.stamp(0, 0, PLACED);
  const saved = JSON.parse(editor.files.maps).maps[1];
  expect(new TileMap().load(saved).items[0]).toMatchObject([
    { sprite: 0, flipR: false },
    { sprite: 200, flipH: false, flipV: true, flipR: true, flagA: true, flagB: false },
  ]);
  expect(editor.files.maps.replace(saved.data, '!!!!')).toBe(listOf(CAVE, TOWER));
});

test('broken settings are named, nothing is written meanwhile, and mending them is enough', async () => {
  const broken = '{\n"screen": }';
  const editor = editorOn(listOf(CAVE), broken);
  const setTo = (text) => ((editor.files['project.pixelbox'] = text), editor.update());
  await expect(editor.open()).rejects.toThrow('project.pixelbox:2: not valid JSON');
  await setTo(SETTINGS);
  expect(editor.shown().labels).toEqual(['cave']);
  await setTo(broken);
  expect(editor.damage()).toEqual(['/game/project.pixelbox:2: not valid JSON: value expected']);
  await expect(editor.stamp(0, 0, 0)).rejects.toThrow('project.pixelbox:2');
  expect(editor.files.maps).toBe(listOf(CAVE));
  await setTo(SETTINGS);
  await editor.stamp(0, 0, 0);
  expect([editor.damage(), editor.files.maps]).toEqual([[], listOf(CAVE.replace('#$', '!!'))]);
});

test.each([
  ['breaks its map', listOf(CAVE.replace('#$#$', '#$#')), 'maps.json:2: Map "cave": its data ends in the middle'],
  ['stops being JSON', listOf(CAVE).slice(0, -1), 'maps.json:3: not valid JSON'],
  ['loses a letter', listOf(CAVE, TOWER.replace('tower', 't\ufffdwer')), 'maps.json:3: a letter here is not UTF-8'],
  ['puts another map first', listOf(TOWER, CAVE), 'the last stroke was left out'],
])('a stroke is turned down if the file %s before it arrives', async (_, text, message) => {
  const editor = editorOn(listOf(CAVE));
  await editor.open();
  editor.files.maps = text;
  await expect(editor.stamp(0, 0, 0)).rejects.toThrow(message);
  expect(editor.files.maps).toBe(text);
});

test('the editor stays with its map as the list changes, and turns to the one that an undo changes', async () => {
  const editor = editorOn(listOf(CAVE));
  await editor.open();
  editor.files.maps = listOf(TOWER, CAVE);
  await editor.update();
  expect(editor.shown()).toMatchObject({ labels: ['tower', 'cave'], chosen: 1 });
  editor.files.maps = listOf(TOWER.replace('!!', '##'), CAVE);
  editor.view.turnsToChange = true;
  await editor.update();
  expect(editor.shown()).toMatchObject({ chosen: 0, size: { width: 1, height: 2 } });
});

test('a missing tilesheet is named, and the usual one stands in', async () => {
  const editor = editorOn(listOf(TOWER.replace('""', '"art/stone"')));
  await editor.open();
  expect(editor.damage()).toEqual(['maps.json:2: The tilesheet assets/art/stone.png cannot be shown: no such file']);
  expect(editor.shown().sheet).toBe('tilesheet.png');
});
