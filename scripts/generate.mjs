// Writes each console's API reference and the grammar of its built-in names, and the list of the library's files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { CACHE } from './setup/shell.mjs';

// Node 20 cannot import the tables, which are TypeScript.
const outfile = join(CACHE, 'generate.mjs');
await build({
  entryPoints: ['scripts/generate/files.mjs'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['prettier'],
});
const { generatedFiles } = await import(pathToFileURL(outfile).href);
for (const { path, text } of await generatedFiles()) writeFileSync(path, text);
