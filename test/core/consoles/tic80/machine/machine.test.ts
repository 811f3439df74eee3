import { describe, expect, test } from 'vitest';
import { start as startCart } from '../../pico8/machine/play';

const start = (code: string, saves?: Map<string, Uint8Array>) =>
  startCart('', { path: '/game/cart.lua', files: { '/game/cart.lua': `-- script: lua\n${code}\n` }, saves });

function output(code: string, ...inputs: Parameters<ReturnType<typeof start>['next']>[0][]) {
  const { host, frames } = start(code);
  for (const input of inputs) frames(1, input);
  return host.lines.join(' ');
}

const repeat = <T>(count: number, input: T) => Array.from({ length: count }, () => input);

describe('frames', () => {
  test('callbacks come in order, OVR on the upper bank', () => {
    const code = `trace"code" function BOOT() trace"boot" end function TIC() trace(time()//1) end function OVR() trace(vbank()) end
      function BDR(row) if row%143==0 then trace("b"..row) end end function SCN(row) if row%135==0 then trace("s"..row) end end`;
    expect(output(code, {}, {})).toBe('code boot 0.0 1 b0 s0 s135 b143 16.0 1 b0 s0 s135 b143');
  });

  test('the border takes its colour row by row', () => {
    const { machine, frames } = start(
      'function TIC() end function BDR(row) poke(0x3fc0,row) poke(0x3fc1,0) poke(0x3fc2,0) end',
    );
    frames(1);
    expect([machine.border![0], machine.border![143]]).toEqual([0, 143 << 16]);
  });

  test('reset starts afresh after the frame, and exit ends the cart', () => {
    const { host, next } = start(
      'n=0 function TIC() n=n+1 pmem(0,pmem(0)+1) if pmem(0)==2 then reset() elseif pmem(0)==3 then exit() end trace(n) end',
    );
    expect([next().kind, next().kind, next().kind, host.lines]).toEqual(['frame', 'frame', 'ended', ['1', '2', '1']]);
  });

  test('a cart that waits on the clock gets its frames', () => {
    expect(output('function TIC() while time()<40 do end trace"late" exit() end', ...repeat(5, {}))).toBe('late');
  });

  test('a cart without TIC, or in another language, is told so', () => {
    expect(() => output('x=1', {})).toThrow('there is no function TIC()');
    const files = { '/game/cart.lua': '-- script: moon\nexport TIC=->' };
    expect(() => startCart('', { path: '/game/cart.lua', files })).toThrow(/moon/i);
  });
});

describe('input', () => {
  test('btn knows four gamepads', () => {
    expect(output('function TIC() trace(btn()) trace(btn(31)) end', { buttons: [1, 0, 0, 128] })).toBe(
      '2147483649 true',
    );
  });

  test('btnp and keyp fire at once, and then only with a hold and a period', () => {
    const code = 'f=0 function TIC() if btnp(4) then trace"b" end if keyp(1,4,2) then trace(f) end f=f+1 end';
    expect(output(code, ...repeat(8, { buttons: [16], keys: ['KeyA'] }))).toBe('b 0 4 6');
  });

  test('mouse and keys lie in RAM', () => {
    const code = 'function TIC() for _,v in ipairs{mouse()} do trace(v) end trace(peek(0xff84)) trace(key(64)) end';
    expect(output(code, { mouseX: 3, mouseY: -2, mouseButtons: 2, wheel: -1, keys: ['ShiftRight'] })).toBe(
      '3 -2 false false true 0 -1 11 true',
    );
  });

  test('a mouse that has never been used is in the corner of the border', () => {
    const code = 'function TIC() local x,y=mouse() trace(x..","..y) end';
    expect(output(code, {}, { mouseX: 1 }, {})).toBe('-8,-4 1,0 0,0');
  });

  test('the game menu halts the cart and calls MENU', () => {
    const code = '-- menu: EASY HARD\nfunction TIC() trace"t" end function MENU(i) trace(i) end';
    expect(output(code, {}, { keys: ['Escape'] }, { buttons: [2] }, { buttons: [16] }, {})).toBe('t 1 t');
  });
});

describe('memory', () => {
  test('addresses count in units of the width, and end with RAM', () => {
    expect(
      output(
        'poke(0,0x6c) poke1(8,1) poke2(7,7) poke(0x18000,1) function TIC() trace(peek4(1)..peek2(1)..peek(1)..peek(0x18000)) end',
        {},
      ),
    ).toBe('631930');
  });

  test('sync moves each part once a frame', () => {
    expect(
      output(
        'function TIC() trace(mget(0,0)) mset(0,0,7) sync(4,1,time()==0) sync(4,2) trace(mget(0,0)) mset(0,0,1) end',
        {},
        {},
      ),
    ).toBe('0 7 1 7');
  });

  test('pmem is there on the next run', () => {
    const first = start('-- saveid: a/b\nfunction TIC() pmem(1,-1) end');
    first.frames(1);
    expect([...first.host.saves.keys()]).toEqual([expect.stringMatching(/^[a-z0-9_-]+$/)]);
    const second = start('-- saveid: a/b\nfunction TIC() trace(pmem(1)) end', first.host.saves);
    second.frames(1);
    expect(second.host.lines).toEqual(['4294967295']);
  });
});
