// Runs each subject in bench/, or those named: `npm run bench -- language-server`. Fails if one misses a target.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundles } from './bundles.mjs';
import { ensureBrowser } from './setup/browser.mjs';
import { installExtension, startCodeServer } from './setup/code-server.mjs';
import { writeVsix } from './setup/vsix.mjs';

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
if (wanted.includes('editors')) product.push(...['sprite', 'map'].map((name) => [name, bundles[name]]));
if (wanted.includes('editors') || wanted.includes('startup')) process.env.CHROMIUM_PATH = await ensureBrowser();
const measurers = wanted.map((name) => [
  `subjects/${name}`,
  { ...bundles.cli, entry: `bench/${name}.ts`, external: ['playwright-core', 'wasmoon', 'fengari'] },
]);
await Promise.all(
  [...product, ...measurers].map(([name, { entry, ...options }]) =>
    build({ ...options, entryPoints: { [name]: entry }, outdir: OUT, bundle: true, logLevel: 'warning' }),
  ),
);

function measure(name, env = {}) {
  console.log(`\n${name}`);
  const options = { stdio: 'inherit', env: { ...process.env, ...env } };
  if (spawnSync(process.execPath, [`${OUT}/subjects/${name}.js`], options).status !== 0) process.exitCode = 1;
}

/** With the packaged extension in a VS Code on a folder for one cart, which the subject writes. */
async function measureInVsCode(name) {
  const home = mkdtempSync(join(tmpdir(), 'cartwright-'));
  const [vsix, data, extensions, folder] = ['a.vsix', 'data', 'extensions', 'game'].map((part) => join(home, part));
  const cart = join(folder, 'game.p8');
  mkdirSync(folder);
  await writeVsix(vsix);
  installExtension({ data, extensions }, vsix);
  const server = await startCodeServer({ data, extensions });
  measure(name, { CARTWRIGHT_CART: cart, CARTWRIGHT_URL: server.urlFor(folder) });
  await server.stop();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}

for (const name of wanted) await (name === 'startup' ? measureInVsCode : measure)(name);
