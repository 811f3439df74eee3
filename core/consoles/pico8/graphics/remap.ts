import { BITMAP_SIZE, MAP_PAGE, SCREEN, SCREEN_PAGE, SHEET_PAGE, SPRITE_SHEET, UPPER_MEMORY } from '../memory-map';

/** Where the sprite sheet is now. */
export function sheetAddress(ram: Uint8Array): number {
  return bitmapAddress(ram, ram[SHEET_PAGE] << 8, SPRITE_SHEET);
}

/** Where drawing goes now. The display always shows `SCREEN`. */
export function screenAddress(ram: Uint8Array): number {
  return bitmapAddress(ram, ram[SCREEN_PAGE] << 8, SCREEN);
}

/** The index in `ram` that a cart reaches at `address` (0..0xffff): peeks and pokes follow the sheet and the screen. */
export function remap(ram: Uint8Array, address: number): number {
  if (address < BITMAP_SIZE) return sheetAddress(ram) + address;
  return address >= SCREEN && address < UPPER_MEMORY ? screenAddress(ram) + address - SCREEN : address;
}

function bitmapAddress(ram: Uint8Array, wanted: number, fallback: number): number {
  if (wanted === SCREEN || wanted === SPRITE_SHEET) return wanted;
  if (wanted < UPPER_MEMORY || wanted % BITMAP_SIZE !== 0) return fallback;
  // A big map runs to the end of memory, and wins.
  const map = ram[MAP_PAGE] << 8;
  return map >= UPPER_MEMORY && map < wanted + BITMAP_SIZE ? fallback : wanted;
}
