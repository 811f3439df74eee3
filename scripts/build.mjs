// Bundles the extension into dist/. Name bundles to build only those: `npm run build -- cli`.
import { build } from 'esbuild';
import { bundles } from './bundles.mjs';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(bundles);
const results = await Promise.allSettled(
  wanted.map((name) => {
    const { entry, ...options } = bundles[name];
    return build({
      entryPoints: { [name]: entry },
      outdir: 'dist',
      bundle: true,
      sourcemap: 'linked',
      logLevel: 'warning',
      ...options,
    });
  }),
);
process.exitCode = results.some(({ status }) => status === 'rejected') ? 1 : 0;
