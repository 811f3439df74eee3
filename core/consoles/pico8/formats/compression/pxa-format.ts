// "pxa", the code compression of PICO-8 0.2.0 and later. After the header comes a stream of bits:
//
//   1, n ones, 0, 4+n bits     a byte, by its rank among those used most recently
//   0, 0, 15 bits, length      a copy; the bits are its distance less one
//   0, 1, 0, 10 bits, length
//   0, 1, 1, 5 bits, length
//   0, 1, 0, ten zeros         plain bytes, up to a zero byte
//
// A length is 3 plus the sum of groups of three bits, which go on while they are 7.

export const PXA_MAGIC = '\0pxa';
/** The magic, then the unpacked and the packed size in two bytes each, high byte first. */
export const PXA_HEADER_SIZE = 8;
export const MIN_COPY = 3;

/** The 256 byte values, most recently used first. */
export function initialRanks(): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => byte);
}

export function moveToFront(ranks: Uint8Array, rank: number): number {
  const byte = ranks[rank];
  ranks.copyWithin(1, 0, rank);
  ranks[0] = byte;
  return byte;
}

/** The lowest rank that is written with `extraBits` more than the first sixteen. */
export function firstRankWith(extraBits: number): number {
  return (16 << extraBits) - 16;
}
