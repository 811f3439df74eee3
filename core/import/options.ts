import type { Point } from '../editing/grid';
import type { SourceKind } from './files/source';
import { fail, type Where } from './report';

/** How to read a sheet that does not say so itself. */
export interface ReadingOptions {
  /** The code page of a file that is not Unicode. */
  readonly encoding?: string;
  readonly decimal?: 'point' | 'comma';
  /** The row that holds the names of the columns, from 1. */
  readonly header?: number;
}

/** What the game's code relies on. The cart remembers these for the next import of the same name. */
export interface KeptOptions {
  readonly pack?: boolean;
  /** The table format and key of sheets that no meta sheet lists. */
  readonly format?: string;
  readonly key?: string;
  readonly bank?: number;
  /** In cells of the map, or in sprites of the sheet. */
  readonly at?: Point;
}

export interface ImportOptions extends ReadingOptions, KeptOptions {
  /** Names the import, and the global that it sets. */
  readonly name?: string;
  /** The one sheet to take from a workbook. */
  readonly sheet?: string;
  /** The name of the meta sheet. */
  readonly meta?: string;
  /** The layers and groups to take from a Tiled map. */
  readonly layers?: readonly string[];
}

/** Reads `16,8`. */
export function parsePoint(text: string): Point | undefined {
  const match = /^\s*(\d{1,6})\s*,\s*(\d{1,6})\s*$/.exec(text);
  return match ? { x: Number(match[1]), y: Number(match[2]) } : undefined;
}

const APPLICABLE: Record<SourceKind, readonly (keyof ImportOptions)[]> = {
  sheet: ['name', 'pack', 'sheet', 'meta', 'format', 'key', 'header', 'encoding', 'decimal'],
  map: ['name', 'pack', 'layers', 'bank', 'at', 'encoding'],
  picture: ['name', 'bank', 'at'],
};

export function requireApplicable(options: ImportOptions, kind: SourceKind, where: Where): void {
  const stray = Object.values(APPLICABLE)
    .flat()
    .find((option) => options[option] !== undefined && !APPLICABLE[kind].includes(option));
  if (stray) fail(where, `--${stray === 'layers' ? 'layer' : stray} does not apply to a ${kind}`);
}
