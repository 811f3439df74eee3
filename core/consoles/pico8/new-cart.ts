import { plainTitle } from '../title';

const SPRITE = [
  '00000000' + '00aaaa00',
  '00000000' + '0aaaaaa0',
  '00000000' + 'aa1aa1aa',
  '00000000' + 'aa1aa1aa',
  '00000000' + 'aaaaaaaa',
  '00000000' + '9a8aa8a9',
  '00000000' + '09a88a90',
  '00000000' + '00999900',
];
const SHEET_WIDTH = 128;

/** A cart that moves a sprite with the arrow keys. */
export function newCart(title: string): string {
  // The console's ordinary letters are the lower-case ones.
  const name = plainTitle(title).toLowerCase();
  return `pico-8 cartridge // http://www.pico-8.com
version 42
__lua__
-- ${name}

function _init()
 x=60
 y=60
end

-- runs 30 times a second
function _update()
 if (btn(⬅️)) x-=2
 if (btn(➡️)) x+=2
 if (btn(⬆️)) y-=2
 if (btn(⬇️)) y+=2
 x=mid(0,x,120)
 y=mid(0,y,120)
end

function _draw()
 cls(1)
 print("${name.replace(/["\\]/g, '\\$&')}",4,4,7)
 print("move with ⬅️➡️⬆️⬇️",4,118,13)
 spr(1,x,y)
end
__gfx__
${SPRITE.map((row) => row.padEnd(SHEET_WIDTH, '0')).join('\n')}
`;
}
