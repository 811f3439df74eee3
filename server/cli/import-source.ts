import { sameBytes } from '../../core/cart/bytes';
import { applyEdits } from '../../core/cart/edits';
import { UnreadableFile } from '../../core/cart/problem';
import { SourceFile } from '../../core/cart/source';
import { decodeText, encodeText } from '../../core/cart/text';
import { type CartKind, openCartText, requireKind } from '../../core/consoles/registry';
import { downloadSheet, isLink } from '../../core/import/files/download';
import type { ImportOptions } from '../../core/import/options';
import { planImport } from '../../core/import/plan';
import type { Remark } from '../../core/import/report';
import { corePath, readFromDisk, realPath, replaceFile, requireFile } from './disk';
import { CANNOT_DO, FINE, Refusal } from './status';
import type { Terminal } from './terminal';

export interface ImportFlags extends Omit<ImportOptions, 'layers'> {
  readonly into: string;
  readonly layer?: readonly string[];
  readonly force?: boolean;
  readonly dryRun?: boolean;
}

/** Does the verb `import`, and gives its exit status. */
export async function importSource(given: string, flags: ImportFlags, terminal: Terminal): Promise<number> {
  const { into, layer, force, dryRun, ...options } = flags;
  const path = corePath(into);
  const kind = requireKind(path);
  // The cart is read after the download, so that what is saved meanwhile is not lost.
  const source = isLink(given)
    ? await downloadSheet(given, fetch)
    : { path: corePath(given), bytes: requireFile(corePath(given)) };
  if (!isLink(given) && realPath(source.path) === realPath(path))
    throw new Refusal(path, 'a cart cannot be imported into itself');
  const stored = requireFile(path);
  const file = new SourceFile(path, kind.format.toText(stored, path));
  const plan = planImport(openCartText(file, readFromDisk), source, { ...options, layers: layer }, readFromDisk);

  const tell = ({ file, line }: Remark, message: string): void =>
    terminal.error(`${file}${line ? `:${line}` : ''}: ${message}`);
  if (plan.risks.length > 0 && !force) {
    for (const risk of plan.risks) tell(risk, `${risk.message}; nothing is changed without --force`);
    return CANNOT_DO;
  }
  const isChange = plan.edits.length > 0;
  const bytes = isChange && storedLike(stored, kind, new SourceFile(path, applyEdits(file.text, plan.edits)));
  if (bytes && !dryRun) replaceFile(path, bytes);
  for (const warning of [...plan.warnings, ...plan.risks]) tell(warning, `warning: ${warning.message}`);
  for (const note of plan.notes) terminal.out(note);
  terminal.out(`${path} ${!isChange ? 'is up to date' : dryRun ? 'would change' : 'is changed'}`);
  return FINE;
}

function storedLike(previous: Uint8Array, { format }: CartKind, file: SourceFile): Uint8Array {
  // It is given no other files, or it would take copies of them in.
  if (!format.isText) return format.fromProgram(openCartText(file, () => undefined).program, previous);
  if (sameBytes(encodeText(decodeText(previous), previous), previous)) return encodeText(file.text, previous);
  throw new UnreadableFile(file.path, 'it has damaged characters, which saving would lose');
}
