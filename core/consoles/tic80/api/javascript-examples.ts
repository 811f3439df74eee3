import type { GRAPHICS_API } from './graphics';
import type { INPUT_API } from './input';
import type { MEMORY_API } from './memory';
import type { SOUND_API } from './sound';
import type { SYSTEM_API } from './system';

export type Name = keyof (typeof SYSTEM_API &
  typeof GRAPHICS_API &
  typeof INPUT_API &
  typeof SOUND_API &
  typeof MEMORY_API);

const inTic = (...lines: string[]): string => `function TIC() {\n  ${lines.join('\n  ')}\n}`;

export const JAVASCRIPT_EXAMPLES: Readonly<Record<Name, string>> = {
  TIC: 'let frames = 0\nfunction TIC() {\n  frames++\n  cls(8)\n  print(frames, 4, 4, 12)\n}',
  BOOT: 'let lives\nfunction BOOT() { lives = 3 }\nfunction TIC() { print(lives) }',
  BDR: 'function TIC() { cls(0) }\nfunction BDR(row) {\n  poke(0x3fc2, row) // colour 0 gets bluer toward the bottom\n}',
  SCN: 'function TIC() { map() }\nfunction SCN(row) {\n  poke(0x3ff9, Math.sin(row / 8 + time() / 200) * 3) // ripples\n}',
  OVR: 'function TIC() { cls(8) }\nfunction OVR() { print("on top", 4, 4, 12) }',
  MENU: '// menu: EASY HARD\nlet lives = 5\nfunction MENU(index) { lives = index === 0 ? 5 : 1 }\nfunction TIC() { cls(); print(lives) }',
  tstamp: 'const day = Math.floor(tstamp() / 86400) // the same level all day\nfunction TIC() { print(day) }',
  pmem: 'function BOOT() { pmem(0, pmem(0) + 1) }\n' + inTic('cls()', 'print(`run number ${pmem(0)}`)'),
  music:
    'function BOOT() { music(0) }\n' +
    inTic('if (btnp(4)) music(1, 0, 0, false) // once through', 'if (btnp(5)) music()'),
  map:
    'const animate = (tile) => (tile === 4 ? 4 + (time() / 250) % 2 : tile)\n\n' +
    inTic('map(0, 0, 30, 17, 0, 0, -1, 1, animate)'),
  fget: 'const solid = (x, y) => fget(mget(x / 8, y / 8), 0)\n\n' + inTic('cls()', 'print(solid(40, 72))'),
  btn: 'let x = 120\n' + inTic('if (btn(2)) x--', 'if (btn(3)) x++', 'cls()', 'circ(x, 68, 4, 12)'),
  btnp: 'let choice = 0\n' + inTic('if (btnp(1, 20, 5)) choice = (choice + 1) % 3'),
  keyp: 'let name = "ROBOT"\n' + inTic('if (keyp(51, 20, 3)) name = name.slice(0, -1)'),
  rect: 'let health = 30\n' + inTic('rect(4, 4, health, 5, 2)'),
  trace: inTic('if (btnp(4)) trace(`A at ${time()}`)'),
  time: inTic('cls()', 'if (time() % 1000 < 500) print("PRESS A")'),
  exit: inTic('if (btnp(5)) exit()'),
  reset: inTic('if (btnp(7)) reset()'),
  fft: inTic('cls()', 'circ(120, 68, 4 + fft(0, 8) * 20, 12)'),
  ffts: inTic('cls()', 'for (let x = 0; x < 240; x++) line(x, 135, x, 135 - ffts(x) * 100, 6)'),
  cls: inTic('cls(8)'),
  pix: inTic('// the next colour, each frame', 'pix(120, 68, pix(120, 68) + 1)'),
  clip: inTic('// half a sun', 'clip(0, 0, 240, 68)', 'circ(120, 68, 30, 4)', 'clip()'),
  vbank: inTic('cls(9)', 'vbank(1)', 'cls()', 'print("on top", 4, 4, 12)', 'vbank(0)'),
  line: inTic('cls()', 'const a = time() / 1000', 'line(120, 68, 120 + 50 * Math.cos(a), 68 + 50 * Math.sin(a), 12)'),
  rectb: inTic('rectb(0, 0, 240, 136, 12)'),
  circ: inTic('circ(120, 68, 20, 4)'),
  circb: inTic('cls()', 'circb(120, 68, (time() / 20) % 60, 10) // a ripple'),
  elli: inTic('elli(120, 100, 16, 4, 15) // a shadow on the ground'),
  ellib: inTic('ellib(120, 68, 80, 24, 13)'),
  paint: inTic('cls()', 'trib(120, 20, 60, 110, 180, 110, 12)', 'paint(120, 68, 6)'),
  tri: inTic('tri(120, 20, 60, 110, 180, 110, 6)'),
  trib: inTic('trib(120, 20, 60, 110, 180, 110, 12)'),
  ttri: inTic(
    'cls()',
    '// sprite 1 as a diamond',
    'ttri(120, 28, 160, 68, 80, 68, 8, 0, 16, 0, 8, 8)',
    'ttri(120, 108, 160, 68, 80, 68, 16, 8, 16, 0, 8, 8)',
  ),
  textri: inTic('textri(0, 0, 64, 0, 0, 64, 8, 0, 16, 0, 8, 8)'),
  spr: inTic('cls()', 'spr(1, 100, 60, 0)', '// 16 by 16, facing the other way', 'spr(1, 120, 52, 0, 1, 1, 0, 2, 2)'),
  mget: inTic('cls()', 'print(mget(5, 9))'),
  mset: inTic('if (btnp(4)) mset(5, 9, 0) // open a door', 'map()'),
  fset: inTic('fset(5, 0, btn(4)) // tile 5 is solid while A is held'),
  print: inTic(
    'cls()',
    '// measure it off the screen, then centre it',
    'const width = print("GAME OVER", 0, -8)',
    'print("GAME OVER", (240 - width) / 2, 64, 12)',
  ),
  font: inTic('cls()', 'font("LEVEL 1", 8, 8, 0, 5, 8)'),
  key: inTic('cls(key(48) ? 6 : 0) // green while Space is down'),
  mouse: inTic('const [x, y, left] = mouse()', 'if (left) circ(x, y, 2, 4)'),
  sfx: inTic('if (btnp(4)) sfx(0, "E-5", 20)', 'if (btnp(5)) sfx(0, 36, 30, 1, [15, 0]) // on the left, on channel 1'),
  peek: inTic('cls()', 'print(`music row ${peek(0x13ffe)}`)'),
  poke: inTic('poke(0x3ff9, Math.random() * 5 - 2) // shake the screen'),
  peek1: inTic('cls()', 'print(peek1(0xff80 * 8 + 4)) // 1 while button A is down'),
  poke1: inTic('poke1(0x13fff * 8, 0) // the music stops looping'),
  peek2: inTic('cls()', 'print(peek2(0x4000 * 4)) // the first pixel of tile 0'),
  poke2: inTic('poke2(0x4000 * 4, 3) // the first pixel of tile 0'),
  peek4: inTic('cls(peek4(0x4000 * 2 + 64)) // the colour in the corner of tile 1'),
  poke4: inTic('poke4(0x3ff0 * 2 + 4, 2) // draw colour 4 as 2', 'spr(1, 8, 8)', 'poke4(0x3ff0 * 2 + 4, 4)'),
  memcpy: inTic('memcpy(0, 120, 120 * 135) // scroll the screen up a row'),
  memset: inTic('memset(0, 0x98, 120 * 8) // stripes along the top'),
  sync: inTic('if (btnp(4)) sync(4, 0) // undo every mset', 'map()'),
};
