// Compressed data is fed in small pieces, so that a bomb is stopped at the limit whatever size it claims to have.
import { Decompress, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { joinBytes } from '../../cart/bytes';
import { UnreadableFile } from '../../cart/problem';
import { LIMITS, megabytes } from '../limits';
import { fail, type Where } from '../report';

/** Deflate makes a piece at most 1,032 times as large. */
const PIECE = 4096;

function feed(bytes: Uint8Array, stream: { push(piece: Uint8Array, isLast: boolean): void }): void {
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
}

function guarded<T>(where: Where, damage: string, job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    fail(where, damage);
  }
}

/** Unpacks zlib or gzip data that should give `size` bytes. */
export function inflate(bytes: Uint8Array, size: number, where: Where): Uint8Array {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const stream = new Decompress((piece) => {
    length += piece.length;
    if (length > size) fail(where, `the data unpacks to more than the ${size} bytes that its size calls for`);
    pieces.push(piece);
  });
  guarded(where, 'the compressed data is truncated or damaged', () => feed(bytes, stream));
  return joinBytes(pieces);
}

/** The wanted files of a zip archive, by their paths in lower case. */
export function unzip(bytes: Uint8Array, file: string, wanted: RegExp): Map<string, Uint8Array> {
  const damage = 'the workbook is truncated or damaged';
  const tooLarge = `too large: a workbook may unpack to at most ${megabytes(LIMITS.unpackedBytes)}`;
  return guarded({ file }, damage, () => {
    const sizes = listed(bytes, wanted);
    if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > LIMITS.unpackedBytes) fail({ file }, tooLarge);

    const files = new Map<string, Uint8Array>();
    let total = 0;
    const stream = new Unzip((entry) => {
      if (!sizes.has(entry.name)) return;
      const pieces: Uint8Array[] = [];
      entry.ondata = (error, piece, isLast) => {
        if (error) throw error;
        total += piece.length;
        if (total > LIMITS.unpackedBytes) fail({ file }, tooLarge);
        pieces.push(piece);
        if (!isLast) return;
        const whole = joinBytes(pieces);
        if (whole.length === sizes.get(entry.name)) files.set(entry.name.toLowerCase().replaceAll('\\', '/'), whole);
      };
      entry.start();
    });
    stream.register(UnzipInflate);
    feed(bytes, stream);
    return files.size === sizes.size ? files : fail({ file }, damage);
  });
}

/** The sizes that the archive's directory gives. Nothing is unpacked. */
function listed(bytes: Uint8Array, wanted: RegExp): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (wanted.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}
