import { join } from 'node:path';
import { ROOT, run } from './shell.mjs';

export function build() {
  run(process.execPath, [join(ROOT, 'scripts/build.mjs')]);
}

/** Builds and packs the extension into `out`: a file, or a folder that gets `cartwright-VERSION.vsix`. */
export async function writeVsix(out) {
  build();
  // Imported late, since the calling script may only just have installed it.
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: ROOT,
    packagePath: out,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
