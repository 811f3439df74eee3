import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = join(ROOT, '.cache');
const WINDOWS = process.platform === 'win32';

/** Something that the person at the terminal can mend: shown without a stack trace. */
export class SetupError extends Error {}

/** Runs a program to its end and tells whether it went well. */
export function succeeds(program, args, options = {}) {
  // On Windows `npm` and `code` are batch files, which only a shell can start.
  const shell = WINDOWS && !program.endsWith('.exe');
  const [file, ...rest] = [program, ...args].map((word) => (shell && /\s/.test(word) ? `"${word}"` : word));
  const env = { ...process.env, ...options.env };
  return spawnSync(file, rest, { cwd: ROOT, stdio: 'inherit', shell, ...options, env }).status === 0;
}

export function run(program, args, options) {
  if (!succeeds(program, args, options)) throw new SetupError(`Failed: ${[program, ...args].join(' ')}`);
}

/** The first of these programs that exists, each given by its name on the PATH or by its full path. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = WINDOWS ? ['.exe', '.cmd'] : [''];
  const placesOf = (name) =>
    /[\\/]/.test(name) ? [name] : folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending)));
  return names.flatMap(placesOf).find(isFile);
}

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Runs a script's work, turning a `SetupError` into its message and a failing exit status. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
