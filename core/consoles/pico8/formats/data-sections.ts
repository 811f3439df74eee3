// How the rows of a .p8 file's data sections map to the bytes that a cart loads into RAM.
import { ROM_SIZE } from '../memory-map';

/** What a row of digits looks like. */
export interface RowShape {
  readonly name: string;
  readonly rows: number;
  /** Digits in a row, spaces aside. */
  readonly digits: number;
  readonly radix: 16 | 32;
}

interface DataSection extends RowShape {
  /** How many rows the console writes at most; it may read more. */
  readonly ownRows: number;
  readonly rowBytes: number;
  address(row: number): number;
  /** Sets the bits of `bytes` that the digits' values stand for. */
  decode(digits: Uint8Array, bytes: Uint8Array): void;
  encode(bytes: Uint8Array): string;
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
const NOTES = 32;

const toHex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => HEX[byte]).join('');
const byteAt = (digits: Uint8Array, index: number): number => (digits[index] << 4) | digits[index + 1];

const PLAIN_BYTES = {
  radix: 16,
  digits: 256,
  rowBytes: 128,
  decode(digits: Uint8Array, bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) bytes[at] |= byteAt(digits, at * 2);
  },
  encode: toHex,
} as const;

/** A digit a pixel; the left pixel is the low half of the byte. */
const GFX: DataSection = {
  name: 'gfx',
  radix: 16,
  rows: 128,
  ownRows: 128,
  digits: 128,
  rowBytes: 64,
  address: (row) => row * 64,
  decode(digits, bytes) {
    for (let at = 0; at < bytes.length; at++) bytes[at] |= digits[at * 2] | (digits[at * 2 + 1] << 4);
  },
  encode: (bytes) => toHex(bytes.map((byte) => (byte >> 4) | (byte << 4))),
};

const GFF: DataSection = { ...PLAIN_BYTES, name: 'gff', rows: 2, ownRows: 2, address: (row) => 0x3000 + row * 128 };

/** Early versions also wrote the map's lower half, which shares its bytes with the sprite sheet's. */
const MAP: DataSection = {
  ...PLAIN_BYTES,
  name: 'map',
  rows: 64,
  ownRows: 32,
  address: (row) => (row < 32 ? 0x2000 : 0) + row * 128,
};

/** Four bytes of settings, which come last in memory, then five digits a note: pitch (2), wave, volume, effect. */
const SFX: DataSection = {
  name: 'sfx',
  radix: 16,
  rows: 64,
  ownRows: 64,
  digits: 8 + NOTES * 5,
  rowBytes: 68,
  address: (row) => 0x3200 + row * 68,
  decode(digits, bytes) {
    for (let at = 0; at < 4; at++) bytes[NOTES * 2 + at] |= byteAt(digits, at * 2);
    for (let note = 0, at = 8; note < NOTES; note++, at += 5) {
      const wave = digits[at + 2];
      bytes[note * 2] |= (byteAt(digits, at) & 0x3f) | ((wave & 3) << 6);
      bytes[note * 2 + 1] |=
        ((wave >> 2) & 1) | ((digits[at + 3] & 7) << 1) | ((digits[at + 4] & 7) << 4) | ((wave & 8) << 4);
    }
  },
  encode(bytes) {
    let row = toHex(bytes.subarray(NOTES * 2));
    for (let at = 0; at < NOTES * 2; at += 2) {
      const note = bytes[at] | (bytes[at + 1] << 8);
      const wave = ((note >> 6) & 7) | ((note >> 12) & 8);
      row += `${HEX[note & 0x3f]}${wave.toString(16)}${(note >> 9) & 7}${(note >> 12) & 7}`;
    }
    return row;
  },
};

/** A byte of flags, which in memory are the top bits of the four channels, then the channels. */
const MUSIC: DataSection = {
  name: 'music',
  radix: 16,
  rows: 64,
  ownRows: 64,
  digits: 10,
  rowBytes: 4,
  address: (row) => 0x3100 + row * 4,
  decode(digits, bytes) {
    for (let at = 0; at < 4; at++) bytes[at] |= byteAt(digits, 2 + at * 2) | (((digits[1] >> at) & 1) << 7);
  },
  encode(bytes) {
    const flags = bytes.reduce((sum, channel, index) => sum | ((channel >> 7) << index), 0);
    return `${HEX[flags]} ${toHex(bytes.map((channel) => channel & 0x7f))}`;
  },
};

export const DATA_SECTIONS: readonly DataSection[] = [GFX, GFF, MAP, SFX, MUSIC];

/** The cart's picture: a digit a pixel, with `g` to `v` for the hidden colours. It is not loaded into RAM. */
export const LABEL: RowShape = { name: 'label', rows: 128, digits: 128, radix: 32 };

/** The order in which the console writes sections. */
export const SECTION_ORDER: readonly string[] = ['lua', 'gfx', 'label', 'gff', 'map', 'sfx', 'music'];

export function rowOf(rom: Uint8Array, section: DataSection, row: number): Uint8Array {
  return rom.subarray(section.address(row), section.address(row) + section.rowBytes);
}

/** The data of a cart with no data sections: silent patterns, and sounds at the editor's starting speeds. */
export function blankRom(): Uint8Array {
  const rom = new Uint8Array(ROM_SIZE);
  for (let row = 0; row < 64; row++) {
    rowOf(rom, MUSIC, row).set([0x41, 0x42, 0x43, 0x44]);
    rowOf(rom, SFX, row)[NOTES * 2 + 1] = row === 0 ? 1 : 16;
  }
  return rom;
}
