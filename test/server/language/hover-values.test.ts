import { expect, test } from 'vitest';
import { cart, startEditor } from './editor';
import { pictureIn, tic80Block, tic80Cart } from './explaining';

const rows = (width: number, ...starts: string[]) => starts.map((start) => `${start.padEnd(width, '0')}\n`).join('');
const DATA = [
  `__gfx__\n${rows(128, '000000008c000000b', '00000000a')}`,
  `__gff__\n${rows(256, '0005')}`,
  `__sfx__\n${rows(168, '00100000' + '18050' + '00000' + '1a050', '00080004' + '18050')}`,
  '__music__\n00 00424344\n01 00014344\n02 01424344\n',
].join('');

async function hovering(name: string, wrap: (code: string) => string) {
  const editor = await startEditor();
  const text = async (code: string) => (await editor.hover(name, wrap(code)))?.text;
  return {
    text,
    picture: async (code: string) => pictureIn((await text(code))!),
    async check(cases: Record<string, string | undefined>) {
      for (const [code, expected] of Object.entries(cases)) {
        if (expected === undefined) expect(await text(code), code).toBeUndefined();
        else expect(await text(code), code).toContain(expected);
      }
    },
  };
}

const pico8 = () => hovering('a.p8', (code) => cart(code, DATA));
const tic80 = (data = '') => hovering('a.lua', (code) => tic80Cart(code, data));

test('shows a sprite, with each pixel a crisp square', async () => {
  const { picture, text } = await pico8();
  const { width, height, at } = await picture('spr(‸1,x,y)');
  expect([width, height]).toEqual([64, 64]);
  expect([at(0, 0), at(7, 7), at(8, 7), at(7, 8), at(16, 0)]).toEqual([
    'ff004d',
    'ff004d',
    '29adff',
    'ffec27',
    '000000',
  ]);
  expect(await text('spr(‸1,x,y)')).toContain('Flags: 0, 2.');
});

test('shows as much of the sheet as a call draws', async () => {
  const { picture, check } = await pico8();
  const wide = await picture('spr(‸1,x,y,2,0.5)');
  expect([wide.width, wide.height, wide.at(64, 0)]).toEqual([128, 32, '00e436']);
  const area = await picture('sspr(9,0,‸3,1,x,y)');
  expect([area.width, area.height, area.at(0, 0)]).toEqual([24, 8, '29adff']);
  expect((await picture('spr(‸0,0,0,9999,9999)')).width).toBe(128);
  await check({ 'spr(‸256)': '0 to 255', 'spr(‸1,0,0,-1)': 'Sprite 1', 'sspr(‸8,y,8,8,0,0)': undefined });
});

test('finds values behind names, sums and conditions', async () => {
  const { check, text } = await pico8();
  await check({
    'hero=2 spr(he‸ro)': 'Sprite 2',
    'local a=2 local b=a*8 spr(‸b+1)': 'Sprite 17',
    'spr(‸16+frame)': 'Sprite 16',
    'spr(hurt and 3 or ‸4)': 'Sprite 4',
    'spr(frame+‸1)': undefined,
    'spr(n>‸1 and 3 or 4)': undefined,
    'spr(flr(‸1))': undefined,
    'spr(1,‸2)': undefined,
    'local spr spr(‸1)': undefined,
    'function spr() end spr(‸1)': undefined,
    'o:spr(‸1)': undefined,
  });
  for (const code of ['n=2 n+=1 spr(‸n)', 'local n=2 n=3 spr(‸n)', 'a=b b=a spr(‸a)'])
    expect(await text(code), code).not.toContain('Sprite');
});

test('shows colours, and hidden ones only where the console does', async () => {
  const { picture, check } = await pico8();
  expect((await picture('cls(‸8)')).at(5, 5)).toBe('ff004d');
  await check({
    'circ(1,2,3,‸12)': '**Colour 12**: blue `#29adff`',
    '?"hi",‸7': 'white',
    '?"hi",‸7,8': undefined,
    'rect(0,0,9,9,‸0x7c)': '**Colour 7**: white `#fff1e8` for the set bits',
    'pal(1,‸129,1)': '**Hidden colour 129**: midnight blue `#111d35`',
    'pal(1,-‸15,1)': 'Hidden colour 129',
    'pal({1,‸140},1)': 'Hidden colour 140',
    'pal(1,‸129)': '**Colour 1**',
    'cls(‸129)': 'shows only as a replacement in palette 1',
    'pal(split"1,2",‸1)': undefined,
    'pal(‸1)': undefined,
    'palt(‸0x8000)': undefined,
  });
});

test('names buttons, keys and stats', async () => {
  await (
    await pico8()
  ).check({
    'btn(‸4)': '**Button 4**: O\n\nKeyboard: `Z`, `C`, `N`',
    'btnp(‸4,1)': 'Keyboard: `Left Shift`, `Tab`, `W`',
    'btn(‸⬅️)': 'left\n\nKeyboard: `Left Arrow`',
    'btn(‸2,p)': "The first player's keys: `Up Arrow`",
    'btn(‸0,5)': 'needs a gamepad',
    'fire=‸❎': '**Button 5**: X',
    'stat(‸32)': 'Mouse x',
    'stat(‸21)': 'channel 1 has reached',
    'stat(‸93)': 'local time, the hour',
    'stat(28,‸44)': '**Key 44**: `Space`',
    'stat(1,‸44)': undefined,
  });
});

test('names memory regions and registers', async () => {
  await (
    await pico8()
  ).check({
    'poke(‸0x5f2d,1)': '**Mouse and keyboard**: `0x5f2d`',
    'poke(‸24365,1)': 'In *Draw state*, `0x5f00` to `0x5f3f`',
    'x=@‸0x5f13': '**Screen palette** + 3',
    'x=%‸0x5f28': 'Camera x',
    'x=$(‸0x6000+y*64)': '**Screen**',
    'memcpy(‸0x8000,0,1)': '**Upper memory**: `0x8000`',
    'base=‸0x5f2d': 'Mouse and keyboard',
    'x=a%‸0x5f13': undefined,
    'mask=‸0xffff': undefined,
  });
});

test('draws fill patterns', async () => {
  const { picture, check } = await pico8();
  const { at } = await picture('fillp(‸0b1000000000000001)');
  const dark = [0, 1, 2, 3].map((y) =>
    [0, 1, 2, 3, 4].map((x) => (at(x * 6, y * 6) === '303030' ? '#' : '.')).join(''),
  );
  expect(dark).toEqual(['#...#', '.....', '.....', '...#.']);
  await check({ 'fillp(‸▒)': '0x5a5a', 'fillp(‸★)': 'not drawn', 'fillp(‸0xf0f0|0b.01)': 'bit. Sprites take' });
});

test('sums up sounds and music', async () => {
  await (
    await pico8()
  ).check({
    'sfx(‸0)': '2 notes at speed 16, lasting 0.40 s.',
    'sfx(‸1)': '1 note at speed 8, looping over notes 0 to 3.',
    'sfx(‸9)': 'Empty',
    'sfx(-‸1)': 'Stops',
    'music(‸0)': 'Plays patterns 0 to 2, then goes back to 1. It starts with sfx 0.',
    'music(‸63)': 'Empty',
  });
});

test("uses a TIC-80 cart's own palette and both pages of its sheet", async () => {
  const palette = tic80Block('PALETTE', `000:${'000000123456abcdef'.padEnd(96, '0')}`);
  const { picture, check } = await tic80(tic80Block('SPRITES', `017:${'120000002'.padEnd(64, '0')}`) + palette);
  const { at } = await picture('spr(‸273,0,0)');
  expect([at(0, 0), at(8, 0), at(0, 8), at(8, 8)]).toEqual(['123456', 'abcdef', 'abcdef', '000000']);
  await check({
    'cls(‸1)': '**Colour 1** `#123456`',
    'spr(1,0,0,{0,‸2})': '#abcdef',
    'spr(1,0,0,-‸1)': undefined,
    'spr(‸1,0,0,0,1,0,0,2,3)': '16×24',
    'spr(‸1,0,0,0,1,0,0,2)': '8×8',
  });
});

test("explains TIC-80's buttons, keys, addresses and sounds", async () => {
  const sfx = tic80Block('SFX', `001:${'01000100'.padEnd(120, 'f100')}490000000000`);
  await (
    await tic80(sfx + tic80Block('TRACKS', `000:${'100000200000'.padEnd(102, '0')}`))
  ).check({
    'btn(‸4)': 'A\n\nKeyboard: `Z`',
    'btn(‸10)': 'left, of player 1',
    'key(‸48)': '`Space`',
    'keyp(‸67)': '`F1`',
    'poke(‸0x3ff9,1)': 'Screen offset x',
    'poke4(‸0x3ff0*2+3,1)': '**Palette map** + 1: `0x3ff1`, bits 4 to 7',
    'peek(‸0xff80*8+4,1)': '**Gamepads**: `0xff80`, bit 4',
    'peek(‸0x18000)': 'Outside RAM',
    'sfx(‸1)': 'at speed 1. It is silent from step 2 on.',
    'music(‸0)': '2 frames of 64 rows, at tempo 150 and speed 6.',
  });
});

test("shows the cart's sprite in a file that it includes", async () => {
  const editor = await startEditor({ 'a.p8': cart('#include lib.lua', DATA), 'lib.lua': '' });
  expect(pictureIn((await editor.hover('lib.lua', 'spr(‸1)'))!.text).at(0, 0)).toBe('ff004d');
});
