// One file, so that esbuild starts once.
import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { decodeText } from '../../../core/cart/text';
import { SourcePlaces, withSourceMap } from '../../../core/pixelbox/run/source-places';
import { parseStack } from '../../../core/pixelbox/run/stack';
import { startEsbuild } from '../../../server/pixelbox/esbuild';
import type { Files } from '../../core/pixelbox/memory-project';
import { cartwright, filesIn, project } from '../cli/project';
import { build, projectOnDisk, settingsWith, starterFiles, WASM, write } from './project-on-disk';

/** A stand-in for the package, which is quick to bundle and needs no browser. */
const PACKAGE = {
  'project.pixelbox': settingsWith({ AudioManager: false }),
  'node_modules/pixelbox/package.json': '{}',
  'node_modules/pixelbox/bootstrap.js': `window.data = __PROJECT_DATA__;\nwindow.main = require('../../src/main.js');`,
};

const small = (files: Files) => projectOnDisk({ ...PACKAGE, ...files }, []);
const messages = (root: string, failures: { message: string }[]) =>
  failures.map(({ message }) => message.replace(root, ''));

function run(code: Uint8Array) {
  const window = {};
  runInNewContext(decodeText(code), { window }, { filename: 'game' });
  return window;
}

async function play(files: Files) {
  const root = small(files);
  const game = await build(root);
  expect(game.errors).toBeUndefined();
  return { root, game, ...run(game.site.get('build/index.js')) };
}

beforeAll(() => startEsbuild(WASM));

test('the starter builds with the real package, without a warning, and nothing is written', async () => {
  const root = projectOnDisk();
  const before = readdirSync(root, { recursive: true });
  const game = await build(root);
  expect(game.warnings).toEqual([]);
  expect([...game.site.keys()].sort()).toEqual([
    'assets/maps.json',
    'assets/palette.png',
    'assets/tilesheet.png',
    'build/index.js',
    'build/styles.css',
    'index.html',
  ]);
  expect(decodeText(game.site.get('build/index.js')).match(/.*__USE_\w+__.*/)?.[0]).toBeUndefined();
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});

test('modules load as they do with browserify', async () => {
  const { main } = await play({
    'src/main.js': `import { two } from './two';
      export const all = [two, require('./data'), require('./a.frag'), require('Texture'), require('lib'), global === window];
      class Child {}; require('util').inherits(Child, Array); export const isArray = new Child() instanceof Array;`,
    'src/two/index.js': '\ufeffexport const two = 2;\r\n',
    'src/data.json': '[3]',
    'src/a.frag': 'shader',
    'node_modules/pixelbox/Texture/index.js': 'module.exports = "texture"',
    'node_modules/lib/package.json': '{"main": "node.js", "browser": {"./node.js": "./web.js", "fs": false}}',
    'node_modules/lib/web.js': 'require("fs"); module.exports = "web"',
  });
  expect(JSON.stringify([main.all, main.isArray])).toBe('[[2,[3],"shader","texture","web",true],true]');
});

test("the first versions' bootstrap gets its data, and a custom loader is found", async () => {
  const root = small({
    'project.pixelbox': settingsWith({ AudioManager: false }, { loader: { custom: "it's.js" } }),
    "src/it's.js": 'module.exports = "loader"',
    'node_modules/pixelbox/boostrap.js': `window.data = require('./projectData.json');
      window.loader = require('../../src/' + __CUSTOM_LOADER__);`,
  });
  rmSync(`${root}node_modules/pixelbox/bootstrap.js`);
  const { data, loader } = run((await build(root)).site.get('build/index.js'));
  expect([data.settings.name, loader]).toEqual(['Garden', 'loader']);
});

test('what only fails when its line runs is a warning', async () => {
  const { root, game, main } = await play({
    'src/main.js': 'const a = 1;\nexport function never() { a = 2; }\nexport const b = a;',
  });
  expect(main.b).toBe(1);
  expect(messages(root, game.warnings)).toEqual(['src/main.js:2: Cannot assign to "a" because it is a constant']);
});

test('`export` and `exports` may be mixed in a file, as with Babel', async () => {
  const { game, main } = await play({ 'src/main.js': 'export const lives = 3;\nexports.update = () => lives;' });
  expect([main.lives, main.update(), game.warnings]).toEqual([3, 3, []]);
});

test('a module is found in another case, as on Windows and macOS', async () => {
  const { main } = await play({
    'src/main.js': "exports.bat = require('./Foes/Bat');",
    'src/foes/bat.js': 'exports.wings = 2;',
  });
  expect(Object.keys(main.bat)).toEqual(['wings']);
});

test('an error leads back to its line, in the player and in a debugger', async () => {
  const { root, game, main } = await play({
    'src/main.js': "exports.update = function () {\n  require('./é #%20')();\n};",
    'src/é #%20.js': "module.exports = function hit() {\n\n  require('lib')(null);\n};",
    'node_modules/lib/index.js': 'module.exports = (x) => x.y;',
  });
  const error = await (async () => main.update())().catch((thrown) => thrown);
  const places = new SourcePlaces(game);
  const calls = places.callsOf(parseStack(error.stack, (url) => (url === 'game' ? 'build/index.js' : undefined)));
  const files = ['node_modules/lib/index.js', 'src/é #%20.js', 'src/main.js'].map((path) => root + path);
  expect(calls.map(({ place }) => [place.file, place.line])).toEqual([
    [files[0], 1],
    [files[1], 3],
    [files[2], 2],
  ]);
  expect(places.blame(calls)).toMatchObject({ file: files[1], line: 3, column: 3 });

  const code = decodeText(withSourceMap(game, (path) => `at:${path}`).get('build/index.js')!);
  const map = JSON.parse(Buffer.from(/\n\/\/# sourceMappingURL=.*base64,(.*)/.exec(code)![1], 'base64').toString());
  expect(map.sources).toEqual(expect.arrayContaining(files.map((path) => `at:${path}`)));
});

describe('bad input', () => {
  test.each([
    ['\n"é"; let = = 1', 'src/main.js:2: Unexpected "="', 12],
    ['require("./gone")', 'src/main.js:1: cannot load "./gone": there is no such file or package', 9],
    [
      'require("fs")',
      'src/main.js:1: cannot load "fs": it is part of Node, so a browser needs a package in its place',
      9,
    ],
  ])('%j', async (code, message, column) => {
    const root = small({ 'src/main.js': code });
    const { errors } = await build(root);
    expect([messages(root, errors), errors[0].place.column]).toEqual([[message], column]);
  });

  test('packages that are not installed are asked for', async () => {
    expect(await build(projectOnDisk({ 'package.json': '{}' }, []))).toEqual({
      kind: 'missing',
      names: ['pixelbox', 'audio-manager'],
      unlisted: ['pixelbox@2.1.1', 'audio-manager@0.1.17'],
    });
    const own = small({ 'package.json': '{"dependencies": {"maths": "1"}}', 'src/main.js': 'require("maths/vec")' });
    expect(await build(own)).toMatchObject({ kind: 'missing', names: ['maths'] });
  });

  test('a project without main.js, or with the first Pixelbox, is refused', async () => {
    const root = small({});
    rmSync(`${root}node_modules/pixelbox/bootstrap.js`);
    await expect(build(root)).rejects.toThrow('version 2 is needed');
    rmSync(`${root}src/main.js`);
    await expect(build(root)).rejects.toThrow('src/main.js: no such file');
  });

  test('an asset that is a link out of the project is not taken along', async () => {
    const root = small({});
    write(root, { '../private.txt': 'secret' });
    symlinkSync(`${root}../private.txt`, `${root}assets/notes.txt`);
    await expect(build(root)).rejects.toThrow('notes.txt: it is a link that leads out of the project');
  });
});

describe('export', () => {
  const inFolder = (files: Files) =>
    project(
      Object.fromEntries(
        Object.entries({ ...starterFiles(), ...PACKAGE, ...files }).map(([path, content]) => [`game/${path}`, content]),
      ),
    );

  test('gives a zip that runs, by folder or by settings file, minified or not', async () => {
    inFolder({
      'src/main.js': 'const longName = [DEBUG];\nexports.debug = longName.pop();\nexports.f = () => assets.gone;',
    });
    expect(await cartwright('export game a.zip')).toMatchObject({
      status: 0,
      errors: [expect.stringMatching(/^game\/src\/main.js:3: warning: assets.gone is missing/)],
    });
    await cartwright('export game/project.pixelbox b.zip');
    expect(readFileSync('b.zip')).toEqual(readFileSync('a.zip'));
    await cartwright('export game/ c.zip --minify');
    const [plain, minified] = ['a.zip', 'c.zip'].map((name) => unzipSync(readFileSync(name))['build/index.js']);
    expect([plain, minified].map((code) => [run(code).main.debug, decodeText(code).includes('longName')])).toEqual([
      [false, true],
      [false, false],
    ]);
  });

  test.each([
    [{ 'src/main.js': '\n)' }, 'game a.zip', 1, 'game/src/main.js:2: Unexpected ")"'],
    [{ 'project.pixelbox': '{\n,' }, 'game a.zip', 1, 'game/project.pixelbox:2: not valid JSON'],
    [
      { 'project.pixelbox': settingsWith({}) },
      'game a.zip',
      2,
      "audio-manager is not installed; in the project's folder, run: npm install --ignore-scripts",
    ],
    [{}, 'game a.html', 2, 'a.html: a Pixelbox project is exported as a .zip'],
    [{}, 'game/src a.zip', 2, 'game/src/project.pixelbox: no such file'],
  ])('refusal %#', async (files, args, status, message) => {
    inFolder(files);
    expect(await cartwright(`export ${args}`)).toEqual({ status, out: [], errors: [expect.stringContaining(message)] });
    expect(filesIn()).toEqual(['game']);
  });
});
