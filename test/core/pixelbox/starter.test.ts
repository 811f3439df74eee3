import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readPixels } from '../../../core/pixelbox/art/picture-file';
import { loadProjectArt } from '../../../core/pixelbox/art/project-art';
import { starterProject } from '../../../core/pixelbox/starter';
import { projectTypes } from '../../../core/pixelbox/types/project-types';
import { diskOf, ROOT } from './memory-project';

const require = createRequire(import.meta.url);
const TileMap = require('pixelbox/TileMap');

const NAME = 'Moth & </title> "2"';
const files = Object.fromEntries(starterProject(NAME, 'abcdefgh12345678'));
const textOf = (path: string) => new TextDecoder().decode(files[path]);

test('its name stays text, and it asks for the package that we test with', () => {
  expect(JSON.parse(textOf('project.pixelbox')).name).toBe(NAME);
  expect(textOf('index.html')).toContain('<title>Moth &amp; &lt;/title> "2"</title>');
  expect(JSON.parse(textOf('package.json'))).toMatchObject({
    name: 'moth-title-2',
    dependencies: { pixelbox: require('pixelbox/package.json').version },
  });
});

test('its tilesheet is whole, and in the colours of its palette', async () => {
  const { palette, tileSize } = await loadProjectArt(ROOT, diskOf(files));
  const { width, height, values } = readPixels(files['assets/tilesheet.png'], 'tilesheet.png');
  expect([width, height, palette.length]).toEqual([16 * tileSize.width, 16 * tileSize.height, 16]);
  const used = new Set([...values].filter((pixel) => pixel !== 0).map((pixel) => pixel >>> 8));
  expect(used.size).toBeGreaterThan(8);
  expect(palette).toEqual(expect.arrayContaining([...used]));
});

test('the firefly gathers a berry, and stops at a wall', () => {
  TileMap.loadBank(JSON.parse(textOf('assets/maps.json')));
  const [shown, game, ignore] = [{}, {}, () => {}];
  const globals = {
    ...Object.fromEntries(['paper', 'pen', 'cls', 'draw'].map((name) => [name, ignore])),
    exports: game,
    getMap: TileMap.getMap,
    btn: {},
    sprite: (_, x) => (shown.x = x),
    print: (text) => (shown.text = text),
  };
  runInNewContext(textOf('src/main.js'), globals);
  game.update();
  expect(shown).toEqual({ x: 56, text: 'berries: 6' });
  globals.btn = { right: true };
  for (let frame = 0; frame < 100; frame++) game.update();
  expect(shown).toEqual({ x: 112, text: 'berries: 5' });
});

test('its code type-checks against the declarations, and wrong uses do not', async () => {
  const { text, problems } = await projectTypes(ROOT, diskOf(files));
  const texts = {
    '/api.d.ts': readFileSync('declarations/pixelbox.d.ts', 'utf8'),
    '/project.d.ts': text,
    '/main.js': textOf('src/main.js'),
    '/uses.js': `const map = getMap('garden').setTilesheet(assets.tilesheet);
      draw(map.copy(0, 0, assets.maps.maps[0].w, settings.tileSize.height));
      draw(assets.hero);
      map.get(0, 0).flagC;
      sprite(assets.palette);`,
  };
  const options = { checkJs: true, strict: false, types: [], lib: ['lib.es2020.d.ts', 'lib.dom.d.ts'] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts[path] ?? ts.sys.readFile(path);
  const program = ts.createProgram(Object.keys(texts), options, host);
  const faults = Object.keys(texts).flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
  expect(problems).toEqual([]);
  expect(faults.map(({ file, start, length }) => file!.text.slice(start, start! + length!))).toEqual([
    'hero',
    'flagC',
    'assets.palette',
  ]);
});
