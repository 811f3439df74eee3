import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { installOnce, NPM_INSTALL } from './cache.mjs';
import { installFromDebian } from './debian.mjs';
import { findProgram, run, SetupError, succeeds } from './shell.mjs';

const VERSION = '4.100.3';
const PACKAGE = 'node_modules/code-server';

/** The entry script of code-server (VS Code in a browser), which is installed on first use. */
export function ensureCodeServer() {
  if (process.platform === 'win32') throw new SetupError('code-server does not run on Windows: use WSL for this.');
  return join(installOnce('code-server', VERSION, '320 MB', complete), PACKAGE, 'out/node/entry.js');
}

// code-server's own install script builds native modules that are not needed here, and fails if any of them does.
function complete(folder) {
  const vscode = join(folder, PACKAGE, 'lib/vscode');
  run('npm', NPM_INSTALL, { cwd: vscode });
  run('npm', NPM_INSTALL, { cwd: join(vscode, 'extensions') });
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
  buildArgon2(folder);
  provideRipgrep(vscode);
}

/** Compiles it where that needs no download; else npm fetches a ready-made one. */
function buildArgon2(folder) {
  const nodeHome = dirname(dirname(process.execPath));
  const env = { npm_config_build_from_source: 'true', npm_config_nodedir: nodeHome };
  const hasTools = () => ['make', 'c++', 'python3'].every((tool) => findProgram(tool));
  const rebuild = (options) => succeeds('npm', ['rebuild', 'argon2'], { cwd: folder, ...options });
  if (!hasTools()) installFromDebian(['make', 'g++', 'python3']);
  if (hasTools() && existsSync(join(nodeHome, 'include/node')) && rebuild({ env })) return;
  if (!rebuild())
    throw new SetupError('code-server needs make, a C++ compiler and python3. Install them and try again.');
}

/** VS Code finds files with ripgrep. */
function provideRipgrep(vscode) {
  if (!findProgram('rg')) installFromDebian(['ripgrep']);
  const system = findProgram('rg');
  if (system) {
    const bin = join(vscode, 'node_modules/@vscode/ripgrep/bin');
    mkdirSync(bin, { recursive: true });
    symlinkSync(system, join(bin, 'rg'));
  } else if (!succeeds('npm', ['rebuild', '@vscode/ripgrep'], { cwd: vscode })) {
    throw new SetupError('code-server needs ripgrep. Install it (apt-get or brew install ripgrep) and try again.');
  }
}
