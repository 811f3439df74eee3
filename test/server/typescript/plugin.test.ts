import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { projectTypes } from '../../../core/pixelbox/types/project-types';
import { diskOf, type Files, ROOT } from '../../core/pixelbox/memory-project';
import { startServer, write } from './tsserver';

const ODD = '"*/ } declare const leaked: 1; //\u2028\\';
const mapsOf = (...names: string[]) => JSON.stringify(names.map((name) => ({ w: 1, h: 1, name, data: '!!' })));
const FILES: Files = {
  'project.pixelbox': JSON.stringify({
    screen: { width: 64, height: 64 },
    palette: ['#000'],
    controls: { jump: 32, [ODD]: 88 },
    components: { bleeper: true },
  }),
  'assets/maps.json': mapsOf('cave', 'world/1', ODD),
  'assets/bleeper.json': '{"s": [{"n": "coin"}, {"n": ""}]}',
  'assets/patatracker.json': '{"s": [{"n": "march"}]}',
  'assets/tilesheet.png': '',
  'assets/foes/big bat.png': '',
  'assets/foes/stats.json': '{"kinds": [{"speed": 2}]}',
  'assets/story.txt': '',
  'assets/source.psd': '',
  'audio/theme.mp3': '',
  'audio/steps/grass.mp3': '',
  'audio/raw.wav': '',
};

const home = realpathSync(mkdtempSync(join(tmpdir(), 'cartwright-types-')));
const [game, other] = ['game', 'game2'].map((name) => join(home, 'workspace', name));
const API = resolve('declarations/pixelbox.d.ts');
let server: Awaited<ReturnType<typeof startServer>>;
let made = 0;

async function entryFor(folder: string, files: Files) {
  const path = join(home, 'storage', `${made++}.d.ts`);
  write(path, (await projectTypes(ROOT, diskOf(files))).text);
  return { folder, declarations: [API, path] };
}

/** Asks at the `|` of a file, which is the only one that is open meanwhile. */
async function at(command: string, code: string, more = {}, folder = game) {
  const file = join(folder, 'src/main.js');
  const openFiles = [{ file, fileContent: code.replace('|', ''), projectRootPath: join(home, 'workspace') }];
  await server.ask('updateOpen', { openFiles });
  const answer = await server.ask(command, { file, line: 1, offset: code.indexOf('|') + 1, ...more });
  await server.ask('updateOpen', { closedFiles: [file] });
  return answer;
}
const textOf = (parts) => parts.map(({ text }) => text).join('');
const hover = async (code: string, folder = game) => {
  const info = await at('quickinfo', code, {}, folder);
  return `${info?.displayString}\n${info?.documentation}`;
};
const offered = async (code: string, folder = game) =>
  (await at('completionInfo', code, {}, folder)).entries
    .filter(({ kind }) => kind !== 'warning')
    .map(({ name }) => name)
    .sort();
const signatures = async (code: string) =>
  (await at('signatureHelp', code)).items.map(({ parameters }) => parameters.map(({ name }) => name).join());

beforeAll(async () => {
  for (const folder of [game, other]) write(join(folder, 'src/main.js'), '');
  // The package's own untyped source must not win over the declarations.
  write(join(game, 'node_modules/pixelbox/Texture/index.js'), 'module.exports = function Texture() {};');
  server = await startServer(join(home, 'extension'));
  await server.configure({ projects: [await entryFor(game, FILES)] });
});
afterAll(() => {
  server?.stop();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

test('globals have hovers and signatures', async () => {
  expect(await hover('spr|ite(1, 2, 3)')).toMatch(/function sprite\(tile: number, x\?.*\nDraws a tile/s);
  expect(await signatures('sfx("coin", |)')).toEqual(['sound,volume,pan,pitch']);
  expect(await offered('|')).toEqual(expect.arrayContaining(['cls', 'btnp', '$screen', 'chr$', 'document']));
});

test("print is Pixelbox's, not the browser's", async () => {
  for (const code of ['pri|nt("hi", 1, 2)', 'pri|nt()', 'const say = pri|nt'])
    expect(await hover(code)).toMatch(/^function print\(text: unknown.*\nWrites on the screen/);
  expect(await signatures('print(|)')).toEqual(['text,x,y']);
  const [details] = await at('completionEntryDetails', 'prin|', { entryNames: ['print'] });
  expect(textOf(details.documentation)).toMatch(/^Writes on the screen/);
  expect(await hover('function print() {} exports.a = pri|nt')).toMatch(/^function print\(\): void/);
});

test('textures, maps, gamepads and audio complete', async () => {
  expect(await offered('const T = require("pixelbox/Texture"); new T(1, 1).pen(1).|')).toContain('stretchDraw');
  expect(await signatures('import M from "pixelbox/TileMap"; new M(1, 1).paste(|)')).toEqual(['map,x,y,merge']);
  expect(await hover('getMap("cave").get(0, 0).fli|pR')).toContain('turned a quarter');
  expect(await offered('gamepads[0].btnp.|')).toEqual(expect.arrayContaining(['lb', 'start', 'X']));
  expect(await signatures('require("pixelbox/bleeper").sounds[0].play(|)')).toEqual(['volume,pan,pitch']);
});

test("names come from the project's files, and stay text", async () => {
  expect(await offered('assets.|')).toEqual(['bleeper', 'foes', 'maps', 'patatracker', 'story', 'tilesheet']);
  expect(await offered('assets.foes["|"]')).toEqual(['big bat', 'stats']);
  expect(await hover('assets.foes.stats.kinds[0].sp|eed')).toContain(': number');
  expect(await offered('assets.bleeper.|')).toEqual(['coin']);
  expect(await offered('getMap("|")')).toEqual([expect.stringContaining('*/ } declare'), 'cave', 'world/1']);
  expect(await offered('sfx("|")')).toEqual(['coin', 'steps/grass', 'theme']);
  expect(await offered('patatracker.playSong("|")')).toEqual(['march']);
  expect(await offered('btn["|"]')).toEqual([ODD, 'jump']);
  expect(await offered('|')).not.toContain('leaked');
});

test('code outside the project gets nothing', async () => {
  expect(await offered('|', other)).not.toContain('cls');
  expect(await hover('pri|nt()', other)).toMatch(/^function print\(\): void/);
});

test('a jsconfig.json stays in force, and nothing is added to the project', async () => {
  const folder = join(home, 'workspace/checked');
  const compilerOptions = { checkJs: true, strict: true, skipLibCheck: false, types: [] };
  write(join(folder, 'jsconfig.json'), JSON.stringify({ compilerOptions }));
  write(join(folder, 'src/main.js'), '');
  const entry = await entryFor(folder, FILES);
  await server.configure({ projects: [entry] });
  const code = 'print("a", 1, 2); draw(getMap(`l${1}`)); draw(assets.tilesheet); btn.jump; btn.fire; |';
  expect(await at('semanticDiagnosticsSync', code, {}, folder)).toMatchObject([
    { text: expect.stringContaining("'fire' does not exist") },
  ]);
  for (const file of entry.declarations) {
    const where = { file, projectFileName: join(folder, 'jsconfig.json') };
    expect(await at('syntacticDiagnosticsSync', '|', where, folder)).toEqual([]);
    expect(await at('semanticDiagnosticsSync', '|', where, folder)).toEqual([]);
  }
  expect(readdirSync(folder).sort()).toEqual(['jsconfig.json', 'src']);
});

test('an open file follows new declarations, and the project that is in front', async () => {
  const files = [game, other].map((folder) => join(folder, 'src/open.js'));
  const projectRootPath = join(home, 'workspace');
  await server.ask('updateOpen', {
    openFiles: files.map((file) => ({ file, fileContent: 'getMap("")', projectRootPath })),
  });
  const names = async () =>
    (await server.ask('completionInfo', { file: files[0], line: 1, offset: 9 })).entries.map(({ name }) => name);
  const [first, second] = [
    await entryFor(game, { ...FILES, 'assets/maps.json': mapsOf('tower') }),
    await entryFor(other, { ...FILES, 'assets/maps.json': mapsOf('moon') }),
  ];
  await server.configure({ projects: [first, second] });
  expect(await names()).toEqual(['tower']);
  await server.configure({ projects: [second, first] });
  expect(await names()).toEqual(['moon']);
  await server.ask('updateOpen', { closedFiles: files });
});

test('broken files are named, and the rest is still declared', async () => {
  const files = { ...FILES, 'project.pixelbox': '{\n"screen": }', 'assets/maps.json': mapsOf('a').replace('!!', '!') };
  const { problems } = await projectTypes(ROOT, diskOf(files));
  expect(problems.map(({ file, line, message }) => `${file}:${line}: ${message}`)).toEqual([
    '/game/project.pixelbox:2: not valid JSON: value expected',
    '/game/assets/maps.json:1: Map "a": its data ends in the middle of a cell',
  ]);
  await server.configure({ projects: [await entryFor(game, files)] });
  expect(await offered('btn.|')).toEqual(['A', 'B', 'down', 'left', 'right', 'up']);
  expect(await offered('getMap("|")')).toEqual(['a']);
});
