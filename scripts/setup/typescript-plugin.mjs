import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

/** The TypeScript server looks for an extension's plugin only in its `node_modules`. This leads from there to dist/. */
export function pluginPackage() {
  const { contributes } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const [{ name }] = contributes.typescriptServerPlugins;
  return {
    [`node_modules/${name}/package.json`]: `${JSON.stringify({ name, private: true, main: 'index.js' })}\n`,
    [`node_modules/${name}/index.js`]: "module.exports = require('../../dist/typescript-plugin.js').default;\n",
  };
}

/** `vsce` packs nothing of `node_modules` but installed dependencies. */
export async function addPluginPackage(vsix) {
  const { strToU8, unzipSync, zipSync } = await import('fflate');
  const entries = unzipSync(readFileSync(vsix));
  for (const [path, text] of Object.entries(pluginPackage())) entries[`extension/${path}`] = strToU8(text);
  writeFileSync(vsix, zipSync(entries));
}
