// Opens the example game with the extension loaded: in the user's VS Code, or else in code-server.
import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { installExtension, startCodeServer } from './setup/code-server.mjs';
import { ensureDependencies } from './setup/dependencies.mjs';
import { CACHE, findProgram, main, ROOT, succeeds } from './setup/shell.mjs';
import { build, writeVsix } from './setup/vsix.mjs';

const EXAMPLE = join(ROOT, 'examples/lantern');
const CART = join(EXAMPLE, 'lantern.p8');
const HOME = join(CACHE, 'start');
const EDITORS = [
  'code',
  'code-insiders',
  'codium',
  '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
];

async function packed() {
  const vsix = join(HOME, 'cartwright.vsix');
  mkdirSync(HOME, { recursive: true });
  await writeVsix(vsix);
  return vsix;
}

async function openInDesktop(editor) {
  // In the terminal of a remote window, `code` cannot load an extension from a folder, but it can install one.
  if (process.env.VSCODE_IPC_HOOK_CLI) {
    return succeeds(editor, ['--install-extension', await packed(), '--force']) && succeeds(editor, [EXAMPLE, CART]);
  }
  build();
  return succeeds(editor, ['--new-window', `--extensionDevelopmentPath=${ROOT}`, EXAMPLE, CART]);
}

async function serveInBrowser() {
  const profile = { data: join(HOME, 'data'), extensions: join(HOME, 'extensions') };
  installExtension(profile, await packed());
  const password = randomBytes(12).toString('base64url');
  const server = await startCodeServer(profile, { password, port: process.env.PORT });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => server.stop());
  console.log(`
Open this address in a browser, and press F5 there to play. Ctrl+C here stops the server.

  ${server.urlFor(EXAMPLE, CART)}

  Password: ${password}
`);
  await server.exited;
}

await main(async () => {
  ensureDependencies();
  const editor = process.argv.includes('--browser') ? undefined : findProgram(...EDITORS);
  if (editor && (await openInDesktop(editor))) console.log('The example is open in VS Code. Press F5 there to play.');
  else await serveInBrowser();
});
