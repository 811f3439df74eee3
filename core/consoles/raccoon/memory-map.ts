// Where things lie in Raccoon's RAM, as in its source (github.com/Lyatus/raccoon).
import type { MemoryMap, MemoryRegion } from '../console';

export const WIDTH = 128;
export const HEIGHT = 128;
export const SHEET_HEIGHT = 96;
export const SPRITE_SIZE = 8;
/** Of the screen and of the sprite sheet, which both hold two pixels a byte. */
export const ROW_BYTES = WIDTH / 2;
export const MAP_WIDTH = 128;
export const CHANNELS = 4;
export const PLAYERS = 4;
/** RAM has room for more gamepads than there are players. */
export const GAMEPAD_SLOTS = 8;
export const COLOR_SIZE = 4;
export const CHANNEL_STATE_SIZE = 6;
export const REGISTER_SIZE = 4;

export const SPRITES = 0x0000;
export const MAP = 0x1800;
export const PALETTE = 0x3800;
export const SPRITE_FLAGS = 0x3840;
export const SOUNDS = 0x3900;
export const MUSIC = 0x4980;
export const MUSIC_END = 0x4a80;
export const ROM_SIZE = 0x5000;
const NETWORK_END = 0x5400;
export const CAMERA = 0x5f90;
export const SOUND_STATE = 0x5fa0;
export const MUSIC_STATE = 0x5fc0;
export const SOUND_REGISTERS = 0x5fd0;
export const GAMEPADS = 0x5fe0;
export const LAST_GAMEPADS = GAMEPADS + GAMEPAD_SLOTS;
export const GAMEPAD_LAYOUTS = LAST_GAMEPADS + GAMEPAD_SLOTS;
export const SCREEN = 0x6000;
export const RAM_SIZE = 0x8000;

function span(start: number, size: number, name: string, doc: string): MemoryRegion {
  return { name, start, size, doc };
}

function series(start: number, count: number, size: number, name: string, doc: string): MemoryRegion[] {
  return Array.from({ length: count }, (_, index) => span(start + index * size, size, `${name} ${index}`, doc));
}

function region(start: number, end: number, name: string, doc: string, registers?: MemoryRegion[]): MemoryRegion {
  return { ...span(start, end - start, name, doc), registers };
}

function pictured(plain: MemoryRegion, height: number): MemoryRegion {
  return { ...plain, picture: { name: plain.name, start: plain.start, width: WIDTH, height, bitsPerPixel: 4 } };
}

// prettier-ignore
const REGIONS: readonly MemoryRegion[] = [
  pictured(region(SPRITES, MAP, 'Sprites', '128 by 96 pixels, 4 bits each, the left one in the low bits.'), SHEET_HEIGHT),
  region(MAP, PALETTE, 'Map', '128 by 64 cells, a byte each.'),
  region(PALETTE, SPRITE_FLAGS, 'Palette', '16 colours of 4 bytes.',
    series(PALETTE, 16, COLOR_SIZE, 'Colour', 'Red, green and blue; then the colour that it draws as, plus 128 if it is transparent.')),
  region(SPRITE_FLAGS, SOUNDS, 'Sprite flags', 'A byte for each of the 192 sprites.'),
  region(SOUNDS, MUSIC, 'Sounds', '64 sounds of 66 bytes: the period less 4, the envelope and instrument, and 32 notes.'),
  region(MUSIC, MUSIC_END, 'Music', '64 rows of 4 bytes, each a sound, plus 64 if it is played and 128 for a flag.'),
  region(MUSIC_END, ROM_SIZE, 'Spare ROM', 'Not used by the console, and not saved in a bin.'),
  region(ROM_SIZE, NETWORK_END, 'Network state', 'What the players of a network game share. Otherwise free.'),
  region(NETWORK_END, CAMERA, 'Free', 'Not used by the console.'),
  region(CAMERA, SOUND_STATE, 'Camera', 'What `cam` set.', [
    span(CAMERA, 2, 'Camera x', 'Signed, high byte first.'),
    span(CAMERA + 2, 2, 'Camera y', 'Signed, high byte first.'),
  ]),
  region(SOUND_STATE, MUSIC_STATE, 'Sound state', 'What `sfx` and the music have asked of each channel.',
    series(SOUND_STATE, CHANNELS, CHANNEL_STATE_SIZE, 'Channel', 'The sound, its first note, length and loops; then 2 bytes of time, in 120ths of a second.')),
  region(MUSIC_STATE, SOUND_REGISTERS, 'Music state', 'Where the music is.', [
    span(MUSIC_STATE, 1, 'Music row', 'The row, plus 128 while it plays.'),
    span(MUSIC_STATE + 1, 2, 'Row length', 'In 120ths of a second, high byte first.'),
    span(MUSIC_STATE + 3, 2, 'Row time', 'In 120ths of a second, high byte first.'),
  ]),
  region(SOUND_REGISTERS, GAMEPADS, 'Sound registers', 'The note that each channel begins in this frame, written after `update`.',
    series(SOUND_REGISTERS, CHANNELS, REGISTER_SIZE, 'Register', '128 for a new note, plus its period; envelope and instrument; delay and pitch; effect and volume.')),
  region(GAMEPADS, SCREEN, 'Gamepads', 'Written by the console before each `update`.', [
    span(GAMEPADS, GAMEPAD_SLOTS, 'Buttons', 'A byte for each player, with a bit for each button.'),
    span(LAST_GAMEPADS, GAMEPAD_SLOTS, 'Last buttons', 'The same, a frame ago.'),
    span(GAMEPAD_LAYOUTS, GAMEPAD_SLOTS, 'Layouts', 'For `btns`: 0 for a keyboard, 1 for a gamepad.'),
  ]),
  pictured(region(SCREEN, RAM_SIZE, 'Screen', '128 by 128 pixels, 4 bits each, the left one in the low bits.'), HEIGHT),
];

export const MEMORY_MAP: MemoryMap = {
  size: RAM_SIZE,
  regions: REGIONS,
  palette: { start: PALETTE, stride: COLOR_SIZE },
  characters: Array.from({ length: 256 }, (_, code) => String.fromCharCode(code).replace(/[^ -~]/, '')),
};
