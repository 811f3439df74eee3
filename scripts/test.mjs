// Every check, quickest first, after installing what they need.
import { ensureDependencies } from './setup/dependencies.mjs';
import { main, run } from './setup/shell.mjs';

await main(() => {
  ensureDependencies();
  for (const script of ['build', 'typecheck', 'lint', 'test:unit', 'test:e2e']) run('npm', ['run', script]);
});
