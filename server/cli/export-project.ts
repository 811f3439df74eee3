import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { folderOf } from '../../core/cart/paths';
import { CartError, UnreadableFile } from '../../core/cart/problem';
import type { Failure } from '../../core/machine/session/protocol';
import { describeMissing, installArguments } from '../../core/pixelbox/build/packages';
import { zipSite } from '../../core/pixelbox/build/site';
import { buildProject, WASM_FILE } from '../pixelbox/build';
import { corePath, replaceFile, requireWritable } from './disk';
import { CART_AT_FAULT, FINE, Refusal } from './status';
import type { Terminal } from './terminal';

/** Writes a Pixelbox project, named by its folder or its settings file, as a zip of its site. Gives the exit status. */
export async function exportProject(path: string, out: string, minify: boolean, terminal: Terminal): Promise<number> {
  if (!/\.zip$/i.test(out)) throw new Refusal(out, 'a Pixelbox project is exported as a .zip');
  requireWritable(out);
  const given = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path.replace(/\/?$/, '/') : folderOf(path);
  const root = corePath(resolve(given)).replace(/\/?$/, '/');
  /** Files are named as the user named the project. */
  const asGiven = (text: string): string => (text.startsWith(root) ? given + text.slice(root.length) : text);

  const outcome = await buildProject({ root, minify }, join(__dirname, WASM_FILE)).catch((error: unknown) => {
    if (error instanceof CartError)
      throw new CartError({ ...error.place, file: asGiven(error.place.file) }, error.reason);
    throw error instanceof UnreadableFile ? new UnreadableFile(asGiven(error.file), error.reason) : error;
  });
  if (outcome.kind === 'missing') {
    const command = `npm ${installArguments(outcome.unlisted).join(' ')}`;
    throw new Refusal(path, `${describeMissing(outcome)}; in the project's folder, run: ${command}`);
  }
  if (outcome.kind === 'failed') {
    for (const { message } of outcome.errors) terminal.error(asGiven(message));
    return CART_AT_FAULT;
  }
  const bytes = zipSite(outcome.site);
  replaceFile(out, bytes);
  for (const warning of outcome.warnings) terminal.error(asGiven(asWarning(warning)));
  terminal.out(`${out}: ${bytes.length} bytes, ${outcome.site.size} files`);
  return FINE;
}

function asWarning({ message, reason }: Failure): string {
  return `${message.slice(0, -reason.length)}warning: ${reason}`;
}
