import { plainTitle } from '../title';
import { DEFAULT_PALETTE } from './palette';

const SPRITE = ['00444400', '04444440', '44844844', '44844844', '44444444', '34244243', '03422430', '00333300'];
/** Square, triangle and saw. */
const WAVES = ['f'.repeat(16) + '0'.repeat(16), '0123456789abcdeffedcba9876543210', '00112233445566778899aabbccddeeff'];
/** A step is its quietness, wave, chord and pitch. After the steps come the octave and note, and no loops. */
const CHIME = '0100 1100 2170 3170 51c0 71c0 91c0 b1c0 d1c0'.replaceAll(' ', '').padEnd(120, 'f100') + '400000000000';
const PALETTE = DEFAULT_PALETTE.map((color) => color.toString(16).padStart(6, '0')).join('');

/** A cart that moves a sprite with the arrow keys. */
export function newCart(title: string): string {
  // The console looks for tags and blocks after any `--`, even within a line.
  const name = plainTitle(title).replace(/-{2,}/g, '-');
  return `-- title:  ${name}
-- author:
-- desc:
-- script: lua

function BOOT()
 x=112
 y=60
end

-- runs 60 times a second
function TIC()
 if btn(0) then y=math.max(y-1,0) end
 if btn(1) then y=math.min(y+1,120) end
 if btn(2) then x=math.max(x-1,0) end
 if btn(3) then x=math.min(x+1,224) end
 if btnp(4) then sfx(0,"C-5",12) end

 cls(8)
 print("${name.replace(/["\\]/g, '\\$&')}",4,4,12)
 print("Arrows move, Z chimes",4,126,13)
 spr(1,x,y,0,2)
end

-- <TILES>
-- 001:${SPRITE.join('')}
-- </TILES>

-- <WAVES>
${WAVES.map((wave, index) => `-- 00${index}:${wave}`).join('\n')}
-- </WAVES>

-- <SFX>
-- 000:${CHIME}
-- </SFX>

-- <PALETTE>
-- 000:${PALETTE}
-- </PALETTE>

`;
}
