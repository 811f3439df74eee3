import { join } from 'node:path';
import { build } from 'esbuild';
import { bundles } from '../../scripts/bundles.mjs';
import { CACHE, ROOT } from '../../scripts/setup/shell.mjs';

const outdir = join(CACHE, 'test-bundles', process.env.VITEST_POOL_ID ?? '0');
const built = new Map<string, Promise<unknown>>();

/** The path of one of the product's bundles, built from today's source once for each of the test runner's workers. */
export async function bundled(name: string) {
  const { entry, ...options } = bundles[name];
  const settings = { ...options, entryPoints: { [name]: entry }, outdir, bundle: true, absWorkingDir: ROOT };
  if (!built.has(name)) built.set(name, build(settings));
  await built.get(name);
  return join(outdir, `${name}.js`);
}
