import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkProgram } from '../../core/check/check-program';
import { openCart } from '../../core/consoles/registry';
import { CART, Lantern, UP, X } from './lantern-player';

const TWO_MINUTES = 3600;

function playToEnd(game: Lantern, playFrame: () => void) {
  game.hold(X);
  expect(game.mode).toBe('play');
  let frames = 0;
  for (; game.mode === 'play' && frames < TWO_MINUTES; frames++) playFrame();
  return frames;
}

test('the cart has no problems, and has a label', () => {
  const { console, program } = openCart(CART, (path) => readFileSync(path));
  expect(checkProgram(console, program)).toEqual([]);
  expect(program.cart.sections.map(({ name }) => name)).toContain('label');
});

test('the title plays music and waits for a button', () => {
  const game = new Lantern(0);
  game.hold(UP, 90);
  expect(game.mode).toBe('title');
  expect(game.peakSound).toBeGreaterThan(0.1);
});

test.each([0, 1, 2])('with seed %i, good play wins within the CPU budget and saves the time', (seed) => {
  const game = new Lantern(seed);
  expect(game.darkLamps).toHaveLength(6);
  const frames = playToEnd(game, () => game.playWell());
  expect([game.mode, game.darkLamps]).toEqual(['won', []]);
  game.hold(0, 120);
  expect(game.peakCpu).toBeLessThan(1);
  const { ram } = new Lantern(seed, game.host).machine;
  expect(ram[0x5e02] + 256 * ram[0x5e03]).toBe(frames);
});

test('standing still loses, and a button starts over', () => {
  const game = new Lantern(0);
  playToEnd(game, () => game.hold(0));
  expect(game.mode).toBe('lost');
  game.hold(0, 40);
  game.hold(X);
  expect(game.mode).toBe('play');
});
