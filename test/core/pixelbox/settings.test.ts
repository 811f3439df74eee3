import { expect, test } from 'vitest';
import { findProject, openProject } from '../../../core/pixelbox/project';
import { readSettings } from '../../../core/pixelbox/settings';
import { diskOf, ROOT } from './memory-project';

const LEAST = { screen: { width: 64, height: 48 }, palette: { colors: ['#000', '#fff'] } };
const readText = (text: string) => readSettings('project.pixelbox', new TextEncoder().encode(text));
const read = (changes: object) => readText(JSON.stringify({ ...LEAST, ...changes }, null, 2));

test('what a project leaves out has its usual value', () => {
  expect(read({})).toMatchObject({
    screen: { width: 64, height: 48, pixelSize: { width: 1, height: 1 }, fullscreen: false },
    tileSize: { width: 8, height: 8 },
    controls: { A: 32, left: 37 },
    components: { pixelboxCore: true, miniText: true, keyboard: true, webGL: false, bleeper: false },
    hasAtlas: false,
    customLoader: undefined,
  });
});

test('the pairs and bare colour lists of early projects reach the game in the shape that the package reads', () => {
  const settings = read({ screen: { width: 8, height: 8, pixelSize: [2, 3] }, tileSize: [16, 4], palette: ['#123'] });
  expect(settings.palette).toEqual({ colors: ['#123'] });
  expect(settings.forGame).toMatchObject({
    screen: { pixelSize: { width: 2, height: 3 } },
    tileSize: { width: 16, height: 4 },
  });
});

test('the game sees fields that we do not know, but not those that steer the build', () => {
  const { forGame, globals } = read({ mine: 7, components: { webGL: true }, buildOptions: { globals: { LIVES: 3 } } });
  expect(Object.keys(forGame).sort()).toEqual(['mine', 'palette', 'screen', 'tileSize']);
  expect(globals).toEqual({ LIVES: 3 });
});

test('a byte order mark, CRLF and key codes in quotes change nothing', () => {
  const text = JSON.stringify({ ...LEAST, controls: { jump: '90' } }, null, '\t');
  expect(readText(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`)).toEqual(readText(text));
  expect(readText(text).controls).toEqual({ jump: 90 });
});

test.each([
  [{ screen: { width: 0, height: 8 } }, ':3: "screen.width" must be a whole number from 1 to 16384'],
  [{ screen: { width: 8 } }, ':2: "screen.height" is missing'],
  [{ palette: { colors: ['#000', 5] } }, ':9: "palette.colors.1" must be a colour'],
  [{ controls: { A: 'space' } }, ':13: "controls.A" must be a key code'],
  [{ components: { webGL: 'yes' } }, ':13: "components.webGL" must be true or false'],
  [{ components: [] }, ':12: "components" must be an object'],
  [{ name: 4 }, ':12: "name" must be text'],
])('%j is refused at its line', (changes, message) => {
  expect(() => read(changes)).toThrow(`project.pixelbox${message}`);
});

test.each([
  ['', ':1: not valid JSON: it is empty'],
  ['{\n"name": "a"\n"screen": {}}', ':3: not valid JSON'],
  ['[]', ':1: the settings must be an object'],
])('the text %j is refused', (text, message) => {
  expect(() => readText(text)).toThrow(`project.pixelbox${message}`);
});

test('a file or folder belongs to the nearest project', async () => {
  const disk = diskOf({ 'project.pixelbox': '', 'demo/project.pixelbox': '' });
  const paths = ['src/main.js', 'demo', 'demo/project.pixelbox', 'demo/src/a/b.js'];
  const roots = await Promise.all(paths.map((path) => findProject(ROOT + path, disk)));
  expect(roots).toEqual([ROOT, `${ROOT}demo/`, `${ROOT}demo/`, `${ROOT}demo/`]);
  expect(await findProject(`${ROOT}a.js`, diskOf({}))).toBeUndefined();
  await expect(openProject(ROOT, diskOf({}))).rejects.toThrow('/game/project.pixelbox: no such file');
});
