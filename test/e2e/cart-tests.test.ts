import { afterAll, beforeAll, test, vi } from 'vitest';
import { GAMES } from '../core/testing/games';
import { eventually, TIMEOUT, VsCode } from './support/vscode';

const [{ cart, file, text, test: write }] = GAMES;
const TESTS = write('walk', 'press_button("right") assert_equal(x,1)');
let code: VsCode;

beforeAll(async () => {
  code = await VsCode.open({ files: { [cart]: text(), [file]: TESTS } });
});
afterAll(() => code.close());

test('the Test Explorer finds tests as files change, and runs, covers and debugs them', async () => {
  const glyphs = (state: string) => code.page.locator(`.testing-run-glyph.codicon-testing-${state}-icon`).count();
  await code.openFile(file);
  await eventually(() => glyphs('run')).toBe(1);
  // VS Code's file watcher starts late, and misses what was written before.
  await vi.waitFor(async () => {
    code.write(file, TESTS + write('wrong', 'assert_equal(x,5)'));
    await code.line('test_wrong').waitFor({ timeout: 4000 });
  }, TIMEOUT);
  await eventually(() => glyphs('run')).toBe(2);

  await code.runCommand('Test: Run All Tests with Coverage');
  await eventually(async () => [await glyphs('passed'), await glyphs('failed')]).toEqual([1, 1]);
  await code.page.getByRole('treeitem', { name: cart, exact: true }).getByText('90%').waitFor();

  await code.runCommand('Test: Debug Failed Tests');
  await code.page.locator('.exception-widget', { hasText: 'expected 5, got 0' }).waitFor();
  await code.screenshot('cart-tests');
  await code.runCommand('Debug: Stop');
});
