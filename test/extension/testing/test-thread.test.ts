import { expect, test } from 'vitest';
import { TestThread } from '../../../extension/testing/test-thread';
import { GAMES } from '../../core/testing/games';
import { threadsOf } from '../../support/crashing-threads';

const file = '/g/game.test.js';

async function testThread(...faults: string[]) {
  const { text, test: write } = GAMES[2];
  const tests = write('walk', 'await press_button("right"); assert_equal(x, 2)') + write('spin', 'for (;;);');
  const job = { path: '/g/game.js', text: text() as string, timeoutSeconds: 600, update: false, withCoverage: true };
  return new TestThread(await threadsOf('test-worker', ...faults), job, {
    readFile: async (path) => (path === file ? new TextEncoder().encode(tests) : undefined),
  });
}

test("an editor's thread runs and covers tests from the editor's files, and can be ended in an endless one", async () => {
  const thread = await testThread();
  expect((await thread.run({ name: 'test_walk', file })).failure?.reason).toBe('expected 2, got 1');
  expect((await thread.coverage())[0].lines).toEqual(
    expect.arrayContaining([
      [6, 1],
      [9, 0],
    ]),
  );
  await expect(thread.run({ name: 'test_gone', file })).rejects.toThrow('no test named test_gone');

  const spinning = thread.run({ name: 'test_spin', file });
  await new Promise(setImmediate);
  thread.dispose();
  await expect(spinning).rejects.toThrow('cancelled');
  await expect(thread.run({ name: 'test_walk', file })).rejects.toThrow('cancelled');
});

test('a crash is told of in the test that it ends, and the next test runs', async () => {
  const thread = await testThread('if (message.method === "run") throw new Error("on purpose")');
  await expect(thread.run({ name: 'test_spin', file })).rejects.toThrow('worker for tests crashed (on purpose)');
  expect((await thread.run({ name: 'test_walk', file })).failure?.reason).toBe('expected 2, got 1');
});
