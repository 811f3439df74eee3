import { expect, test } from 'vitest';
import { Random } from './random';
import { accepts, type Target } from './target';
import { TARGETS } from './targets';
import { hasReferenceLua } from './targets/programs';

const { programs, saves, ...decoders } = TARGETS;

/** Whether samples were accepted, refused, or both. */
function outcomesOf(target: Target) {
  const samples = Array.from({ length: target.quick }, (_, index) => target.make(new Random(1, index)));
  return new Set(samples.map((sample) => accepts(() => target.run(sample))));
}

test.each(Object.entries(decoders))('%s: a damaged input is read, or refused with an error of our own', (_, target) => {
  // Mutations that always break the input, or never do, would test little.
  expect(outcomesOf(target)).toEqual(new Set([true, false]));
});

test('damaged saved data never stops a cart', () => {
  expect(outcomesOf(saves)).toEqual(new Set([true]));
});

test('random programs print what they print in lua5.3', ({ skip }) => {
  skip(!hasReferenceLua(), 'lua5.3 is not installed');
  expect(outcomesOf(programs)).toEqual(new Set([true]));
});
