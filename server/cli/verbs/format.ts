import { InvalidArgumentError } from 'commander';
import { codeOf } from '../../../core/code/code-of';
import type { OpenCart } from '../../../core/consoles/registry';
import { MAX_SPACES, TAB } from '../../../core/format/indentation';
import { storedAs } from '../../../core/format/stored';
import { replaceFile, requireFile, requireWritable } from '../disk';
import { eachCart } from '../each-cart';
import { CART_AT_FAULT, reportProblems } from '../status';
import type { Terminal } from '../terminal';
import type { Verb } from '../verb';

interface Options {
  readonly check?: boolean;
  readonly indent?: string;
}

export const format: Verb = (cartwright, context) => {
  cartwright
    .command('format')
    .description('indent and space the code of carts, and of the files that they include, in place')
    .argument('<carts...>')
    .option('--check', 'change nothing, and fail if a file would change')
    .option('--indent <width>', `"tab", or 1 to ${MAX_SPACES} spaces (default: what each file uses)`, parseIndent)
    .action((files: string[], options: Options) =>
      eachCart(files, context, (cart) => formatCart(cart, options, context.terminal)),
    );
};

function parseIndent(given: string): string {
  if (given === 'tab') return TAB;
  if (/^[1-9]$/.test(given) && Number(given) <= MAX_SPACES) return ' '.repeat(Number(given));
  throw new InvalidArgumentError(`It must be "tab" or a number from 1 to ${MAX_SPACES}.`);
}

function formatCart({ console, program }: OpenCart, { check, indent }: Options, terminal: Terminal): number {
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
