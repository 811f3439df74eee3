import { MEGABYTE, megabytes } from '../cart/limits';

/** Each is past what any console's cart can hold, and small enough to be reached without a wait. */
export const LIMITS = {
  fileBytes: 16 * MEGABYTE,
  unpackedBytes: 32 * MEGABYTE,
  rows: 30_000,
  columns: 1_000,
  cells: 250_000,
  characters: 4_000_000,
  /** Of tables within tables, and of groups of layers. */
  depth: 32,
  /** In all the layers of a map together. */
  tiles: 4_000_000,
  objects: 10_000,
  downloadSeconds: 60,
} as const;

export function tooMany(limit: keyof typeof LIMITS, noun: string = limit): string {
  return `too many ${noun}: an import takes at most ${LIMITS[limit].toLocaleString('en-US')}`;
}

export const TOO_LARGE = `too large: an import takes a file of at most ${megabytes(LIMITS.fileBytes)}`;
export const TOO_DEEP = `nested too deeply: an import takes at most ${LIMITS.depth} levels`;
