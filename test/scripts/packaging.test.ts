import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listFiles, PackageManager } from '@vscode/vsce';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/setup/shell.mjs';

const home = mkdtempSync(join(tmpdir(), 'cartwright package '));
const [checkout, user] = [join(home, 'checkout'), join(home, 'user')];
const run = (cwd: string, program: string, ...args: string[]) => promisify(execFile)(program, args, { cwd });
const cartwright = (...args: string[]) => run(user, join(user, 'node_modules/.bin/cartwright'), ...args);

beforeAll(async () => {
  // In a copy, since packing builds dist/ anew.
  for (const name of readdirSync(ROOT)) {
    if (['.cache', '.git', 'dist', 'node_modules', 'test'].includes(name)) continue;
    cpSync(join(ROOT, name), join(checkout, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
  mkdirSync(join(checkout, 'dist'));
  for (const name of ['page-of-an-old-build.js', 'extension.js']) writeFileSync(join(checkout, 'dist', name), '');
  await run(checkout, 'npm', 'pack', '--ignore-scripts=false', '--pack-destination', home);

  cpSync(join(ROOT, 'examples'), user, { recursive: true });
  writeFileSync(join(user, 'package.json'), '{}');
  const packed = join(home, `${manifest.name}-${manifest.version}.tgz`);
  await run(user, 'npm', 'install', '--offline', '--no-audit', '--no-fund', packed);
  // The installed command must do without it.
  rmSync(join(checkout, 'node_modules'));
}, 300_000);
afterAll(() => rmSync(home, { recursive: true, force: true }));

test('the installed command runs a cart, tests one, and exports one as a page', async () => {
  writeFileSync(join(user, 'a.js'), '// title: a\n// script: js\n\nfunction TIC() { trace(6 * 7) }\n');
  expect((await cartwright('run', 'a.js', '--frames', '1')).stdout).toBe('42\n');
  writeFileSync(join(user, 'a.test.js'), 'function test_sum() { assert_equal(1 + 1, 2) }\n');
  expect((await cartwright('test', 'a.js')).stdout).toContain('1 passed');
  await cartwright('export', 'lantern/lantern.p8', 'lantern.html');
  expect(readFileSync(join(user, 'lantern.html'), 'utf8')).toContain('<title>lantern');
});

test('the npm package has what the command reads, and nothing of the extension or of earlier builds', () => {
  const installed = readdirSync(join(user, 'node_modules', manifest.name, 'dist'));
  const pages = readdirSync(join(checkout, 'dist')).filter((name) => /^page.*\.(js|css)$/.test(name));
  expect(installed).toEqual(expect.arrayContaining([...pages, 'budget-worker.js', 'esbuild.wasm']));
  expect(installed.filter((name) => /extension|old-build|\.map$/.test(name))).toEqual([]);
});

test('the .vsix has its icon and bundles, and no sources, manual or leftovers', async () => {
  writeFileSync(join(checkout, 'dist/cli.bundle.js.cache'), '');
  const packed = await listFiles({ cwd: checkout, packageManager: PackageManager.None });
  expect(packed).toEqual(expect.arrayContaining([manifest.icon, 'dist/cli.js', 'dist/cli.bundle.js']));
  const unwanted = /^(core|extension|server|webviews|scripts|examples)\/|^docs\/.*\.md$|\.(map|cache)$|old-build/;
  expect(packed.filter((path) => unwanted.test(path))).toEqual([]);
});
