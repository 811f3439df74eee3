import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { COLOR, KEY } from './graphics-parameters';

const NUMBERS = [1, 2, 3];
const CORNERS = NUMBERS.flatMap((n) => [
  required(`x${n}`, `Corner ${n} on the screen, from the left.`),
  required(`y${n}`, `Corner ${n} on the screen, from the top.`),
]);
const TEXTURE_CORNERS = NUMBERS.flatMap((n) => [
  required(`u${n}`, `Corner ${n} in the texture, in pixels from the left.`),
  required(`v${n}`, `Corner ${n} in the texture, in pixels from the top.`),
]);

export const TRIANGLES_API = {
  tri: {
    parameters: [...CORNERS, COLOR],
    doc: 'Draws a filled triangle: the pixels whose middles lie inside it. Fractions in the coordinates count.',
    example: 'function TIC()\n  tri(120,20,60,110,180,110,6)\nend',
  },
  trib: {
    parameters: [...CORNERS, COLOR],
    doc: 'Draws the three sides of a triangle, as `line` would.',
    example: 'function TIC()\n  trib(120,20,60,110,180,110,12)\nend',
  },
  ttri: {
    parameters: [
      ...CORNERS,
      ...TEXTURE_CORNERS,
      optional('source', 'The texture: 0, the default, is the sprite sheet, 1 the map, and 2 the other video bank.'),
      KEY,
      ...NUMBERS.map((n) => optional(`z${n}`, `How far away corner ${n} is.`)),
    ],
    doc: 'Draws a triangle filled with a texture, which repeats in all directions. With three distances above 0, the texture is in perspective, and pixels behind those of an earlier such triangle stay hidden until the next `cls`.',
    example:
      'function TIC()\n  cls()\n  -- sprite 1 as a diamond\n  ttri(120,28,160,68,80,68, 8,0,16,0,8,8)\n  ttri(120,108,160,68,80,68, 16,8,16,0,8,8)\nend',
  },
  textri: {
    parameters: [
      ...CORNERS,
      ...TEXTURE_CORNERS,
      optional('use_map', 'True takes the texture from the map instead of the sprite sheet.'),
      KEY,
    ],
    doc: 'The textured triangle of carts from before TIC-80 1.0. It has no perspective, and its edges differ a little from those of `ttri`.',
    example: 'function TIC()\n  textri(0,0,64,0,0,64, 8,0,16,0,8,8)\nend',
    deprecated: 'Use `ttri`.',
  },
} as const satisfies ApiTable;
