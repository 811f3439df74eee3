// Runs each subject in bench/, or those named: `npm run bench -- language-server`. Fails if one misses a target.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { bundles } from './bundles.mjs';
import { ensureBrowser } from './setup/browser.mjs';

const OUT = '.cache/bench';

const subjects = readdirSync('bench')
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -'.ts'.length));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : subjects;
const unknown = wanted.filter((name) => !subjects.includes(name));
if (unknown.length > 0) {
  console.error(`no such subject: ${unknown.join(', ')}; there are ${subjects.join(', ')}`);
  process.exit(2);
}

// A subject finds the product's bundles, freshly built, in the folder above its own.
const product = Object.entries(bundles).filter(([, { platform }]) => platform === 'node');
if (wanted.includes('editors')) {
  product.push(...Object.entries(bundles).filter(([name]) => ['sprite', 'map'].includes(name)));
  process.env.CHROMIUM_PATH = await ensureBrowser();
}
const measurers = wanted.map((name) => [
  `subjects/${name}`,
  { ...bundles.cli, entry: `bench/${name}.ts`, external: ['playwright-core', 'wasmoon', 'fengari'] },
]);
await Promise.all(
  [...product, ...measurers].map(([name, { entry, ...options }]) =>
    build({ ...options, entryPoints: { [name]: entry }, outdir: OUT, bundle: true, logLevel: 'warning' }),
  ),
);

for (const name of wanted) {
  console.log(`\n${name}`);
  if (spawnSync(process.execPath, [`${OUT}/subjects/${name}.js`], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
