import { applyEdits, type TextEdit } from '../cart/edits';
import { type Source, SourceFile } from '../cart/source';

export interface FileChange {
  readonly file: SourceFile;
  /** In order, and never none. */
  readonly edits: readonly TextEdit[];
}

export function changedFile({ file, edits }: FileChange): SourceFile {
  return new SourceFile(file.path, applyEdits(file.text, edits));
}

/** The joined text of a chunk, once its files are changed. */
export function changedCode({ pieces }: Source, changes: readonly FileChange[]): string {
  const editsByPath = new Map(changes.map(({ file, edits }) => [file.path, edits]));
  const parts = pieces.map(({ file, start, end, suffix = '' }) => {
    const within = (editsByPath.get(file.path) ?? []).filter((edit) => start <= edit.start && edit.start < end);
    return applyEdits(file.text.slice(0, end), within).slice(start) + suffix;
  });
  return parts.join('');
}
