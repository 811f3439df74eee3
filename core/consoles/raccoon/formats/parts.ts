import * as at from '../memory-map';
import { DEFAULT_PALETTE_BYTES } from '../palette';
import { SOUND_SIZE } from '../sound/layout';

/** One kind of data: where it lies in the ROM, its key in a bin's `rom`, and its section in the text. */
export interface Part {
  readonly name: string;
  readonly key: string;
  readonly start: number;
  readonly size: number;
  /** What the section's heading says of its rows. */
  readonly legend: string;
  /** The bytes in each of the groups that spaces part a row into. */
  readonly groups: readonly number[];
  readonly rowSize: number;
  /** Whether digits are pixels from left to right, which puts each byte's low one first. */
  readonly isPicture?: boolean;
  /** Whether even a row that holds what a missing one would is written. */
  readonly isAlwaysFull?: boolean;
}

function part(name: string, key: string, start: number, end: number, groups: number[], legend: string): Part {
  return { name, key, start, size: end - start, groups, legend, rowSize: groups.reduce((sum, size) => sum + size) };
}

const times = (count: number, size: number): number[] => new Array<number>(count).fill(size);

/** In the order of the ROM, of a bin and of the text. */
// prettier-ignore
export const PARTS: readonly Part[] = [
  { ...part('sprites', 'spr', at.SPRITES, at.MAP, [at.ROW_BYTES], 'y: a digit for each pixel'), isPicture: true },
  part('map', 'map', at.MAP, at.PALETTE, [at.MAP_WIDTH], 'y: two digits for each cell'),
  { ...part('palette', 'pal', at.PALETTE, at.SPRITE_FLAGS, [3, 1], 'colour: its RGB; what it draws as, plus 80 if transparent'), isAlwaysFull: true },
  part('flags', 'spf', at.SPRITE_FLAGS, at.SOUNDS, times(16, 1), 'row of the sheet: the flags of its 16 sprites'),
  part('sounds', 'snd', at.SOUNDS, at.MUSIC, [1, 1, ...times((SOUND_SIZE - 2) / 2, 2)], 'sound: period; envelope and instrument; 32 notes of pitch, then effect and volume'),
  part('music', 'mus', at.MUSIC, at.MUSIC_END, times(4, 1), 'row: four sounds, plus 40 if played and 80 for loop start, loop end and stop'),
];

/** What a bin holds where it says nothing. */
export function blankRom(): Uint8Array {
  const rom = new Uint8Array(at.ROM_SIZE);
  rom.set(DEFAULT_PALETTE_BYTES, at.PALETTE);
  return rom;
}

export function bytesOf(rom: Uint8Array, { start, size }: Part): Uint8Array {
  return rom.subarray(start, start + size);
}

export function rowOf(rom: Uint8Array, { start, rowSize }: Part, row: number): Uint8Array {
  return rom.subarray(start + row * rowSize, start + (row + 1) * rowSize);
}

export function rowsOf({ size, rowSize }: Part): number[] {
  return Array.from({ length: size / rowSize }, (_, row) => row);
}
