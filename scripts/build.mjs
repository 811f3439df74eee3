// Bundles the extension into dist/. Name bundles to build only those: `npm run build -- cli`.
import { build } from 'esbuild';
import { bundles, CACHED_STARTS } from './bundles.mjs';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(bundles);
const outputs = wanted.flatMap((name) => {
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
      logLevel: 'warning',
      ...options,
    }),
  ),
);
process.exitCode = results.some(({ status }) => status === 'rejected') ? 1 : 0;
