import { cart } from './editor';

/** A cart and the file that it brings in from `my_lib/`. The string "ab" stands before code on its line. */
export interface SampleGame {
  readonly name: string;
  readonly languageIds: readonly [cart: string, part: string];
  readonly main: string;
  readonly part: string;
}

export const PART = 'my_lib/foes.lua';

const part = `-- a foe at a place
function make_foe(x,y)
 local foe={x=x,y=y,hp=3}
 function foe:hit(by) self.hp=self.hp-by end
 return foe
end
kind="ab" foes={make_foe(8,16)}
`;

export const SAMPLE_GAMES: readonly SampleGame[] = [
  {
    name: 'game.p8',
    languageIds: ['pico8', 'pico8-lua'],
    main: cart(
      `-- sample
-- for tests
#include ${PART}
tag="ab" boss=make_foe(1,2) pset(boss.x,2,8) bos.y=math.floor(1)
function _update()
 local spare=stat(32)
 if (btn(❎)) boss:hit(1)
 for foe in all(foes) do
  foe.x+=@0x5f2d
 end
 ::again:: while (boss.hp>9) goto again
end
-->8
--[[ the
picture ]]
function _draw()
 fillp(0b0101) spr(1,boss.x,boss.y)
 ?"hp\\n"..boss.hp,0,0,7
 print([[long]])
end`,
      `__gfx__\n${'0123456789abcdef'.repeat(8)}\n${'7'.repeat(128)}\n`,
    ),
    part,
  },
  {
    name: 'game.lua',
    languageIds: ['tic80', 'tic80'],
    main: `-- title: sample
-- script: lua
require "my_lib.foes"
tag="ab" boss=make_foe(1,2) pix(boss.x,2,8) bos.y=math.floor(1)
function TIC()
 local spare=peek(0x3fc0)//2
 if btn(4) then boss:hit(1) elseif key(1) then cls(12) end
 for _,foe in ipairs(foes) do
  spr(1,foe.x,foe.y)
 end
 repeat print(("%d"):format(boss.hp)) until true
end
-- <TILES>
-- 001:${'0123456789abcdef'.repeat(4)}
-- </TILES>
`,
    part,
  },
];
