import { spawn } from 'node:child_process';
import { installArguments } from '../../../core/pixelbox/build/packages';

/** Installs a project's packages, and `extra`, whose names are our own. Throws if that fails or is aborted. */
export function npmInstall(
  folder: string,
  extra: readonly string[],
  print: (text: string) => void,
  signal?: AbortSignal,
): Promise<void> {
  const args = installArguments(extra);
  print(`npm ${args.join(' ')}\n`);
  // On Windows npm is a batch file, which needs a shell. That is given no text of the project, and must not find an
  // npm in the project's folder.
  const child = spawn('npm', args, {
    cwd: folder,
    shell: process.platform === 'win32',
    env: { ...process.env, NoDefaultCurrentDirectoryInExePath: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
    signal,
  });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print);
  return new Promise((resolve, reject) => {
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ENOENT' ? new Error('npm is not on the PATH. It comes with Node.js.') : error),
    );
    child.on('close', (status) => (status === 0 ? resolve() : reject(new Error(`npm ended with status ${status}.`))));
  });
}
