// A .tic file is a run of chunks, each after four bytes: type and bank, size, and one that is not used.
import { UnreadableFile } from '../../../cart/problem';
import { joinBytes } from '../../../cart/bytes';
import { limitSize } from '../../../cart/limits';
import { isBlank } from '../banks';

/** Those that are not simply a part of a bank. */
export const ChunkType = {
  padding: 0,
  cover: 3,
  code: 5,
  oldPatterns: 13,
  zippedCode: 16,
  defaults: 17,
  binary: 19,
  language: 20,
} as const;

export interface Chunk {
  readonly type: number;
  readonly bank: number;
  readonly data: Uint8Array;
  readonly unused?: number;
  /** Where it was read from. */
  readonly offset?: number;
}

export const FULL_CHUNK = 0x10000;
const HEADER_SIZE = 4;
/** There are only 256 pairs of type and bank. */
const MAX_CHUNKS = 4096;

/** For these, a size of 0 means 64 KiB. */
export function canBeFull(type: number): boolean {
  return type === ChunkType.code || type === ChunkType.binary;
}

/** Throws `UnreadableFile`. */
export function readChunks(bytes: Uint8Array, path: string): Chunk[] {
  limitSize(path, bytes);
  const chunks: Chunk[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const header = bytes.subarray(offset, offset + HEADER_SIZE);
    const [first, low = 0, high = 0, unused = 0] = header;
    const type = first & 0x1f;
    const size = low + (high << 8) || (canBeFull(type) ? FULL_CHUNK : 0);
    const data = bytes.subarray(offset + HEADER_SIZE, offset + HEADER_SIZE + size);
    // Carts that count every byte end with only the first of an empty chunk's header.
    if (header.length < HEADER_SIZE && type !== ChunkType.defaults && !isBlank(header)) {
      throw damagedChunk(path, offset, 'the file ends inside its header');
    }
    if (data.length < size) throw damagedChunk(path, offset, `it needs ${size} bytes, and ${data.length} are left`);
    if (chunks.length === MAX_CHUNKS) throw new UnreadableFile(path, 'not a TIC-80 cart: it has too many chunks');
    if (size > 0 || first !== 0) chunks.push({ type, bank: first >> 5, data, unused, offset });
    offset += HEADER_SIZE + size;
  }
  if (chunks.length === 0) {
    throw new UnreadableFile(path, `not a TIC-80 cart: ${bytes.length ? 'it holds only zeros' : 'the file is empty'}`);
  }
  return chunks;
}

export function damagedChunk(path: string, offset: number, cause: string): UnreadableFile {
  return new UnreadableFile(path, `the chunk at offset ${offset} is truncated or damaged: ${cause}`);
}

export function writeChunks(chunks: readonly Chunk[]): Uint8Array {
  return joinBytes(
    chunks.flatMap(({ type, bank, data, unused = 0 }) => [
      Uint8Array.of(type | (bank << 5), data.length & 0xff, (data.length >> 8) & 0xff, unused),
      data,
    ]),
  );
}
