import { expect, onTestFinished, test } from 'vitest';
import { TestThread } from '../../../extension/testing/test-thread';
import { bundled } from '../../support/bundled';
import { GAMES } from '../../core/testing/games';

test("an editor's thread runs and covers tests from the editor's files, and can be ended in an endless one", async () => {
  const { text, test: write } = GAMES[2];
  const tests = write('walk', 'await press_button("right"); assert_equal(x, 2)') + write('spin', 'for (;;);');
  const file = '/g/game.test.js';
  const thread = new TestThread(await bundled('test-worker'), {
    readFile: async (path) => (path === file ? new TextEncoder().encode(tests) : undefined),
  });
  onTestFinished(() => thread.dispose());
  const { runner } = thread;
  await runner.call('open', {
    path: '/g/game.js',
    text: text() as string,
    timeoutSeconds: 600,
    update: false,
    withCoverage: true,
  });
  expect((await runner.call('run', { name: 'test_walk', file })).failure?.reason).toBe('expected 2, got 1');
  expect((await runner.call('coverage'))[0].lines).toEqual(
    expect.arrayContaining([
      [6, 1],
      [9, 0],
    ]),
  );
  await expect(runner.call('run', { name: 'test_gone', file })).rejects.toThrow('no test named test_gone');

  const spinning = runner.call('run', { name: 'test_spin', file });
  thread.dispose();
  await expect(spinning).rejects.toThrow('cancelled');
});
