import { expect, test } from 'vitest';
import { NO_INPUT, sharedWith } from '../../../core/machine/input';

test('an input is kept once for as long as it stays the same', () => {
  const held = { ...NO_INPUT, buttons: [2], keys: ['ArrowRight'] };
  const moved = { ...held, mouseX: 1 };
  expect(sharedWith(held, structuredClone(held))).toBe(held);
  expect(sharedWith(held, moved)).toBe(moved);
  expect(sharedWith(undefined, held)).toBe(held);
});
