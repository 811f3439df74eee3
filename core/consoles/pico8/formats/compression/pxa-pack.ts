// The aim is the console's size, not the smallest: authors watch this number to know whether their cart will export.
// So the choices follow the rules of the compressor that Lexaloffle published, thresholds included.
import { stringToBytes } from '../../../../cart/text';
import { BitWriter } from './bits';
import { type Copy, CopyFinder, worthOf } from './copy-finder';
import { firstRankWith, initialRanks, MIN_COPY, moveToFront, PXA_HEADER_SIZE, PXA_MAGIC } from './pxa-format';

/** A copy worth this much is taken without looking for a better one just ahead. */
const CLEARLY_WORTH = 128;
/** After this many bytes of output, the console asks whether plain bytes would have been shorter. */
const STRETCH = 32;
/** The bytes that it takes to open and close a run of plain bytes. */
const PLAIN_OVERHEAD = 3;

export function packPxa(code: Uint8Array): Uint8Array {
  const block = new Packer(code).pack();
  block.set(stringToBytes(PXA_MAGIC));
  block.set([code.length >> 8, code.length, block.length >> 8, block.length], PXA_MAGIC.length);
  return block;
}

class Packer {
  private readonly bits: BitWriter;
  private readonly copies: CopyFinder;
  private readonly ranks = initialRanks();
  private at = 0;

  constructor(private readonly code: Uint8Array) {
    this.bits = new BitWriter(PXA_HEADER_SIZE + code.length * 2 + STRETCH);
    this.copies = new CopyFinder(code);
  }

  pack(): Uint8Array {
    for (let byte = 0; byte < PXA_HEADER_SIZE; byte++) this.bits.write(8, 0);
    let isPlain = false;
    while (this.at < this.code.length) isPlain = this.writeStretch(isPlain);
    return this.bits.finish();
  }

  /** Returns whether the stretch went in as plain bytes. */
  private writeStretch(followsPlain: boolean): boolean {
    const { bits, code, at: start } = this;
    const [startBit, startRanks] = [bits.position, this.ranks.slice()];
    const size = (): number => (bits.position >> 3) - (startBit >> 3);
    while (size() < STRETCH && this.at < code.length) this.writeNext();

    const plain = code.subarray(start, this.at);
    if (size() <= plain.length + (followsPlain ? 0 : PLAIN_OVERHEAD) || plain.includes(0)) return false;
    this.ranks.set(startRanks);
    // A run that is already open loses its closing zero and goes on.
    bits.rewind(followsPlain ? startBit - 8 : startBit);
    if (!followsPlain) bits.write(13, 0b010);
    for (const byte of plain) bits.write(8, byte);
    bits.write(8, 0);
    return true;
  }

  private writeNext(): void {
    const rank = this.ranks.indexOf(this.code[this.at]);
    const extraBits = 27 - Math.clz32(rank + 16);
    const copy = this.copies.bestAt(this.at);
    if (copy.worth > worthOf(1, 6 + 2 * extraBits) && !this.isBetterToWait(copy)) this.writeCopy(copy);
    else this.writeByte(rank, extraBits);
  }

  private isBetterToWait({ worth }: Copy): boolean {
    const bar = Math.floor((worth * 6) / 5);
    return worth < CLEARLY_WORTH && [1, 2].some((ahead) => this.copies.bestAt(this.at + ahead).worth > bar);
  }

  private writeByte(rank: number, extraBits: number): void {
    this.bits.write(2 + extraBits, (2 << extraBits) - 1);
    this.bits.write(4 + extraBits, rank - firstRankWith(extraBits));
    moveToFront(this.ranks, rank);
    this.at++;
  }

  private writeCopy({ distance, length }: Copy): void {
    const { bits } = this;
    if (distance <= 1 << 5) bits.write(3 + 5, 0b110 | ((distance - 1) << 3));
    else if (distance <= 1 << 10) bits.write(3 + 10, 0b010 | ((distance - 1) << 3));
    else bits.write(2 + 15, (distance - 1) << 2);
    for (let rest = length - MIN_COPY; rest >= 0; rest -= 7) bits.write(3, Math.min(rest, 7));
    this.at += length;
  }
}
