import { hasPngSignature } from 'fast-png';
import { joinBytes } from '../cart/bytes';
import { UnreadableFile } from '../cart/problem';
import { bytesToString, stringToBytes } from '../cart/text';

interface PngChunk {
  readonly name: string;
  readonly data: Uint8Array;
}

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const MAX_CHUNKS = 20_000;
/** Length and name before the data, and a checksum after it. */
const FRAME_SIZE = 12;

/** Throws `UnreadableFile`. */
export function readPngChunks(png: Uint8Array, path: string): PngChunk[] {
  if (!hasPngSignature(png)) throw new UnreadableFile(path, png.length ? 'not a PNG picture' : 'the file is empty');
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  const chunks: PngChunk[] = [];
  for (let at = SIGNATURE.length; chunks.at(-1)?.name !== 'IEND';) {
    const next = at + FRAME_SIZE + (at + FRAME_SIZE <= png.length ? view.getUint32(at) : 0);
    if (next > png.length || view.getUint32(next - 4) !== crc32(png.subarray(at + 4, next - 4))) {
      throw new UnreadableFile(path, `the PNG picture is truncated or damaged at offset ${at}`);
    }
    if (chunks.length === MAX_CHUNKS) throw new UnreadableFile(path, 'the PNG picture has too many chunks');
    chunks.push({ name: bytesToString(png.subarray(at + 4, at + 8)), data: png.subarray(at + 8, next - 4) });
    at = next;
  }
  return chunks;
}

/** Whether a chunk stays true when the pixels change, and may stand after them. */
export function isSafeToCopy({ name }: PngChunk): boolean {
  return /^[a-z]..[a-z]$/.test(name) && name !== 'pHYs';
}

/** A file of these chunks, and the one that ends it. */
export function pngOf(chunks: readonly PngChunk[]): Uint8Array {
  return joinBytes([
    stringToBytes(SIGNATURE),
    ...[...chunks, { name: 'IEND', data: new Uint8Array() }].flatMap(framed),
  ]);
}

/** Adds chunks just before the one that ends the file. */
export function withPngChunks(png: Uint8Array, chunks: readonly PngChunk[]): Uint8Array {
  return joinBytes([png.subarray(0, -FRAME_SIZE), ...chunks.flatMap(framed), png.subarray(-FRAME_SIZE)]);
}

function framed({ name, data }: PngChunk): Uint8Array[] {
  const body = joinBytes([stringToBytes(name), data]);
  return [bigEndian(data.length), body, bigEndian(crc32(body))];
}

function bigEndian(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_OF_BYTE[(crc ^ bytes[at]) & 0xff];
  return ~crc >>> 0;
}
