// npm runs this before it packs the command line, and when it installs that from a Git repository.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './setup/dependencies.mjs';
import { main, ROOT, run } from './setup/shell.mjs';

await main(() => {
  // They are missing in a fresh clone, and in npm's own clone for `npm install --global`.
  if (!existsSync(join(ROOT, 'node_modules/esbuild'))) installDependencies();
  run(process.execPath, [join(ROOT, 'scripts/build.mjs'), '--command-line']);
});
