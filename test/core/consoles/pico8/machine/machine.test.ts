import { describe, expect, test } from 'vitest';
import { FilePending } from '../../../../../core/cart/files';
import { HEADER, output, start } from './play';

const [DOWN, RIGHT, X, PAUSE] = [8, 2, 32, 64];
const text = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);

describe('frames', () => {
  test('the game loop calls back in order, also where the callbacks are locals', () => {
    expect(
      output(
        'local function _init() printh"i" end local function _update() printh"u" end function _draw() printh"d" end',
        2,
      ),
    ).toBe('i u d u d');
  });

  test.each([
    ['_update', 30, 735],
    ['_update60', 60, 368],
  ])('%s sets the pace', (callback, rate, samples) => {
    const { machine, host, frames } = start(`function ${callback}() printh(t()) end`);
    frames(rate + 1);
    expect(host.lines.at(-1)).toBe('1');
    frames(1);
    expect([machine.frameRate, machine.samples.length]).toEqual([rate, samples]);
  });

  test('a cart without a loop ends, showing what it drew', () => {
    const { machine, next } = start('pset(0,0,8)');
    const rgba = new Uint8Array(128 * 128 * 4);
    expect(next().kind).toBe('ended');
    machine.render(rgba);
    expect([...rgba.slice(0, 4)]).toEqual([255, 0, 77, 255]);
  });

  test('code that never flips presents a frame for each frame of cycles', () => {
    const { host, frames } = start('::_:: cls() n=(n or 0)+1 printh(n) goto _');
    frames(10);
    // A cls is 2,048 of the 279,620 cycles of a frame.
    expect(host.lines.length).toBeGreaterThan(1300);
    expect(host.lines.length).toBeLessThan(1380);
  });

  test('a slow frame of the game loop is not cut short, and an endless one does not hang', () => {
    const slow = start('function _draw() for i=1,300 do cls() end printh(stat(1)\\.1) end');
    slow.frames(1);
    expect([slow.host.lines, Math.floor(slow.machine.cpu!)]).toEqual([['22'], 2]);
    expect(start('function _draw() while true do end end').next().kind).toBe('frame');
  });

  test('debugging changes no cycle count', () => {
    const code =
      'function _draw() local s=0 for i=1,99 do if i%2==0 and s<50 then s+=sqrt(i) else s-=1 end end printh(tostr(stat(1),true)) end';
    expect(output(code, 3, { debug: true })).toBe(output(code, 3));
  });
});

test("a restart forgets tline's precision", () => {
  const draw = 'sset(9,0,7) mset(0,0,1) tline(0,0,1,0,0,0,1/8,0) printh(pget(1,0))';
  expect(output(`if (stat(6)=="") tline(16) run"again"\n${draw}`)).toBe('7');
});

describe('serial', () => {
  const SEND = 'function send(s) poke(0x4300,ord(s,1,#s)) return serial(0x805,0x4300,#s) end';

  test('writes UTF-8 to standard output in lines, in order with printh, and the rest at the end', () => {
    const { host, frames } = start(`${SEND} send"a\\n\\ncaf\\xc3" flip() printh(send"\\xa9 ") send"end"`);
    frames(3);
    expect(host.lines).toEqual(['a', '', 'café 2', 'end']);
  });

  test('moves nothing on a channel that leads nowhere', () => {
    expect(output('printh(serial(0x804,0x4300,9))')).toBe('0');
  });
});

describe('input', () => {
  test('btnp fires at once, after 15 frames, and then every 4', () => {
    const { host, frames } = start('f=0 function _update() f+=1 if (btnp(❎)) printh(f)\nend');
    frames(25, { buttons: [X] });
    expect(host.lines).toEqual(['1', '16', '20', '24']);
  });

  test('btn knows players, and gives bits without arguments', () => {
    const { host, frames } = start('printh(btn()) printh(btn(1)) printh(btn(1,1))');
    frames(1, { buttons: [X, RIGHT] });
    expect(host.lines).toEqual(['544', 'false', 'true']);
  });

  test('mouse and keyboard, once switched on', () => {
    const { host, frames } = start(
      'printh(stat(32)) poke(0x5f2d,1) flip() printh(stat(32)..stat(34)..tostr(stat(28,4))) while (stat(30)) printh(stat(31))',
    );
    frames(2, { mouseX: 7, mouseButtons: 2, keys: ['KeyA'], text: 'hi' });
    expect(host.lines).toEqual(['0', '72true', 'h', 'i']);
  });
});

describe('the pause menu', () => {
  const tap = (game: ReturnType<typeof start>, ...masks: number[]) => {
    for (const mask of masks) [mask, 0].forEach((buttons) => game.frames(1, { buttons: [buttons] }));
  };

  test('halts the cart and its clock, and calls an item', () => {
    const game = start(
      'menuitem(1,"hi",function(b) printh("item "..b) return b==2 end) function _update() printh(t()*30+.5&-1) end',
    );
    tap(game, PAUSE, DOWN, RIGHT, X);
    expect(game.host.lines).toEqual(['0', 'item 2', 'item 112', '1']);
  });

  test('restarts the cart', () => {
    const game = start('printh(n) n=1 function _draw() end');
    tap(game, PAUSE, DOWN, X);
    expect(game.host.lines).toEqual(['[nil]', '[nil]']);
  });

  test('stat gives its edges, which an item moves apart', () => {
    const edges = 'printh(stat(12)..","..stat(13)..","..stat(14)..","..stat(15))';
    expect(output(`${edges} menuitem(1,"a") ${edges}`)).toBe('22,50,105,77 22,46,105,81');
  });

  test('can be suppressed', () => {
    const game = start('function _update() if (btn(6)) poke(0x5f30,1)\nprinth"u" end');
    tap(game, PAUSE);
    expect(game.host.lines).toHaveLength(2);
  });
});

describe('files', () => {
  test('saved data is there on the next run, in the layout of the console', () => {
    const first = start('printh(cartdata"me_1") dset(1,1.5)');
    first.frames(1);
    expect(first.host.lines).toEqual(['false']);
    expect(text(first.host.saves.get('me_1'))).toMatch(/^0000000000018000(0{8}){6}\n(0{64}\n){7}$/);
    expect(output('printh(cartdata"me_1") printh(dget(1))', 1, { saves: first.host.saves })).toBe('true 1.5');
  });

  test('a save slot cannot name a path', () => {
    expect(() => output('cartdata"../x"')).toThrow('cartdata: an id is');
  });

  test('load passes a parameter and upper memory, and leaves a way back', () => {
    const files = { '/game/two.p8': `${HEADER}printh(stat(6)..@0x8000 ..stat(100)..tostr(x)) extcmd"go_back"` };
    expect(
      output('if (@0x8000>0) printh"back" stop()\nx=1 poke(0x8000,9) printh((load"none")) load("two","home","hi")', 5, {
        files,
      }),
    ).toBe('false hi9home[nil] back');
  });

  test('cstore and reload, in this cart and another', () => {
    const { host, frames } = start(
      'poke(0,0x21) cstore(0,0,1) cstore(1,0,1,"data") poke(0,0) reload() reload(5,1,1,"data.p8") printh(@0 ..@5)',
    );
    frames(1);
    expect(host.lines).toEqual(['3333']);
    expect(text(host.files.get('/game/cart.p8'))).toMatch(/printh.*\n__gfx__\n120{126}\n/);
    expect(text(host.files.get('/game/data.p8'))).toMatch(/__gfx__\n00120{124}\n/);
  });

  test('a cart writes only beside itself, and a log never replaces code', () => {
    const { host, frames } = start(
      'printh(1,"log") printh(2,"log") printh(3,"main.lua",true) printh(4,"../up.txt") cstore(0,0,1,"/etc/x.p8")',
    );
    frames(1);
    expect([...host.files].map(([path, bytes]) => [path, text(bytes)])).toEqual([
      ['/game/log.p8l', '1\n2\n'],
      ['/game/main.lua.p8l', '3\n'],
    ]);
    expect(host.warnings).toHaveLength(2);
  });

  test('ls lists carts and folders in order, those written too, and nothing above the cart', () => {
    const names = ['game/z.p8.png', 'game/a.lua', 'game/.git/x', 'game/sub/b.P8', 'game/sub/c.txt', 'secret.p8'];
    const files = Object.fromEntries(names.map((name) => [`/${name}`, '']));
    const list = (folder: string) => output(`cstore(0,0,1,"new") foreach(ls(${folder}),printh)`, 1, { files });
    for (const folder of ['', '".."', '"/"', '"sub/.."']) expect(list(folder)).toBe('cart.p8 new.p8 sub/ z.p8.png');
    expect(['"sub"', '"sub/"', '"../sub"', '"none"'].map(list)).toEqual(['b.P8', 'b.P8', 'b.P8', '']);
  });

  test('the machine waits for a file that the host must fetch', () => {
    const { host, next } = start('printh(cartdata"slow")');
    host.readSave = (slot) => {
      host.readSave = () => new Uint8Array();
      throw new FilePending(slot);
    };
    expect([next().kind, next().kind, host.lines]).toEqual(['waiting', 'ended', ['true']]);
  });
});
