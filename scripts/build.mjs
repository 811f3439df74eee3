// Bundles the extension into dist/. Name bundles to build only those: `npm run build -- cli`.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { bundles, CACHED_STARTS } from './bundles.mjs';

const named = process.argv.slice(2);
const outputs = (named.length > 0 ? named : Object.keys(bundles)).flatMap((name) => {
  if (!CACHED_STARTS.includes(name)) return [[name, bundles[name]]];
  const { banner, ...bundle } = bundles[name];
  const starter = { entry: 'server/cached-start.ts', platform: 'node', target: bundle.target, banner };
  return [
    [`${name}.bundle`, bundle],
    [name, starter],
  ];
});
const results = await Promise.allSettled(
  outputs.map(([name, { entry, ...options }]) =>
    build({
      entryPoints: { [name]: entry },
      outdir: 'dist',
      bundle: true,
      sourcemap: 'linked',
      metafile: true,
      logLevel: 'warning',
      ...options,
    }),
  ),
);

if (results.some(({ status }) => status === 'rejected')) process.exitCode = 1;
else if (named.length === 0) removeAllBut(results.flatMap(({ value }) => Object.keys(value.metafile.outputs)));

/** What earlier builds left would be packed. It goes last, so that a running editor never finds dist/ empty. */
function removeAllBut(written) {
  for (const name of readdirSync('dist')) {
    if (!written.includes(`dist/${name}`)) rmSync(`dist/${name}`, { recursive: true, force: true });
  }
}
