import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { decodeText } from '../../../core/cart/text';
import { listAssets } from '../../../core/pixelbox/assets';
import { checkMentions } from '../../../core/pixelbox/build/asset-mentions';
import { checkMaps, checkPalette } from '../../../core/pixelbox/build/checks';
import { constantsFor } from '../../../core/pixelbox/build/constants';
import { gatherData } from '../../../core/pixelbox/build/game-data';
import {
  describeMissing,
  listedPackages,
  missingPackages,
  packageOf,
  packagesFor,
} from '../../../core/pixelbox/build/packages';
import { gatherSite, zipSite } from '../../../core/pixelbox/build/site';
import { contentTypeOf, decodePath } from '../../../core/pixelbox/build/web-files';
import { openProject } from '../../../core/pixelbox/project';
import { diskOf, type Files, ROOT } from './memory-project';

const messages = (failures: readonly { message: string }[]) => failures.map(({ message }) => message.replace(ROOT, ''));

async function gather(files: Files, settings: object = {}) {
  const all = { screen: { width: 8, height: 8 }, palette: { colors: [] }, ...settings };
  const disk = diskOf({ 'project.pixelbox': JSON.stringify(all, null, 1), ...files });
  const project = await openProject(ROOT, disk);
  const gathered = await gatherData(project, disk);
  return { disk, project, ...gathered, siteOf: () => gatherSite(project, gathered, disk) };
}

describe('assets', () => {
  test('are listed by name, files before folders, without hidden and foreign files', async () => {
    const names = ['z.PNG', 'a/b.c.json', 'b.txt', '.hidden.png', '.git/x.png', 'art.aseprite', 'README'];
    const assets = await listAssets(ROOT, diskOf(Object.fromEntries(names.map((name) => [`assets/${name}`, '']))));
    expect(assets.map(({ kind, keys }) => [kind, ...keys])).toEqual([
      ['text', 'b'],
      ['image', 'z'],
      ['json', 'a', 'b.c'],
    ]);
  });

  test('a folder that holds itself is refused', async () => {
    const disk = { read: async () => undefined, list: async () => [{ name: 'loop', isFolder: true }] };
    await expect(listAssets(ROOT, disk)).rejects.toThrow('nested too deeply');
  });

  test('data is put in the tree, and pictures are left to be loaded', async () => {
    const { data } = await gather({
      'assets/levels/one.json': '\ufeff{"size": 3}',
      'assets/constructor/é.txt': 'héllo',
      'assets/hero.png': '',
    });
    expect(JSON.parse(JSON.stringify(data.dat))).toEqual({
      hero: null,
      levels: { one: { size: 3 } },
      constructor: { é: 'héllo' },
    });
    expect(data).toMatchObject({ root: 'assets/', img: ['hero.png'] });
  });

  test('broken JSON is named with its line', async () => {
    await expect(gather({ 'assets/a.json': '{\n"a": 1,\n}' })).rejects.toThrow('/game/assets/a.json:3: not valid JSON');
    await expect(gather({ 'assets/a/.meta': '{' })).rejects.toThrow('/game/assets/a/.meta:1: not valid JSON');
  });

  test('of two with one name, the one that is left out is named', async () => {
    const { data, warnings } = await gather({
      'assets/a.json': '1',
      'assets/a.png': '',
      'assets/b.png': '',
      'assets/b/c.png': '',
    });
    expect(data.img).toEqual(['a.png', 'b/c.png']);
    expect(messages(warnings)).toEqual([
      'assets/a.json: left out, since a.png is also assets.a',
      'assets/b.png: left out, since b/ is also assets.b',
    ]);
  });

  test('packed pictures come from the atlas, if that is on, and newer ones by themselves', async () => {
    const files = {
      'assets/.atlas/data.json': JSON.stringify({
        spritesheets: { foes: { bat: { x: 0 } }, run: { _meta: { list: ['1'] } } },
      }),
      'assets/.atlas/foes.png': '',
      'assets/foes/.meta': '{"atlas": true}',
      'assets/foes/bat.png': '',
      'assets/foes/new.png': '',
      'assets/run/.meta': '{"atlas": true}',
      'assets/run/1.png': '',
    };
    expect((await gather(files, { buildOptions: { hasAtlas: true } })).data.img).toEqual([
      '.atlas/foes.png',
      'foes/new.png',
    ]);
    expect((await gather(files)).data.img).toEqual(['foes/bat.png', 'foes/new.png', 'run/1.png']);
  });
});

describe('checks', () => {
  test("a palette's missing picture is named where the settings ask for it", async () => {
    const check = async (files: Files) => {
      const { project, assets, disk } = await gather(files, { palette: { file: 'art/colors' } });
      return messages(await checkPalette(project, assets, disk));
    };
    expect(await check({})).toEqual(["project.pixelbox:7: the palette's picture, assets/art/colors.png, is missing"]);
    expect(await check({ 'assets/art/colors.png': '' })).toEqual([]);
  });

  test('a broken map string and a missing sheet are named', async () => {
    const maps = [
      { name: 'fine', w: 0, h: 0, sheet: '', data: '' },
      { name: 'cave', w: 2, h: 2, sheet: '', data: 'é' },
      { name: 'sky', w: 0, h: 0, sheet: 'clouds', data: '' },
    ];
    const text = `{"_type": "maps", "maps": [\n${maps.map((map) => JSON.stringify(map)).join(',\n')}]}`;
    const { project, assets, disk } = await gather({ 'assets/maps.json': text });
    expect(messages(await checkMaps(project, assets, disk))).toEqual([
      expect.stringMatching(/^assets\/maps.json:3: .*"cave"/),
      'assets/maps.json:4: Map "sky": its tilesheet, assets/clouds.png, is missing',
    ]);
  });

  test.each([
    ['\ndraw(assets.foes.cat); assets.foes.cat', ['a.js:2: assets.foes.cat is missing']],
    ['assets.nope.x', ['a.js:1: assets.nope is missing']],
    ['assets.foes.bat.width; assets.foes[name]; assets.foes.hasOwnProperty(name)', []],
    ['assets.made = 1; assets.made.x', []],
    ['game.assets.nope; "assets.nope" // assets.nope', []],
    ['const assets = mine; assets.nope', []],
  ])('mentions in %j', async (code, expected) => {
    const { assets } = await gather({ 'assets/foes/bat.png': '' });
    const found = messages(checkMentions([new SourceFile('a.js', code)], assets));
    expect(found.map((message) => message.replace(/: there is.*/, ''))).toEqual(expected);
  });
});

test('constants follow the components, and text stays text', async () => {
  const globals = { TITLE: '"); evil("' };
  const { project, data } = await gather({}, { components: { webGL: true }, buildOptions: { globals } });
  const constants = constantsFor(project.settings, data);
  expect(constants).toMatchObject({ __USE_WEBGL__: 'true', __USE_BLEEPER__: 'false', __CUSTOM_LOADER__: 'false' });
  expect(JSON.parse(constants.TITLE)).toBe(globals.TITLE);
  expect(JSON.parse(constants.__PROJECT_DATA__).settings.screen.width).toBe(8);
});

describe('packages', () => {
  test('each component asks for its own', async () => {
    const { project } = await gather({}, { components: { bleeper: true, TINA: true } });
    expect(packagesFor(project.settings.components)).toEqual(['pixelbox', 'audio-manager', 'tina']);
    expect(packagesFor((await gather({})).project.settings.components)).toEqual(['pixelbox']);
  });

  test('npm is told only of those that package.json does not list', async () => {
    const manifest = '{"dependencies": {"pixelbox": "2.0.2"}, "devDependencies": {"x": "1"}}';
    const listed = await listedPackages(ROOT, diskOf({ 'package.json': manifest }));
    expect(listed).toEqual(['pixelbox', 'x']);
    const missing = missingPackages(['pixelbox', 'tina'], ['pixelbox', 'tina'], listed);
    expect(missing.unlisted).toEqual(['tina@0.3.23']);
    expect(describeMissing(missing)).toBe('the packages pixelbox and tina are not installed');
    await expect(listedPackages(ROOT, diskOf({ 'package.json': '{' }))).rejects.toThrow('package.json:1: not valid');
  });

  test('a request names its package', () => {
    expect(['a/b', '@s/a/b', './a', '/a'].map(packageOf)).toEqual(['a', '@s/a', undefined, undefined]);
  });
});

describe('the site', () => {
  test("has the project's page, what that names, its assets and its sounds, and nothing else", async () => {
    const page = [
      '<link href="css/a%20b.css?v=2"><script src=./build/index.js></script>',
      '<!-- <script src="old.js"> --><script src="https://example.invalid/x.js"></script>',
      '<img src="gone.png"><script src="../secret.js"></script>',
    ];
    const { siteOf } = await gather({
      'index.html': page.join('\n'),
      'css/a b.css': 'body { background: url("../back.png") }',
      'back.png': '',
      'old.js': '',
      'src/main.js': '',
      'assets/hero.png': '',
      'assets/hero.aseprite': '',
      'audio/boss/theme.mp3': '',
      'audio/.draft.mp3': '',
    });
    const { site, warnings } = await siteOf();
    expect([...site.keys()]).toEqual([
      'index.html',
      'css/a b.css',
      'back.png',
      'assets/hero.png',
      'audio/boss/theme.mp3',
    ]);
    expect(messages(warnings)).toEqual([
      'index.html:3: gone.png is missing',
      expect.stringMatching(/^index.html:3: ..\/secret.js is left out/),
    ]);
  });

  test('gets a page and a style where the project has none, with its name as text', async () => {
    const { site, warnings } = await (await gather({}, { name: '</title><script>' })).siteOf();
    expect(decodeText(site.get('index.html')!)).toContain('<title>&lt;/title>&lt;script></title>');
    expect(decodeText(site.get('build/styles.css')!)).toContain('pixelated');
    expect(warnings).toEqual([]);
  });

  test('unzips to the same files', async () => {
    const { site } = await (await gather({ 'audio/é.mp3': 'la' })).siteOf();
    expect(unzipSync(zipSite(site))).toEqual(Object.fromEntries(site));
  });

  test('paths and types are as a web server has them', () => {
    expect(['a.MP3', 'a.psd', 'png'].map(contentTypeOf)).toEqual(['audio/mpeg', undefined, undefined]);
    expect(['a%20b', '100%'].map(decodePath)).toEqual(['a b', '100%']);
  });
});
