// Writes cartwright-VERSION.vsix, or the file named: `npm run package -- out.vsix`.
import { ensureDependencies } from './setup/dependencies.mjs';
import { main, ROOT } from './setup/shell.mjs';
import { writeVsix } from './setup/vsix.mjs';

await main(async () => {
  ensureDependencies();
  await writeVsix(process.argv[2] ?? ROOT);
});
