import { inflateSync } from 'fflate';

/** At most `limit` bytes of a zlib stream, or nothing if it is damaged. Small carts leave out the closing checksum. */
export function unzip(stream: Uint8Array, limit: number): Uint8Array | undefined {
  const isZlib = stream.length > 2 && (stream[0] & 0x0f) === 8 && ((stream[0] << 8) | stream[1]) % 31 === 0;
  try {
    return isZlib ? inflateSync(stream.subarray(2), { out: new Uint8Array(limit) }) : undefined;
  } catch {
    return undefined;
  }
}
