// Chunks that are neither code nor part of a bank, as blocks. `<LANG>` is the console's; `<CHUNK_19_1>` (type 19,
// bank 1) is our way to keep any other, and the console passes over it.
import type { Problem } from '../../../cart/problem';
import type { SourceFile } from '../../../cart/source';
import { type Block, blockLines, rowText } from './blocks';
import { canBeFull, type Chunk, ChunkType, FULL_CHUNK } from './chunks';
import { isExtra } from './load-chunks';
import { DAMAGED_DATA, readRows } from './rows';

const ROW_SIZE = 128;
const SHAPE = { rows: FULL_CHUNK / ROW_SIZE, rowSize: ROW_SIZE, isFlipped: false, endsAnywhere: true };

export function extraLines(comment: string, { type, bank, data }: Chunk): string[] {
  const rows = Array.from({ length: Math.ceil(data.length / ROW_SIZE) }, (_, row) =>
    rowText(comment, row, data.subarray(row * ROW_SIZE, (row + 1) * ROW_SIZE), false),
  );
  return blockLines(comment, type === ChunkType.language && bank === 0 ? 'LANG' : `CHUNK_${type}_${bank}`, rows);
}

/** Nothing for a block of any other name. */
export function readExtra(file: SourceFile, block: Block, problems: Problem[] = []): Chunk | undefined {
  const name = /^CHUNK_([12]?\d|3[01])_([0-7])$/.exec(block.name);
  if (!name && block.name !== 'LANG') return undefined;
  const [type, bank] = name ? [Number(name[1]), Number(name[2])] : [ChunkType.language, 0];
  if (!isExtra({ type })) return undefined;

  const rows = readRows(file, block, SHAPE, problems);
  const data = new Uint8Array(Math.max(0, ...rows.map(({ index, bytes }) => index * ROW_SIZE + bytes.length)));
  for (const { index, bytes } of rows) data.set(bytes, index * ROW_SIZE);
  if (data.length === (canBeFull(type) ? 0 : FULL_CHUNK)) {
    const message = `a chunk of type ${type} cannot have ${data.length} bytes`;
    problems.push(file.problem(block.heading, 'warning', DAMAGED_DATA, message));
  }
  return { type, bank, data };
}

export function languageIdOf(extras: readonly Chunk[]): number | undefined {
  return extras.findLast(({ type }) => type === ChunkType.language)?.data[0];
}
