import { afterEach, expect, test, vi } from 'vitest';
import { SlowBudgets } from '../../../server/language/slow-budgets';
import { cart, eventually, startEditor } from './editor';

afterEach(() => vi.useRealTimers());

test('measures the whole cart while an included file is edited', async () => {
  const editor = await startEditor({ 'a.p8': cart('#include lib.lua\nx=1'), 'lib.lua': '' });
  await editor.type('lib.lua', 'y=2\n');
  await eventually(() => editor.used('lib.lua')).toEqual({ tokens: 6, chars: 7, compressed: expect.any(Number) });
  expect(editor.report('lib.lua')!.cart).toBe('a.p8');

  const { compressed } = editor.used('lib.lua');
  await editor.type('lib.lua', 'y="the quick brown fox".."jumps"\n');
  await eventually(() => editor.used('lib.lua').compressed).toBeGreaterThan(compressed!);
  expect(editor.used('lib.lua').tokens).toBe(8);
});

test('follows a file into and out of a cart', async () => {
  const editor = await startEditor();
  await editor.type('lib.lua', 'y=2');
  await editor.type('a.p8', cart('#include lib.lua'));
  await eventually(() => editor.used('lib.lua').tokens).toBe(3);
  await editor.type('a.p8', cart(''));
  await eventually(() => editor.report('lib.lua')).toBeUndefined();
});

test('reports a cart that is past a limit', async () => {
  const editor = await startEditor();
  await editor.type('a.p8', cart('x=1\n'.repeat(2731)));
  await eventually(() => editor.problems('a.p8').join()).toMatch(/8,?193/);
});

test('a slow budget is measured only for the version at which typing pauses', async () => {
  vi.useFakeTimers();
  const measure = vi.fn(async ({ code }) => ({ compressed: code.length }));
  const slow = new SlowBudgets(measure, vi.fn(), vi.fn());
  for (const code of ['a', 'ab', 'abc']) {
    slow.want(new Map([['a.p8', { console: 'any', code }]]));
    await vi.advanceTimersByTimeAsync(100);
  }
  await vi.runAllTimersAsync();
  expect(measure).toHaveBeenCalledOnce();
  expect(slow.latest('a.p8')).toEqual({ compressed: 3 });
});
