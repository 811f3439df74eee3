// Addresses and their meanings are facts from TIC-80's source and its wiki's RAM page.
import type { MemoryMap, MemoryPicture, MemoryRegion } from '../console';

export const FRAME_RATE = 60;
export const WIDTH = 240;
export const HEIGHT = 136;
/** The border around the screen, in pixels. */
export const BORDER_X = 8;
export const BORDER_Y = 4;
export const MAP_WIDTH = 240;
export const MAP_HEIGHT = 136;

export const RAM_SIZE = 0x18000;
export const VRAM_SIZE = 0x4000;

export const SCREEN = 0x0000;
export const PALETTE = 0x3fc0;
export const PALETTE_MAP = 0x3ff0;
/** In the upper video bank, the colour that lets the lower one show through. */
export const BORDER_COLOR = 0x3ff8;
export const SCREEN_OFFSET_X = 0x3ff9;
export const SCREEN_OFFSET_Y = 0x3ffa;
export const MOUSE_CURSOR = 0x3ffb;
export const BLIT_SEGMENT = 0x3ffc;
export const TILES = 0x4000;
export const SPRITES = 0x6000;
export const MAP = 0x8000;
export const GAMEPADS = 0xff80;
export const MOUSE = 0xff84;
export const KEYBOARD = 0xff88;
export const SFX_STATE = 0xff8c;
export const SOUND_REGISTERS = 0xff9c;
export const WAVEFORMS = 0xffe4;
export const SFX = 0x100e4;
export const MUSIC_PATTERNS = 0x11164;
export const MUSIC_TRACKS = 0x13e64;
export const MUSIC_STATE = 0x13ffc;
export const STEREO_VOLUME = 0x14000;
export const PERSISTENT = 0x14004;
export const SPRITE_FLAGS = 0x14404;
export const FONT = 0x14604;
export const SMALL_FONT = 0x14a04;
export const KEY_MAPPING = 0x14e04;
export const PCM = 0x14e24;
export const FREE = 0x14ea4;

type Part = readonly [start: number, name: string, doc: string, registers?: MemoryRegion[]];

/** Each part reaches to the next one, and the last to `end`. */
function regions(end: number, ...parts: Part[]): MemoryRegion[] {
  return parts.map(([start, name, doc, registers], index) => {
    const size = (parts.at(index + 1)?.[0] ?? end) - start;
    return { name, start, size, doc, ...(registers && { registers }) };
  });
}

// prettier-ignore
const VIDEO_REGISTERS = regions(
  BLIT_SEGMENT + 1,
  [PALETTE_MAP, 'Palette map', 'For each colour that is drawn, the one that is stored: 4 bits each.'],
  [BORDER_COLOR, 'Border colour', 'In video bank 1, the colour that is transparent instead.'],
  [SCREEN_OFFSET_X, 'Screen offset x', 'Scrolls the picture sideways, from -128 to 127.'],
  [SCREEN_OFFSET_Y, 'Screen offset y', 'Scrolls the picture up or down, from -128 to 127.'],
  [MOUSE_CURSOR, 'Mouse cursor', 'The sprite of the pointer; with bit 7, one of the system pointers.'],
  [BLIT_SEGMENT, 'Blit segment', 'The page and depth that sprites are read in: 2 and 3 for 4 bits a pixel, 4..7 for 2, 8..15 for 1.'],
);

// prettier-ignore
const INPUT_REGISTERS = regions(
  SFX_STATE,
  [GAMEPADS, 'Gamepads', 'One byte a player: up, down, left, right, A, B, X and Y from bit 0.'],
  [MOUSE, 'Mouse', 'x and y with the border counted, then 3 bits of buttons and 6 for each wheel.'],
  [KEYBOARD, 'Keyboard', 'The codes of up to four keys that are down.'],
);

const CHANNEL_DOC = '12 bits of frequency, 4 of volume, and a waveform of 32 steps.';
const CHANNEL_REGISTERS = regions(
  WAVEFORMS,
  ...[0, 1, 2, 3].map((n): Part => [SOUND_REGISTERS + n * 18, `Channel ${n}`, CHANNEL_DOC]),
);

// prettier-ignore
const MUSIC_REGISTERS = regions(
  STEREO_VOLUME,
  [MUSIC_STATE, 'Track', 'The track that is playing, or 255.'],
  [MUSIC_STATE + 1, 'Frame', 'The frame that the track has reached.'],
  [MUSIC_STATE + 2, 'Row', 'The row that the frame has reached.'],
  [MUSIC_STATE + 3, 'Music flags', 'Bit 0: loop. Bits 1 and 2: status. Bit 3: sustain.'],
);

// prettier-ignore
const MEMORY_REGIONS: readonly MemoryRegion[] = regions(
  RAM_SIZE,
  [SCREEN, 'Screen', '240 by 136 pixels, two to a byte, of the video bank in use.'],
  [PALETTE, 'Palette', '16 colours as red, green and blue.'],
  [PALETTE_MAP, 'Video registers', 'Each video bank has its own.', VIDEO_REGISTERS],
  [TILES, 'Tiles', 'Sprites 0..255, which the map uses: 32 bytes each.'],
  [SPRITES, 'Sprites', 'Sprites 256..511: 32 bytes each.'],
  [MAP, 'Map', '240 by 136 cells, a byte each.'],
  [GAMEPADS, 'Input', 'Written by the console before each frame.', INPUT_REGISTERS],
  [SFX_STATE, 'Sfx state', "How far each channel's four envelopes have come."],
  [SOUND_REGISTERS, 'Sound registers', 'What each channel plays in this frame.', CHANNEL_REGISTERS],
  [WAVEFORMS, 'Waveforms', '16 waveforms of 32 steps, 4 bits each.'],
  [SFX, 'Sound effects', '64 effects of 66 bytes.'],
  [MUSIC_PATTERNS, 'Music patterns', '60 patterns of 64 rows, 3 bytes a row.'],
  [MUSIC_TRACKS, 'Music tracks', '8 tracks of 16 frames, with tempo, rows and speed.'],
  [MUSIC_STATE, 'Music state', 'Where the music is.', MUSIC_REGISTERS],
  [STEREO_VOLUME, 'Stereo volume', 'Left and right for each channel, 4 bits each.'],
  [PERSISTENT, 'Persistent memory', 'The 256 numbers of `pmem`, which are saved.'],
  [SPRITE_FLAGS, 'Sprite flags', 'A byte for each of the 512 sprites.'],
  [FONT, 'Font', '127 characters of 8 bytes, then their width and height.'],
  [SMALL_FONT, 'Small font', '127 characters of 8 bytes, then their width and height.'],
  [KEY_MAPPING, 'Key mapping', 'A key code for each button of the four gamepads.'],
  [PCM, 'PCM', 'Samples to play in this frame.'],
  [FREE, 'Free', 'Not used by the console.'],
);

const SHEET = { width: 128, height: 128, bitsPerPixel: 4, tile: 8 } as const;
const GLYPH_SHEET = { width: 128, height: 64, bitsPerPixel: 1, tile: 8 } as const;
const PICTURES: readonly MemoryPicture[] = [
  { name: 'Screen', start: SCREEN, width: WIDTH, height: HEIGHT, bitsPerPixel: 4 },
  { name: 'Tiles', start: TILES, ...SHEET },
  { name: 'Sprites', start: SPRITES, ...SHEET },
  { name: 'Font', start: FONT, ...GLYPH_SHEET },
  { name: 'Small font', start: SMALL_FONT, ...GLYPH_SHEET },
];

export const MEMORY_MAP: MemoryMap = {
  size: RAM_SIZE,
  regions: MEMORY_REGIONS.map((each) => ({ ...each, picture: PICTURES.find(({ start }) => start === each.start) })),
  palette: { start: PALETTE },
  characters: Array.from({ length: 256 }, (_, code) => String.fromCharCode(code).replace(/[^ -~]/, '')),
};
