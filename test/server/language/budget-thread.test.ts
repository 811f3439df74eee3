import { expect, test, vi } from 'vitest';
import { budgetThread } from '../../../server/language/budget-thread';
import { threadsOf } from '../../support/crashing-threads';

const JOB = { console: 'pico8', code: 'print("hello")' };
const THROW = 'throw new Error("on purpose")';

test.each([
  [THROW, 'on purpose'],
  ['process.exit(3)', 'it ended with status 3'],
])('a thread that does `%s` is replaced with a word, and its job is still done', async (fault, reason) => {
  const warn = vi.fn();
  const measures = await budgetThread(await threadsOf('budget-worker', fault), warn)(JOB);
  expect(measures.compressed).toBeGreaterThan(0);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`crashed (${reason}). A new one takes over.`)]]);
});

test('a job that crashes two threads is given up, and the next is not', async () => {
  const measure = budgetThread(await threadsOf('budget-worker', THROW, THROW), () => {});
  await expect(measure(JOB)).rejects.toThrow('on purpose');
  expect((await measure(JOB)).compressed).toBeGreaterThan(0);
});
