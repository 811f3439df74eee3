import { existsSync } from 'node:fs';
import { mergeFiles, type StoredFile } from '../../../core/git/merge-files';
import { corePath, replaceFile, requireFile } from '../disk';
import { CART_AT_FAULT, FINE } from '../status';
import type { Terminal } from '../terminal';
import type { Verb } from '../verb';

export const merge: Verb = (cartwright, { terminal, finish }) => {
  cartwright
    .command('merge')
    .description('merge two versions of a cart into <ours>, as a merge driver for git')
    .argument('<base>')
    .argument('<ours>')
    .argument('<theirs>')
    .option('--path <cart>', "the cart's own name, if the three are temporary files")
    .action((base: string, ours: string, theirs: string, { path = ours }: { path?: string }) =>
      finish(mergeInto([base, ours, theirs].map(corePath), corePath(path), terminal)),
    );
};

function mergeInto(paths: readonly string[], name: string, terminal: Terminal): number {
  const [base, ours, theirs] = paths.map((path): StoredFile => ({ path, bytes: requireFile(path) }));
  const { bytes, conflicts, rest } = mergeFiles({ base, ours, theirs }, name);
  for (const conflict of conflicts)
    terminal.error(`${name}:${conflict.line}: conflict: both sides changed ${conflict.name}`);
  if (rest) {
    const stem = name.toLowerCase().endsWith(rest.extension) ? name.slice(0, -rest.extension.length) : name;
    let path = stem + rest.suffix;
    for (let copy = 2; existsSync(path); copy++) path = `${stem}-${copy}${rest.suffix}`;
    replaceFile(path, rest.bytes);
    terminal.error(`${path}: ${rest.note}`);
  }
  replaceFile(ours.path, bytes);
  return conflicts.length > 0 ? CART_AT_FAULT : FINE;
}
