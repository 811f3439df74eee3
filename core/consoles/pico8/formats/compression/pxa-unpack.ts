import { BitReader } from './bits';
import { DamagedCode } from './damaged-code';
import { firstRankWith, initialRanks, MIN_COPY, moveToFront, PXA_HEADER_SIZE } from './pxa-format';

export function unpackPxa(block: Uint8Array): Uint8Array {
  if (block.length < PXA_HEADER_SIZE) throw new DamagedCode('it ends too soon');
  const code = new Uint8Array((block[4] << 8) | block[5]);
  const bits = new BitReader(block.subarray(PXA_HEADER_SIZE, (block[6] << 8) | block[7]));
  const ranks = initialRanks();
  let at = 0;
  while (at < code.length) {
    if (bits.read(1)) {
      code[at++] = moveToFront(ranks, readRank(bits));
      continue;
    }
    const width = bits.read(1) ? (bits.read(1) ? 5 : 10) : 15;
    const distance = bits.read(width) + 1;
    if (width === 10 && distance === 1) {
      for (let byte = bits.read(8); byte !== 0; byte = bits.read(8)) code[at++] = byte;
    } else {
      if (distance > at) throw new DamagedCode('it refers to text before its start');
      for (const end = at + readLength(bits); at < end; at++) code[at] = code[at - distance];
    }
  }
  if (at > code.length) throw new DamagedCode('it is longer than its header says');
  return code;
}

function readRank(bits: BitReader): number {
  let extraBits = 0;
  while (extraBits <= 4 && bits.read(1)) extraBits++;
  const rank = firstRankWith(extraBits) + bits.read(4 + extraBits);
  if (rank > 255) throw new DamagedCode('it names a character that does not exist');
  return rank;
}

function readLength(bits: BitReader): number {
  let length = MIN_COPY;
  for (let group = 7; group === 7; length += group) group = bits.read(3);
  return length;
}
