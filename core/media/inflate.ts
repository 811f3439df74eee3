// Compressed data is fed in small pieces, so that a bomb is stopped at a limit whatever size it claims to have.
import { Inflate } from 'fflate';
import { joinBytes } from '../cart/bytes';

/** Deflate makes a piece at most 1,032 times as large. */
const PIECE = 4096;
/** Twice a stored block, which gives nothing until it is whole. Past that is junk, which fflate would hoard and recopy. */
const MOST_IDLE_PIECES = 32;

export class TooLarge extends Error {}

export function feed(bytes: Uint8Array, stream: { push(piece: Uint8Array, isLast: boolean): void }): void {
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
}

/** Collects what a stream gives while it is fed. */
export class Unpacked {
  private readonly pieces: Uint8Array[] = [];
  private idle = 0;

  constructor(private room: number) {}

  /** Throws `TooLarge`, or another error if the data is damaged. */
  readonly add = (piece: Uint8Array): void => {
    this.room -= piece.length;
    this.idle = piece.length > 0 ? 0 : this.idle + 1;
    if (this.room < 0) throw new TooLarge();
    if (this.idle > MOST_IDLE_PIECES) throw new Error('the data goes on past its end');
    this.pieces.push(piece);
  };

  whole(): Uint8Array {
    return joinBytes(this.pieces);
  }
}

/** Unpacks a zlib stream, whose checksum may be missing. Throws `TooLarge`, or another error if it is damaged. */
export function unzlib(stream: Uint8Array, limit: number): Uint8Array {
  const isZlib = stream.length > 2 && (stream[0] & 0x0f) === 8 && ((stream[0] << 8) | stream[1]) % 31 === 0;
  if (!isZlib) throw new Error('the data is no zlib stream');
  const unpacked = new Unpacked(limit);
  feed(stream.subarray(2), new Inflate(unpacked.add));
  return unpacked.whole();
}
