// The real VS Code of the end-to-end tests trusts every workspace, so a stand-in serves here.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test, vi } from 'vitest';
import { URI, Utils } from 'vscode-uri';
import { ROOT } from '../../../scripts/setup/shell.mjs';

const MISSING = { kind: 'missing', names: ['pixelbox'], unlisted: [] };
let code: string;

beforeAll(async () => {
  const contents = "export * from './projects'; export * from './run/workshop';";
  const stdin = { contents, resolveDir: join(ROOT, 'extension/pixelbox') };
  const options = { platform: 'node', mainFields: ['module', 'main'] };
  code = (await build({ stdin, bundle: true, write: false, external: ['vscode'], ...options })).outputFiles[0].text;
});

function load(isTrusted: boolean) {
  const window = { showErrorMessage: vi.fn(), showWarningMessage: vi.fn() };
  const commands = { getCommands: async () => ['cartwright.pixelbox.export'] };
  const vscode = { window, commands, workspace: { isTrusted }, Uri: Utils };
  const module = { exports: {} };
  new Function('module', 'require', code)(module, (name) =>
    name === 'vscode' ? vscode : createRequire(import.meta.url)(name),
  );
  return { ...window, ...module.exports, workshop: new module.exports.Workshop(URI.file('/extension')) };
}

test.each([
  [false, URI.file('/game/'), 'Trust this workspace'],
  [true, URI.parse('vscode-vfs://host/game/'), 'can only be built from a disk'],
])('nothing is launched, built or installed (trusted: %s, %s)', async (isTrusted, root, message) => {
  const { projectLaunch, workshop, showErrorMessage, showWarningMessage } = load(isTrusted);
  const results = [await projectLaunch(root, {}), await workshop.prepare(root), await workshop.install(root, MISSING)];
  expect(results).toEqual([undefined, undefined, false]);
  expect(showErrorMessage.mock.calls).toEqual(Array(3).fill([expect.stringContaining(message)]));
  expect(showWarningMessage).not.toHaveBeenCalled();
});

test('in a trusted workspace a project is launched, and installing waits for a yes', async () => {
  const { projectLaunch, workshop, showWarningMessage } = load(true);
  const root = URI.file('/game/');
  expect(await projectLaunch(root, {})).toEqual({ type: 'cartwright-pixelbox', program: 'file:///game/' });
  expect(await workshop.install(root, MISSING)).toBe(false);
  expect(showWarningMessage).toHaveBeenCalledOnce();
});
