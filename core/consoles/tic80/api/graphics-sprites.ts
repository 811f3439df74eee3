import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { KEY, PLACE, SCALE } from './graphics-parameters';

const SPRITE = required('sprite', 'Its number, 0 to 511.', 'sprite');
const FLAG = required('flag', '0 to 7.');
const CELL = [required('column', '0 to 239.'), required('row', '0 to 135.')];

export const SPRITES_API = {
  spr: {
    parameters: [
      SPRITE,
      ...PLACE,
      KEY,
      SCALE,
      optional('flip', '1 swaps left and right, 2 top and bottom, and 3 both.'),
      optional('rotate', 'Quarter turns clockwise, 0 to 3. They come before the flip.'),
      {
        ...optional(
          'width',
          'In sprites of 8 pixels; 1 if left out. It counts only together with `height`.',
          'spriteColumns',
        ),
        needsNext: true,
      },
      optional('height', 'In sprites of 8 pixels; 1 if left out.', 'spriteRows'),
    ],
    doc: 'Draws a sprite, or a block of sprites with this one at its top left. The blit segment at 0x3FFC can make it read the sheet at 2 or 1 bits a pixel, for 1,024 or 2,048 sprites.',
    example:
      'function TIC()\n  cls()\n  spr(1,100,60,0)\n  -- 16 by 16, facing the other way\n  spr(1,120,52,0,1,1,0,2,2)\nend',
  },
  map: {
    parameters: [
      optional('column', 'The first column of the map; 0 if left out.'),
      optional('row', 'The first row of the map; 0 if left out.'),
      optional('columns', 'How many; 30 if left out.'),
      optional('rows', 'How many; 17 if left out.'),
      ...PLACE,
      KEY,
      SCALE,
      optional(
        'remap',
        'A function that is given `tile, column, row` for each cell, and returns the tile to draw there. It may add `flip` and `rotate`, as for `spr`.',
      ),
    ],
    doc: 'Draws a part of the map, which is 240 by 136 cells and repeats in all directions. Tile 0 is drawn like any other.',
    example:
      'function animate(tile)\n  if tile==4 then return 4+time()//250%2 end\n  return tile\nend\n\nfunction TIC()\n  map(0,0,30,17,0,0,-1,1,animate)\nend',
  },
  mget: {
    parameters: CELL,
    returns: 'The tile, 0 to 255. Off the map: 0.',
    doc: 'Reads a cell of the map.',
    example: 'x,y=40,72\nfunction TIC()\n  cls()\n  print(mget(x//8,y//8))\nend',
  },
  mset: {
    parameters: [...CELL, required('tile', '0 to 255.', 'sprite')],
    doc: 'Changes a cell of the map in RAM, until `sync` loads the map anew.',
    example: 'function TIC()\n  -- open a door\n  if btnp(4) then mset(5,9,0) end\n  map()\nend',
  },
  fget: {
    parameters: [SPRITE, FLAG],
    returns: 'Whether the flag is set.',
    doc: "Reads one of a sprite's eight flags. Their meaning is up to the game.",
    example:
      'function solid(x,y)\n  return fget(mget(x//8,y//8),0)\nend\n\nfunction TIC()\n  cls()\n  print(solid(40,72))\nend',
  },
  fset: {
    parameters: [SPRITE, FLAG, required('value', 'True sets it; false or `nil` clears it.')],
    doc: "Changes one of a sprite's eight flags.",
    example: 'function TIC()\n  -- tile 5 is solid while A is held\n  fset(5,0,btn(4))\nend',
  },
} as const satisfies ApiTable;
