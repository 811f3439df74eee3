import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { ENDS, POINT } from './graphics-parameters';

const SPRITE = required('sprite', 'Its number, 0 to 255.', 'sprite');
const FLIPS = [optional('flip_x', 'True swaps left and right.'), optional('flip_y', 'True swaps top and bottom.')];
const TILE = [required('tile_x', 'The column of the map.'), required('tile_y', 'The row of the map.')];
const LAYERS = optional('layers', 'A bitfield: only sprites with one of these flags are drawn. 0 draws all.');
const PIXEL_COST = '2 cycles for each pixel that is not clipped, transparent or not.';

const MAP = {
  parameters: [
    optional('tile_x', 'The first column of the map; 0 if left out.'),
    optional('tile_y', 'The first row of the map; 0 if left out.'),
    optional('x', 'Where its left edge goes, in pixels.'),
    optional('y', 'Where its top edge goes, in pixels.'),
    optional('columns', 'How many; the width of the map if left out.'),
    optional('rows', 'How many; the height of the map if left out.'),
    LAYERS,
  ],
  doc: 'Draws a part of the map. Tiles that hold sprite 0 stay empty, unless `poke(0x5f36,8)` came first.',
  example: '-- the second screen of a level\nmap(16,0,0,0,16,16)',
  cost: '128 cycles for each visible tile that is not empty.',
} as const;

export const SPRITES_API = {
  spr: {
    parameters: [
      SPRITE,
      optional('x', 'Where its left edge goes.'),
      optional('y', 'Where its top edge goes.'),
      optional('width', 'In sprites of 8 pixels; 1 if left out. It may have a fraction.', 'spriteColumns'),
      optional('height', 'In sprites of 8 pixels; 1 if left out. It may have a fraction.', 'spriteRows'),
      ...FLIPS,
    ],
    doc: 'Draws a sprite, or a block of sprites with this one at its top left. Colour 0 is left out unless `palt` says otherwise.',
    example: 'spr(1,60,60)\n-- 16 by 16, facing the other way\nspr(2,80,52,2,2,true)',
    cost: PIXEL_COST,
  },
  sspr: {
    parameters: [
      required('sheet_x', 'The left edge on the sprite sheet, in pixels.', 'sheetX'),
      required('sheet_y', 'The top edge on the sprite sheet, in pixels.', 'sheetY'),
      required('sheet_width', 'The width on the sprite sheet.', 'sheetWidth'),
      required('sheet_height', 'The height on the sprite sheet.', 'sheetHeight'),
      required('x', 'Where its left edge goes.'),
      required('y', 'Where its top edge goes.'),
      optional('width', 'The width to stretch it to. A negative one draws it mirrored, to the left of `x`.'),
      optional('height', 'The height to stretch it to. A negative one draws it upside down, above `y`.'),
      ...FLIPS,
    ],
    doc: 'Draws any rectangle of the sprite sheet, at any size.',
    example: '-- sprite 1, four times as large\nsspr(8,0,8,8,48,48,32,32)',
    cost: PIXEL_COST,
  },
  sget: {
    parameters: POINT,
    returns: 'The colour, 0 to 15. Off the sheet: 0, or the byte at 0x5f59 after `poke(0x5f36,0x10)`.',
    doc: 'Reads a pixel of the sprite sheet.',
    example: '-- the top left pixel of sprite 1\nprint(sget(8,0))',
  },
  sset: {
    parameters: [...POINT, optional('color', 'The pen colour if left out.', 'color')],
    doc: 'Changes a pixel of the sprite sheet in RAM. The cart itself stays as it is.',
    example: 'sset(8,0,11)\nspr(1,60,60)',
  },
  fget: {
    parameters: [SPRITE, optional('flag', '0 to 7.')],
    returns: 'Whether the flag is set. Without `flag`, all eight as a bitfield.',
    doc: 'Reads the flags of a sprite. Their meaning is up to the game.',
    example: 'function solid(x,y)\n  return fget(mget(x\\8,y\\8),0)\nend',
  },
  fset: {
    parameters: [SPRITE, required('flag', '0 to 7.'), required('value', 'True sets it, false clears it.')],
    overloads: [[SPRITE, required('flags', 'All eight as a bitfield, with flag 0 in the low bit.')]],
    doc: 'Changes one flag of a sprite, or all of them.',
    example: 'fset(5,0,true)\nfset(6,0b00000110)',
  },
  mget: {
    parameters: TILE,
    returns: 'The sprite number. Off the map: 0, or the byte at 0x5f5a after `poke(0x5f36,0x10)`.',
    doc: 'Reads a tile of the map.',
    example: 'x,y=40,72\nprint(mget(x\\8,y\\8))',
  },
  mset: {
    parameters: [...TILE, SPRITE],
    doc: 'Changes a tile of the map in RAM. Rows 32 to 63 share their memory with sprites 128 to 255.',
    example: '-- take away a coin\nif (mget(5,9)==12) mset(5,9,0)',
  },
  map: MAP,
  mapdraw: { ...MAP, deprecated: 'Use `map`.' },
  tline: {
    parameters: [
      ...ENDS,
      required('map_x', 'The column of the map at the start, in tiles; 0.125 is one pixel.'),
      required('map_y', 'The row of the map at the start, in tiles.'),
      optional('step_x', 'Added to `map_x` after each pixel; 0.125 if left out.'),
      optional('step_y', 'Added to `map_y` after each pixel; 0 if left out.'),
      LAYERS,
    ],
    overloads: [[required('bits', 'The bits of a map position below one pixel: 13 at first, 16 to count in pixels.')]],
    doc: 'Draws a line whose colours are read along a path across the map: the way to rotate a picture or to lay a floor in perspective. The bytes at 0x5f38 and 0x5f39 make the path wrap after that many tiles (a power of two), and those at 0x5f3a and 0x5f3b shift it.',
    example: '-- the map, rippling\nfor y=0,127 do\n  tline(0,y,127,y,sin(t()+y/32)/4,y/8)\nend',
    cost: 'About 2 cycles for each visible pixel.',
  },
} as const satisfies ApiTable;
