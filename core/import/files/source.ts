import { nameOf } from '../../cart/paths';
import { fail } from '../report';

/** A file to import. */
export interface ImportSource {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Such a file is a sheet whatever its name, and has no others beside it. */
  readonly isDownloaded?: boolean;
}

export type SourceKind = 'sheet' | 'map' | 'picture';

export const EXTENSIONS: Readonly<Record<SourceKind, readonly string[]>> = {
  sheet: ['csv', 'tsv', 'txt', 'xlsx', 'xlsm'],
  map: ['tmx', 'tmj', 'json'],
  picture: ['png'],
};

export function sourceKindOf({ path, isDownloaded }: ImportSource): SourceKind {
  if (isDownloaded) return 'sheet';
  const extension = /\.(\w+)$/.exec(path.toLowerCase())?.[1] ?? '';
  const kind = (['sheet', 'map', 'picture'] as const).find((each) => EXTENSIONS[each].includes(extension));
  if (kind) return kind;
  if (['xls', 'xlsb', 'ods', 'numbers'].includes(extension))
    fail({ file: path }, 'cannot be imported: save it as .xlsx');
  const known = Object.values(EXTENSIONS).flat().join(', .');
  fail({ file: path }, `cannot be imported: the name must end in .${known}`);
}

/** A file's name without its extension. */
export function stemOf(path: string): string {
  return nameOf(path).replace(/\.\w+$/, '');
}
