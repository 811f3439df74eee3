import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { refuseNodeCommands } from '../../extension/platform/node-commands';
import manifest from '../../package.json';
import { bundled } from '../support/bundled';

const vscode = vi.hoisted(() => ({
  commands: { executeCommand: vi.fn(), registerCommand: vi.fn() },
  window: { showErrorMessage: vi.fn() },
}));
vi.mock('vscode', () => vscode);

test('each command of the palette is either in the browser bundle, or says why it cannot run there', async () => {
  refuseNodeCommands({ extension: { packageJSON: manifest }, subscriptions: [] });
  const refusals = new Map(vscode.commands.registerCommand.mock.calls);
  const bundle = readFileSync(await bundled('web-extension'), 'utf8');
  const missing = manifest.contributes.commands.filter(
    ({ command, category }) => category && !bundle.includes(`"${command}"`),
  );
  expect([...refusals.keys()]).toEqual(missing.map(({ command }) => command));

  refusals.get('cartwright.runInConsole')();
  expect(vscode.window.showErrorMessage).toHaveBeenCalledWith(
    expect.stringContaining('"Run in the Real Console" needs'),
  );
});
