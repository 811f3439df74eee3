import { expect, test } from 'vitest';
import { Restarts } from '../../../core/threads/restarts';

const allowedAt = (...seconds: number[]) => {
  const restarts = new Restarts();
  return seconds.map((second) => restarts.allow(second * 1000));
};

test('the fourth crash in three minutes is not followed by a restart, and the count then begins anew', () => {
  expect(allowedAt(0, 1, 2, 179, 180)).toEqual([true, true, true, false, true]);
});

test('crashes that are far apart never add up', () => {
  expect(allowedAt(0, 61, 122, 183, 244, 305)).not.toContain(false);
});
