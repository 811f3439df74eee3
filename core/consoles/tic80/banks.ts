import * as at from './memory-map';

export const BANK_COUNT = 8;
export const PALETTE_SIZE = 48;

/** One kind of data in a bank: where it lies there, and where `sync` puts it in RAM. */
export interface BankPart {
  readonly offset: number;
  readonly size: number;
  readonly address: number;
}

let bankSize = 0;

function part(address: number, end: number): BankPart {
  bankSize += end - address;
  return { offset: bankSize - (end - address), size: end - address, address };
}

/** A cart's `rom` is its eight banks one after another, each made of these. */
export const BANK = {
  tiles: part(at.TILES, at.SPRITES),
  sprites: part(at.SPRITES, at.MAP),
  map: part(at.MAP, at.GAMEPADS),
  waveforms: part(at.WAVEFORMS, at.SFX),
  sfx: part(at.SFX, at.MUSIC_PATTERNS),
  patterns: part(at.MUSIC_PATTERNS, at.MUSIC_TRACKS),
  tracks: part(at.MUSIC_TRACKS, at.MUSIC_STATE),
  flags: part(at.SPRITE_FLAGS, at.FONT),
  screen: part(at.SCREEN, at.PALETTE),
  /** One for each video bank. */
  palettes: part(at.PALETTE, at.PALETTE + 2 * PALETTE_SIZE),
} as const;

export const BANK_SIZE = bankSize;
export const ROM_SIZE = BANK_COUNT * BANK_SIZE;

export function bytesOf(rom: Uint8Array, bank: number, { offset, size }: BankPart): Uint8Array {
  return rom.subarray(bank * BANK_SIZE + offset, bank * BANK_SIZE + offset + size);
}

/** The console takes a part of a bank that is all zeros as not there. */
export function isBlank(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}
