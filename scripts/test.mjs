// Every check, after installing what they need. `--in-depth` runs the remaining end-to-end tests in their place.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureDependencies } from './setup/dependencies.mjs';
import { CACHE, main, ROOT, run, SetupError, succeeds } from './setup/shell.mjs';

const IN_DEPTH = 'test/e2e/in-depth';
/** More failed files than this are no accident. */
const MOST_RETRIED = 4;
const RETRIES = 2;

/** Keeps the output back until the end, so that checks side by side can still be read. */
async function check(script) {
  const child = spawn(`npm run ${script}`, { cwd: ROOT, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [status] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  return status === 0;
}

async function checkSideBySide(scripts) {
  console.log(`Running ${scripts.join(', ')}…`);
  const passed = await Promise.all(scripts.map(check));
  if (passed.includes(false)) throw new SetupError(`Failed: ${scripts.filter((_, at) => !passed[at]).join(', ')}`);
}

/** VS Code now and then loses a click or a key on a slow machine, so a file that fails gets a new window. */
function testEndToEnd(selection, retries = RETRIES) {
  const report = join(CACHE, 'e2e.json');
  rmSync(report, { force: true });
  const reporting = ['--reporter=default', '--reporter=json', `--outputFile=${report}`];
  if (succeeds('npm', ['run', 'test:e2e', '--', ...selection, ...reporting])) return;
  const failed = failedFilesIn(report);
  if (retries === 0 || failed.length === 0 || failed.length > MOST_RETRIED) throw new SetupError('Failed: test:e2e');
  console.log(`\nTrying again: ${failed.join(', ')}`);
  testEndToEnd(failed, retries - 1);
}

function failedFilesIn(report) {
  if (!existsSync(report)) return [];
  const { testResults } = JSON.parse(readFileSync(report, 'utf8'));
  return testResults.filter(({ status }) => status === 'failed').map(({ name }) => name);
}

await main(async () => {
  ensureDependencies();
  if (process.argv.includes('--in-depth')) return testEndToEnd([IN_DEPTH]);
  run('npm', ['run', 'build']);
  await checkSideBySide(['typecheck', 'lint', 'test:unit']);
  testEndToEnd([`--exclude=${IN_DEPTH}/*`]);
});
