import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './shell.mjs';
import { addPluginPackage } from './typescript-plugin.mjs';

export function build() {
  run(process.execPath, [join(ROOT, 'scripts/build.mjs')]);
}

/** Builds and packs the extension into `out`: a file, or a folder that gets `cartwright-VERSION.vsix`. */
export async function writeVsix(out) {
  build();
  const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const isFolder = statSync(out, { throwIfNoEntry: false })?.isDirectory();
  const vsix = isFolder ? join(out, `${name}-${version}.vsix`) : out;
  // Imported late, since the calling script may only just have installed it.
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: ROOT,
    packagePath: vsix,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  await addPluginPackage(vsix);
}
