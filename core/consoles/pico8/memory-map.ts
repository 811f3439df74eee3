// Addresses and their meanings are facts from the PICO-8 manual and the PICO-8 wiki's Memory page.
import type { MemoryMap, MemoryPicture, MemoryRegion } from '../console';
import { GLYPHS } from './charset';
import { PALETTE, paletteIndex } from './palette';

export const RAM_SIZE = 0x10000;
/** How much of the RAM a cart fills when it starts. */
export const ROM_SIZE = 0x4300;
/** The size of the screen and of the sprite sheet: 128 by 128 pixels, two to a byte. */
export const BITMAP_SIZE = 0x2000;

export const SPRITE_SHEET = 0x0000;
export const SHARED_MAP = 0x1000;
export const MAP = 0x2000;
export const SPRITE_FLAGS = 0x3000;
export const MUSIC = 0x3100;
export const SFX = 0x3200;
const USER_DATA = 0x4300;
export const CUSTOM_FONT = 0x5600;
export const PERSISTENT_DATA = 0x5e00;
export const DRAW_STATE = 0x5f00;
const HARDWARE_STATE = 0x5f40;
export const GPIO = 0x5f80;
export const SCREEN = 0x6000;
export const UPPER_MEMORY = 0x8000;

export const FONT_WIDTH = 0x5600;
export const FONT_WIDE_WIDTH = 0x5601;
export const FONT_HEIGHT = 0x5602;
export const FONT_OFFSET_X = 0x5603;
export const FONT_OFFSET_Y = 0x5604;
export const FONT_FLAGS = 0x5605;
export const FONT_TAB_WIDTH = 0x5606;
export const FONT_ADJUSTMENTS = 0x5608;

export const DRAW_PALETTE = 0x5f00;
export const SCREEN_PALETTE = 0x5f10;
export const CLIP_LEFT = 0x5f20;
export const CLIP_TOP = 0x5f21;
export const CLIP_RIGHT = 0x5f22;
export const CLIP_BOTTOM = 0x5f23;
export const CURSOR_HOME_X = 0x5f24;
export const PEN_COLOR = 0x5f25;
export const CURSOR_X = 0x5f26;
export const CURSOR_Y = 0x5f27;
export const CAMERA_X = 0x5f28;
export const CAMERA_Y = 0x5f2a;
export const SCREEN_MODE = 0x5f2c;
export const DEVKIT_MODE = 0x5f2d;
const PERSIST_FLAGS = 0x5f2e;
export const AUDIO_PAUSE = 0x5f2f;
export const SUPPRESS_PAUSE = 0x5f30;
export const FILL_PATTERN = 0x5f31;
export const FILL_FLAGS = 0x5f33;
export const COLOR_MODE = 0x5f34;
export const LINE_END_UNSET = 0x5f35;
export const FEATURE_FLAGS = 0x5f36;
const EDITOR_RELOAD = 0x5f37;
export const TLINE_WRAP_X = 0x5f38;
export const TLINE_WRAP_Y = 0x5f39;
export const TLINE_OFFSET_X = 0x5f3a;
export const TLINE_OFFSET_Y = 0x5f3b;
export const LINE_END_X = 0x5f3c;
export const LINE_END_Y = 0x5f3e;

export const AUDIO_HALF_RATE = 0x5f40;
export const AUDIO_REVERB = 0x5f41;
export const AUDIO_DISTORTION = 0x5f42;
export const AUDIO_LOW_PASS = 0x5f43;
export const RANDOM_STATE = 0x5f44;
export const BUTTON_STATE = 0x5f4c;
export const SHEET_PAGE = 0x5f54;
export const SCREEN_PAGE = 0x5f55;
export const MAP_PAGE = 0x5f56;
export const MAP_WIDTH = 0x5f57;
export const PRINT_ATTRIBUTES = 0x5f58;
export const PRINT_SIZE = 0x5f59;
export const PRINT_WIDE_AND_TAB = 0x5f5a;
export const PRINT_OFFSET = 0x5f5b;
// The three print registers above double as these while `CUSTOM_OUT_OF_RANGE` is set.
export const SGET_OUT_OF_RANGE = 0x5f59;
export const MGET_OUT_OF_RANGE = 0x5f5a;
export const PGET_OUT_OF_RANGE = 0x5f5b;
export const BTNP_DELAY = 0x5f5c;
export const BTNP_INTERVAL = 0x5f5d;
export const BITPLANES = 0x5f5e;
export const SCANLINE_MODE = 0x5f5f;
export const SECONDARY_PALETTE = 0x5f60;
export const SCANLINE_BITS = 0x5f70;

// The bits of `FEATURE_FLAGS`.
export const EVEN_CIRCLES = 0x02;
export const NO_AUTO_NEWLINE = 0x04;
export const DRAW_SPRITE_ZERO = 0x08;
export const CUSTOM_OUT_OF_RANGE = 0x10;
export const NO_PCM_FILTER = 0x20;
export const NO_AUTO_SCROLL = 0x40;
export const WRAP_TEXT = 0x80;

function region(start: number, size: number, name: string, doc: string, registers?: MemoryRegion[]): MemoryRegion {
  return { name, start, size, doc, ...(registers && { registers }) };
}

// prettier-ignore
const FONT_REGISTERS = [
  region(FONT_WIDTH, 1, 'Character width', 'How far characters 16..127 move the cursor, in pixels.'),
  region(FONT_WIDE_WIDTH, 1, 'Wide character width', 'How far characters 128..255 move the cursor, in pixels.'),
  region(FONT_HEIGHT, 1, 'Character height', 'The height of a line, in pixels.'),
  region(FONT_OFFSET_X, 1, 'Glyph offset x', 'Shifts every glyph to the right of the cursor.'),
  region(FONT_OFFSET_Y, 1, 'Glyph offset y', 'Shifts every glyph below the cursor.'),
  region(FONT_FLAGS, 1, 'Font flags', '0x1: use the size adjustments. 0x2: count tab stops from the home position.'),
  region(FONT_TAB_WIDTH, 1, 'Font tab width', 'Pixels between tab stops while this font is in use.'),
  region(FONT_ADJUSTMENTS, 120, 'Size adjustments', 'A nibble for each of characters 16..255, low one first. Bits 0..2 add -4..3 to the width; bit 3 lifts the glyph by a pixel.'),
];

// prettier-ignore
const DRAW_REGISTERS = [
  region(DRAW_PALETTE, 16, 'Draw palette', 'For each colour, the one that is drawn in its place; plus 0x10 if sprites leave it out. Set by `pal` and `palt`.'),
  region(SCREEN_PALETTE, 16, 'Screen palette', 'For each colour in screen memory, the one that is shown: 0..15, or 128..143 for a hidden colour.'),
  region(CLIP_LEFT, 1, 'Clip left', 'The first column that can be drawn to.'),
  region(CLIP_TOP, 1, 'Clip top', 'The first row that can be drawn to.'),
  region(CLIP_RIGHT, 1, 'Clip right', 'One past the last column that can be drawn to.'),
  region(CLIP_BOTTOM, 1, 'Clip bottom', 'One past the last row that can be drawn to.'),
  region(CURSOR_HOME_X, 1, 'Text margin', 'The x to which a newline takes the cursor.'),
  region(PEN_COLOR, 1, 'Pen colour', 'The low nibble is the current colour; the high one fills the set bits of the pattern.'),
  region(CURSOR_X, 1, 'Cursor x', 'Where `print` goes on when given no position.'),
  region(CURSOR_Y, 1, 'Cursor y', 'Where `print` goes on when given no position.'),
  region(CAMERA_X, 2, 'Camera x', 'Taken from every x that is drawn to. Signed, low byte first.'),
  region(CAMERA_Y, 2, 'Camera y', 'Taken from every y that is drawn to. Signed, low byte first.'),
  region(SCREEN_MODE, 1, 'Screen mode', '1, 2, 3: stretch in x, y, both. 5, 6, 7: mirror in x, y, both. 129, 130, 131: flip in x, y, both. 133, 134, 135: turn clockwise by 90, 180, 270 degrees.'),
  region(DEVKIT_MODE, 1, 'Mouse and keyboard', '0x1: `stat` reports them. 0x2: mouse buttons press gamepad buttons. 0x4: lock the pointer.'),
  region(PERSIST_FLAGS, 1, 'Keep on exit', 'What outlasts the program at the command prompt, such as 0x1 for the palettes and 0x20 for the fill pattern.'),
  region(AUDIO_PAUSE, 1, 'Audio pause', '1 holds all sound. 2 lets it play on under the pause menu.'),
  region(SUPPRESS_PAUSE, 1, 'Skip pause menu', '1 keeps the next press of the pause button from opening the menu.'),
  region(FILL_PATTERN, 2, 'Fill pattern', 'Four rows of four bits, with the top left pixel in bit 15. Set by `fillp`.'),
  region(FILL_FLAGS, 1, 'Fill flags', '0x1: set bits of the pattern are not drawn. 0x2: sprites take the pattern. 0x4: shapes take their two colours from the secondary palette.'),
  region(COLOR_MODE, 1, 'Colour argument mode', '0x1: a colour with 0x1000 set also carries a fill pattern. 0x2: a colour with 0x1800 set fills the outside of a shape.'),
  region(LINE_END_UNSET, 1, 'Line end unset', '1 after `line()`: the next `line(x, y)` only sets the starting point.'),
  region(FEATURE_FLAGS, 1, 'Feature flags', '0x2: circles of even diameter. 0x4: no newline after `print`. 0x8: the map draws sprite 0. 0x10: out-of-range reads give 0x5f59..0x5f5b. 0x20: no low-pass on PCM sound. 0x40: `print` never scrolls. 0x80: `print` wraps.'),
  region(EDITOR_RELOAD, 1, 'Editor reload', "1 keeps the console's editors from copying the cart into RAM when they close."),
  region(TLINE_WRAP_X, 1, 'tline wrap width', 'The tiles after which `tline` repeats in x: a power of two, with 0 for 256.'),
  region(TLINE_WRAP_Y, 1, 'tline wrap height', 'The tiles after which `tline` repeats in y: a power of two, with 0 for 256.'),
  region(TLINE_OFFSET_X, 1, 'tline offset x', 'Tiles added to the map x of `tline` after wrapping.'),
  region(TLINE_OFFSET_Y, 1, 'tline offset y', 'Tiles added to the map y of `tline` after wrapping.'),
  region(LINE_END_X, 2, 'Line end x', 'Where the last `line` ended. Signed, low byte first.'),
  region(LINE_END_Y, 2, 'Line end y', 'Where the last `line` ended. Signed, low byte first.'),
];

// prettier-ignore
const HARDWARE_REGISTERS = [
  region(AUDIO_HALF_RATE, 1, 'Audio half rate', 'Bits 0..3 run a channel at half speed, an octave lower.'),
  region(AUDIO_REVERB, 1, 'Audio reverb', 'Bits 0..3 give a channel an echo.'),
  region(AUDIO_DISTORTION, 1, 'Audio distortion', 'Bits 0..3 distort a channel.'),
  region(AUDIO_LOW_PASS, 1, 'Audio low-pass', 'Bits 0..3 muffle a channel.'),
  region(RANDOM_STATE, 8, 'Random state', 'The generator behind `rnd`. Restoring these bytes repeats its sequence.'),
  region(BUTTON_STATE, 8, 'Buttons', 'A byte for each player, with a bit for each button that is held.'),
  region(SHEET_PAGE, 1, 'Sprite sheet page', 'The high byte of the address that sprites come from: 0x00, 0x60, 0x80, 0xa0, 0xc0 or 0xe0. Peeks and pokes at 0x0000..0x1fff follow it.'),
  region(SCREEN_PAGE, 1, 'Screen page', 'The high byte of the address that is drawn to: 0x60, 0x00, 0x80, 0xa0, 0xc0 or 0xe0. Peeks and pokes at 0x6000..0x7fff follow it.'),
  region(MAP_PAGE, 1, 'Map page', 'The high byte of the address of the map: 0x10..0x2f, or 0x80 and up for a big map.'),
  region(MAP_WIDTH, 1, 'Map width', 'Tiles in a row of the map, with 0 for 256. The height is whatever fits.'),
  region(PRINT_ATTRIBUTES, 1, 'Print attributes', 'With 0x1 set, `print` starts with these: 0x2 border, 0x4 wide, 0x8 tall, 0x10 solid background, 0x20 inverted, 0x40 stripey, 0x80 custom font.'),
  region(PRINT_SIZE, 1, 'Print size', "Character width (low nibble) and height (high); 0 keeps the font's. Or what `sget` gives out of range: see 0x5f36."),
  region(PRINT_WIDE_AND_TAB, 1, 'Print wide width and tab', 'The width of characters 128..255 (low nibble) and of a tab in fours of pixels (high). Or what `mget` gives out of range: see 0x5f36.'),
  region(PRINT_OFFSET, 1, 'Print offset', 'Shifts glyphs in x (low nibble) and y (high). Or what `pget` gives out of range: see 0x5f36.'),
  region(BTNP_DELAY, 1, 'Button repeat delay', 'Thirtieths of a second before `btnp` repeats: 0 for the usual 15, 255 for never.'),
  region(BTNP_INTERVAL, 1, 'Button repeat interval', 'Thirtieths of a second between repeats of `btnp`: 0 for the usual 4.'),
  region(BITPLANES, 1, 'Bitplane masks', 'The low nibble is the bits of a screen pixel that drawing may change; the high one, the bits of the colour that it uses.'),
  region(SCANLINE_MODE, 1, 'Scanline mode', '0x10: marked lines are shown in the secondary palette. 0x30 + c: colour c becomes a gradient of its 16 entries, 8 lines each.'),
  region(SECONDARY_PALETTE, 16, 'Secondary palette', 'Pairs of colours for patterned sprites, or the colours of the scanline modes. Set by `pal(c0, c1, 2)`.'),
  region(SCANLINE_BITS, 16, 'Marked scanlines', 'A bit for each line of the screen, low bit first. In a gradient, a marked line takes the next entry.'),
];

const BITMAP = { width: 128, height: 128, bitsPerPixel: 4 } as const;
const SHEET_PICTURE: MemoryPicture = { ...BITMAP, name: 'Sprite sheet', start: SPRITE_SHEET };
/** By the start of the region. */
const PICTURES: Partial<Record<number, MemoryPicture>> = {
  [SPRITE_SHEET]: SHEET_PICTURE,
  [SHARED_MAP]: SHEET_PICTURE,
  [CUSTOM_FONT]: { ...BITMAP, name: 'Custom font', start: CUSTOM_FONT, bitsPerPixel: 1, tile: 8 },
  [SCREEN]: { ...BITMAP, name: 'Screen', start: SCREEN },
};

// prettier-ignore
export const MEMORY_REGIONS: readonly MemoryRegion[] = [
  region(SPRITE_SHEET, 0x1000, 'Sprites 0-127', 'The top half of the sprite sheet: 64 bytes a row, with the left pixel of each pair in the low nibble.'),
  region(SHARED_MAP, 0x1000, 'Sprites 128-255 / map rows 32-63', 'Both the bottom half of the sprite sheet and the bottom half of the map.'),
  region(MAP, 0x1000, 'Map rows 0-31', 'A sprite number for each tile, 128 to a row.'),
  region(SPRITE_FLAGS, 0x100, 'Sprite flags', 'A byte for each sprite, with flag 0 in the low bit.'),
  region(MUSIC, 0x100, 'Music', '64 patterns of 4 bytes: a sound for each channel, with the loop and stop marks in the high bits.'),
  region(SFX, 0x1100, 'Sound effects', '64 sounds of 68 bytes: 32 notes of 2 bytes, then filters, speed, loop start and loop end.'),
  region(USER_DATA, 0x1300, 'Free memory', "For the cart's own use."),
  region(CUSTOM_FONT, 0x800, 'Custom font', '8 bytes a character: a byte a row, with the left pixel in the low bit. Free memory if the font is not used.', FONT_REGISTERS),
  region(PERSISTENT_DATA, 0x100, 'Saved data', 'The 64 numbers of `dget` and `dset`, kept between runs once `cartdata` has been called.'),
  region(DRAW_STATE, 0x40, 'Draw state', 'The settings that drawing functions follow.', DRAW_REGISTERS),
  region(HARDWARE_STATE, 0x40, 'Hardware state', 'Sound, input, memory mapping and display settings.', HARDWARE_REGISTERS),
  region(GPIO, 0x80, 'GPIO pins', 'A byte for each pin, shared with the host.'),
  region(SCREEN, BITMAP_SIZE, 'Screen', '128 rows of 64 bytes, with the left pixel of each pair in the low nibble.'),
  region(UPPER_MEMORY, 0x8000, 'Upper memory', "For the cart's own use, or for a big map and further sprite sheets."),
];

export const MEMORY_MAP: MemoryMap = {
  size: RAM_SIZE,
  regions: MEMORY_REGIONS.map((each) => ({ ...each, picture: PICTURES[each.start] })),
  palette: { start: SCREEN_PALETTE, choices: Array.from({ length: 256 }, (_, entry) => PALETTE[paletteIndex(entry)]) },
  characters: GLYPHS.map((glyph) => glyph.replace(/\p{Cc}/u, '')),
};
