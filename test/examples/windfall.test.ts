import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkProgram } from '../../core/check/check-program';
import { openCart } from '../../core/consoles/registry';
import { partSource } from '../library/rig';
import { CART, DOWN, LEFT, RIGHT, UP, Windfall, X } from './windfall-player';

const PARTS = ['animate', 'camera', 'collide', 'dialog', 'input', 'object', 'particles', 'path', 'state'];
/** The hero's y when standing in the first meadow, and on the floor of the cave. */
const [MEADOW, CAVE] = [217, 233];

const highest = (game: Windfall) => Math.min(...game.history.map(({ y }) => y));

test('the cart has no problems, and has a label', () => {
  const { console, program } = openCart(CART, (path) => readFileSync(path));
  expect(checkProgram(console, program)).toEqual([]);
  expect(program.cart.sections.map(({ name }) => name)).toContain('label');
});

test.each(PARTS)("its copy of %s is the library's", (name) => {
  expect(readFileSync(`examples/windfall/${name}.lua`, 'utf8')).toBe(partSource(name, 'pico8'));
});

test('the recording gathers every acorn and reaches the ending within the CPU budget', () => {
  const game = new Windfall().replay('examples/windfall/playthrough.txt', 2600);
  expect([...new Set(game.history.map(({ scene }) => scene))]).toEqual(['title', 'play', 'talk', 'ending']);
  expect(game.now).toMatchObject({ scene: 'ending', acorns: 27, allAcorns: 27, tumbles: 0 });
  expect(game.peakCpu).toBeLessThan(1);
  expect(game.hold(X).hold(0, 60).now).toMatchObject({ scene: 'title', acorns: 0, allAcorns: 27 });
}, 120_000);

test('the title plays music and waits for a button', () => {
  const game = new Windfall().hold(UP, 60);
  expect(game.now.scene).toBe('title');
  expect(game.peakSound).toBeGreaterThan(0.1);
});

test('a held jump clears three tiles, and a tap one', () => {
  const tilesCleared = (held: number) => (MEADOW - highest(Windfall.at(30, MEADOW).hold(X, held).hold(0, 30))) >> 3;
  expect([tilesCleared(30), tilesCleared(1)]).toEqual([3, 1]);
});

test.each([
  [5, true],
  [7, false],
])('a jump %i frames after running off a ledge works: %s', (late, works) => {
  const game = Windfall.at(370, 153);
  while (game.now.y === 153) game.hold(LEFT);
  game.hold(0, late - 1).hold(X, 20);
  expect(highest(game) < 153).toBe(works);
});

test.each([
  [4, true],
  [10, false],
])('a jump pressed %i frames before landing works: %s', (early, works) => {
  const fall = Windfall.at(30, 170).hold(0, 40);
  const landing = fall.history.findIndex(({ y }) => y === MEADOW);
  const game = Windfall.at(30, 170).hold(0, landing - 5 - early);
  expect(game.hold(X, early + 10).now.y < MEADOW).toBe(works);
});

test('down drops through a plank, and climbs down a ladder', () => {
  expect(Windfall.at(474, 145).hold(0, 20).now.y).toBe(145);
  expect(Windfall.at(474, 145).hold(DOWN, 3).hold(0, 60).now.y).toBe(CAVE);
  expect(Windfall.at(466, 145).hold(DOWN, 30).hold(0, 60).now.y).toBeCloseTo(171, -1);
});

test('thorns send the hero back to the last flag', () => {
  const game = Windfall.at(470, CAVE).hold(RIGHT, 50).hold(0, 60);
  expect(game.now).toMatchObject({ tumbles: 1, x: 492, y: CAVE });
});

test('a beetle walks its beat into a hero who waits there', () => {
  expect(Windfall.at(220, MEADOW).hold(0, 120).now.tumbles).toBe(1);
});

test('a wasp ignores a hero behind a rock, but comes round it once it has seen them', () => {
  expect(Windfall.at(556, CAVE).hold(0, 300).now.tumbles).toBe(0);
  const seen = Windfall.at(596, CAVE, 'if tick==20 then hero.x=556 end').hold(0, 300);
  expect(seen.now.tumbles).toBe(1);
  expect(seen.peakCpu).toBeLessThan(1);
}, 30_000);
