// Block names, row sizes and chunk numbers are facts from TIC-80's source.
import { BANK, BANK_COUNT, type BankPart, bytesOf } from '../banks';

/** How one part of a bank is stored: as a block of rows in a text cart, and as a chunk in a binary one. */
interface StoredPart {
  readonly tag: string;
  readonly part: BankPart;
  readonly rows: number;
  readonly chunkType: number;
}

/** In the order that the console writes text. */
export const STORED_PARTS: readonly StoredPart[] = [
  { tag: 'TILES', part: BANK.tiles, rows: 256, chunkType: 1 },
  { tag: 'SPRITES', part: BANK.sprites, rows: 256, chunkType: 2 },
  { tag: 'MAP', part: BANK.map, rows: 136, chunkType: 4 },
  { tag: 'WAVES', part: BANK.waveforms, rows: 16, chunkType: 10 },
  { tag: 'SFX', part: BANK.sfx, rows: 64, chunkType: 9 },
  { tag: 'PATTERNS', part: BANK.patterns, rows: 60, chunkType: 15 },
  { tag: 'TRACKS', part: BANK.tracks, rows: 8, chunkType: 14 },
  { tag: 'FLAGS', part: BANK.flags, rows: 2, chunkType: 6 },
  { tag: 'SCREEN', part: BANK.screen, rows: 136, chunkType: 18 },
  { tag: 'PALETTE', part: BANK.palettes, rows: 2, chunkType: 12 },
];

/** One part of one bank. */
export interface Slot extends StoredPart {
  /** Of its block: `MAP`, `MAP1`. */
  readonly name: string;
  readonly bank: number;
  readonly rowSize: number;
  /** Whether a byte's low digit is written first, as pixels and samples run. */
  readonly isFlipped: boolean;
}

export const SLOTS: readonly Slot[] = STORED_PARTS.flatMap((stored) =>
  Array.from({ length: BANK_COUNT }, (_, bank) => ({
    ...stored,
    name: stored.tag + (bank || ''),
    bank,
    rowSize: stored.part.size / stored.rows,
    isFlipped: stored.part !== BANK.palettes,
  })),
);

export function rowOf(rom: Uint8Array, { bank, part, rowSize }: Slot, row: number): Uint8Array {
  return bytesOf(rom, bank, part).subarray(row * rowSize, (row + 1) * rowSize);
}

export function colorBytes(colors: readonly number[]): number[] {
  return colors.flatMap((color) => [color >> 16, (color >> 8) & 0xff, color & 0xff]);
}
