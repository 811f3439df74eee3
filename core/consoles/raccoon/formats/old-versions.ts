// What Raccoon makes of the data in bins of versions 2 and 3.
import { COLOR_SIZE, MUSIC, PALETTE } from '../memory-map';
import { DEFAULT_PALETTE } from '../palette';
import { FLAG, LOOP_END, LOOP_START, MUSIC_ROWS, PLAYED, ROW_SIZE } from '../sound/layout';

/** Early bins of version 2 had 256 sprites. By key in `rom`, the bytes that those took. */
export const EARLY_SIZES: Readonly<Record<string, number>> = { spr: 0x2000, spf: 0x100 };

/** Before version 4 a colour was three bytes, and none was transparent or drawn as another. */
export function upgradePalette(rom: Uint8Array, old: Uint8Array): void {
  DEFAULT_PALETTE.forEach((_, color) => {
    const at = PALETTE + color * COLOR_SIZE;
    rom.set(old.subarray(color * 3, color * 3 + 3), at);
    rom[at + 3] = color;
  });
}

/** In version 2 the top two bits of a row's bytes held its number of sounds, and then the row to go on with. */
export function upgradeMusic(rom: Uint8Array): void {
  for (let row = 0; row < MUSIC_ROWS; row++) {
    const bytes = rom.subarray(MUSIC + row * ROW_SIZE, MUSIC + (row + 1) * ROW_SIZE);
    const [lastTrack, ...digits] = Array.from(bytes, (byte) => byte >> 6);
    const next = digits.reduce((number, digit) => number * 4 + digit);
    bytes.set(bytes.map((byte, track) => (byte & 63) | (track <= lastTrack ? PLAYED : 0)));
    if (next > row) continue;
    bytes[LOOP_END] |= FLAG;
    rom[MUSIC + next * ROW_SIZE + LOOP_START] |= FLAG;
  }
}
