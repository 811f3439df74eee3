// Bundles the extension into dist/. Name bundles to build only those: `npm run build -- cli`.
// `--command-line` stands for all that the npm package holds.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundles, CACHED_STARTS, COMMAND_LINE } from './bundles.mjs';

function outputsOf(name) {
  if (!CACHED_STARTS.includes(name)) return [[name, bundles[name]]];
  const { banner, ...bundle } = bundles[name];
  const starter = { entry: 'server/cached-start.ts', platform: 'node', target: bundle.target, banner };
  return [
    [`${name}.bundle`, bundle],
    [name, starter],
  ];
}

/** What belongs to no bundle any more would still be packed. */
function removeStaleFiles() {
  const names = Object.keys(bundles).flatMap((bundle) => outputsOf(bundle).map(([name]) => name));
  for (const file of readdirSync('dist')) {
    if (!names.includes(file.replace(/\.(js|css|wasm)(\..*)?$/, '')))
      rmSync(`dist/${file}`, { recursive: true, force: true });
  }
}

/** As the starter expects. esbuild does this for all but regular expressions. */
function escapeToAscii(file) {
  const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

const named = process.argv.slice(2).flatMap((word) => (word === '--command-line' ? COMMAND_LINE : word));
const wanted = named.length > 0 ? named : Object.keys(bundles);
const results = await Promise.allSettled(
  wanted.flatMap(outputsOf).map(([name, { entry, ...options }]) =>
    build({
      entryPoints: { [name]: entry },
      outdir: 'dist',
      bundle: true,
      sourcemap: 'linked',
      logLevel: 'warning',
      ...options,
    }),
  ),
);
if (results.some(({ status }) => status === 'rejected')) process.exitCode = 1;
else {
  for (const name of wanted) if (CACHED_STARTS.includes(name)) escapeToAscii(`dist/${name}.bundle.js`);
  removeStaleFiles();
}
