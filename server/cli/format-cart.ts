import { codeOf } from '../../core/code/code-of';
import type { OpenCart } from '../../core/consoles/registry';
import { storedAs } from '../../core/format/stored';
import { replaceFile, requireFile, requireWritable } from './disk';
import { CART_AT_FAULT, reportProblems } from './status';
import type { Terminal } from './terminal';

export interface FormatFlags {
  readonly check?: boolean;
  readonly indent?: string;
}

/** Does the verb `format` for one cart, and gives its exit status. */
export function formatCart({ console, program }: OpenCart, { check, indent }: FormatFlags, terminal: Terminal): number {
  const { file, language } = program.cart;
  const results = codeOf(console, program).chunks.flatMap((chunk) => chunk.format?.({ indent }) ?? []);
  if (results.length === 0) {
    const message = `not formatted: the code is ${language}, not Lua`;
    return reportProblems([file.problem({ start: 0, end: 0 }, 'warning', 'not-formatted', message)], terminal);
  }
  const changes = results.flatMap((result) => result.changes);
  const status = reportProblems(
    results.flatMap(({ problems }) => problems),
    terminal,
  );

  if (check) {
    for (const { file, edits } of changes) {
      terminal.error(`${file.path}:${file.placeAt(edits[0].start).line}: formatting would change this file`);
    }
    return changes.length > 0 ? CART_AT_FAULT : status;
  }
  // The limits were checked for all the files together, so none is replaced until all can be.
  const drafts = changes.map((change) => {
    const { path } = change.file;
    requireWritable(path);
    return { path, bytes: storedAs(requireFile(path), change) };
  });
  for (const { path, bytes } of drafts) {
    replaceFile(path, bytes);
    terminal.out(path);
  }
  return status;
}
