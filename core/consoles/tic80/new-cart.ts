import { plainTitle } from '../title';
import { DEFAULT_PALETTE } from './palette';

const SPRITE = ['00444400', '04444440', '44844844', '44844844', '44444444', '34244243', '03422430', '00333300'];
/** Square, triangle and saw. */
const WAVES = ['f'.repeat(16) + '0'.repeat(16), '0123456789abcdeffedcba9876543210', '00112233445566778899aabbccddeeff'];
/** A step is its quietness, wave, chord and pitch. After the steps come the octave and note, and no loops. */
const CHIME = '0100 1100 2170 3170 51c0 71c0 91c0 b1c0 d1c0'.replaceAll(' ', '').padEnd(120, 'f100') + '400000000000';
const PALETTE = DEFAULT_PALETTE.map((color) => color.toString(16).padStart(6, '0')).join('');

const DATA = `<TILES>
001:${SPRITE.join('')}
</TILES>

<WAVES>
${WAVES.map((wave, index) => `00${index}:${wave}`).join('\n')}
</WAVES>

<SFX>
000:${CHIME}
</SFX>

<PALETTE>
000:${PALETTE}
</PALETTE>`;

/** A cart that moves a sprite with the arrow keys. */
export function newCart(title: string, language = 'Lua'): string {
  const isLua = language === 'Lua';
  // The console looks for tags and blocks after any comment mark, even within a line.
  const name = plainTitle(title).replace(isLua ? /(-)-+/g : /(\/)\/+/g, '$1');
  const commented = (text: string): string => text.replace(/^(?=.)/gm, isLua ? '-- ' : '// ');
  const tags = `title:  ${name}\nauthor:\ndesc:\nscript: ${isLua ? 'lua' : 'js'}`;
  const quoted = `"${name.replace(/["\\]/g, '\\$&')}"`;
  return `${commented(tags)}\n\n${isLua ? luaGame(quoted) : javaScriptGame(quoted)}\n\n${commented(DATA)}\n\n`;
}

function luaGame(title: string): string {
  return `function BOOT()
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
 print(${title},4,4,12)
 print("Arrows move, Z chimes",4,126,13)
 spr(1,x,y,0,2)
end`;
}

function javaScriptGame(title: string): string {
  return `let x = 112
let y = 60

// runs 60 times a second
function TIC() {
  if (btn(0)) y = Math.max(y - 1, 0)
  if (btn(1)) y = Math.min(y + 1, 120)
  if (btn(2)) x = Math.max(x - 1, 0)
  if (btn(3)) x = Math.min(x + 1, 224)
  if (btnp(4)) sfx(0, "C-5", 12)

  cls(8)
  print(${title}, 4, 4, 12)
  print("Arrows move, Z chimes", 4, 126, 13)
  spr(1, x, y, 0, 2)
}`;
}
