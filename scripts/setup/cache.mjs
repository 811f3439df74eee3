import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, run } from './shell.mjs';

export const NPM_INSTALL = ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'];

/**
 * The folder in .cache/ that has an npm package in its `node_modules`. `complete` does what else a new one needs.
 * Works aside and renames at the end, so that a broken or concurrent install never leaves half of one.
 */
export function installOnce(name, version, size, complete) {
  const home = join(CACHE, `${name}-${version}`);
  if (existsSync(home)) return home;
  console.log(`Installing ${name} ${version} into .cache/ (once, about ${size})…`);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${home}.draft-`);
  try {
    writeFileSync(join(draft, 'package.json'), '{ "private": true }\n');
    run('npm', [...NPM_INSTALL, `${name}@${version}`], { cwd: draft });
    complete?.(draft);
    renameSync(draft, home);
  } catch (error) {
    if (!existsSync(home)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return home;
}
