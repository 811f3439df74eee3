// npm runs this before it packs the command line, and when it installs that from a Git repository.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installDependencies } from './setup/dependencies.mjs';
import { main, ROOT, run, SetupError } from './setup/shell.mjs';

const { npm_config_global: global, npm_config_install_links: copies } = process.env;

await main(() => {
  // npm would link the command to its temporary clone, delete that, and report success.
  if (global === 'true' && copies !== 'true' && basename(ROOT).startsWith('git-clone')) {
    throw new SetupError('To install Cartwright globally from Git, add --install-links to the command.');
  }
  // They are missing in a fresh clone, and in npm's own clone for `npm install --global`.
  if (!existsSync(join(ROOT, 'node_modules/esbuild'))) installDependencies();
  run(process.execPath, [join(ROOT, 'scripts/build.mjs'), '--command-line']);
});
