import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { starterProject } from '../../../core/pixelbox/starter';
import { ROOT } from '../../../scripts/setup/shell.mjs';
import { buildProject } from '../../../server/pixelbox/build';
import type { Files } from '../../core/pixelbox/memory-project';

export const WASM = join(ROOT, 'node_modules/esbuild-wasm/esbuild.wasm');
const PACKAGES = ['pixelbox', 'audio-manager'];

export const starterFiles = (): Files => Object.fromEntries(starterProject('Garden', '0123456789abcdef'));

/** The starter's settings, with some of them replaced and these components switched. */
export function settingsWith(components: object, others: object = {}): string {
  const settings = JSON.parse(new TextDecoder().decode(starterFiles()['project.pixelbox'] as Uint8Array));
  return JSON.stringify({ ...settings, components: { ...settings.components, ...components }, ...others }, null, 2);
}

export function write(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(root + name), { recursive: true });
    writeFileSync(root + name, content);
  }
}

export function linkPackages(root: string, packages = PACKAGES) {
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  for (const name of packages) symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
}

/** The starter project, with `files` over it, in a folder that lasts as long as the test. Gives its root. */
export function projectOnDisk(files: Files = {}, packages = PACKAGES): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cartwright-pixelbox-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const root = `${folder}/my gäme #1/`;
  write(root, { ...starterFiles(), ...files });
  linkPackages(root, packages);
  return root;
}

export const build = (root: string, minify = false) => buildProject({ root, minify }, WASM);
