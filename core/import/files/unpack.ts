import { Decompress, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { megabytes } from '../../cart/limits';
import { UnreadableFile } from '../../cart/problem';
import { feed, TooLarge, Unpacked } from '../../media/inflate';
import { LIMITS } from '../limits';
import { fail, type Where } from '../report';

function guarded<T>(where: Where, damage: string, tooLarge: string, job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    fail(where, error instanceof TooLarge ? tooLarge : damage);
  }
}

/** Unpacks zlib or gzip data that should give `size` bytes. */
export function inflate(bytes: Uint8Array, size: number, where: Where): Uint8Array {
  const unpacked = new Unpacked(size);
  const tooLarge = `the data unpacks to more than the ${size} bytes that its size calls for`;
  guarded(where, 'the compressed data is truncated or damaged', tooLarge, () =>
    feed(bytes, new Decompress(unpacked.add)),
  );
  return unpacked.whole();
}

/** The wanted files of a zip archive, by their paths in lower case. */
export function unzip(bytes: Uint8Array, file: string, wanted: RegExp): Map<string, Uint8Array> {
  const damage = 'the workbook is truncated or damaged';
  const tooLarge = `too large: a workbook may unpack to at most ${megabytes(LIMITS.unpackedBytes)}`;
  return guarded({ file }, damage, tooLarge, () => {
    const sizes = listed(bytes, wanted);
    if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > LIMITS.unpackedBytes) fail({ file }, tooLarge);

    const files = new Map<string, Uint8Array>();
    let total = 0;
    const stream = new Unzip((entry) => {
      if (!sizes.has(entry.name)) return;
      const unpacked = new Unpacked(LIMITS.unpackedBytes - total);
      entry.ondata = (error, piece, isLast) => {
        if (error) throw error;
        unpacked.add(piece);
        if (!isLast) return;
        const whole = unpacked.whole();
        total += whole.length;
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
