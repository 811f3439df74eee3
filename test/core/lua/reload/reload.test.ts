import { describe, expect, test } from 'vitest';
import { debugging, finish } from '../../machine/debugger/rig';

const game = (step: string, more: string[] = []) => [
  'local speed=1',
  'local idle=5',
  'n=0 gravity=2 things={}',
  `local function move() n+=${step} end`,
  `function make(k) return function() return k..${step} end end`,
  'add(things,{act=move,say=make"a"})',
  ...more,
  'function _update() things[1].act() end',
];

describe.each([true, false])('debug build: %s', (debug) => {
  test('functions change wherever they are held, and the state stays', () => {
    const { frames, reload, value } = debugging(game('speed'), { debug });
    frames(3);
    expect(reload(game('speed*idle+boost()', ['function boost() return 10 end']))).toEqual({
      changed: expect.arrayContaining(['move', 'make', 'boost']),
      stale: [],
    });
    frames(1);
    expect([value('n'), value('things[1].say()'), value('#things')]).toEqual(['18', '"a15"', '1']);
  });

  test('a changed constant takes effect, and an unchanged one keeps its present value', () => {
    const { frames, reload, value } = debugging(game('speed'), { debug });
    frames(3);
    reload(game('speed').map((line) => line.replace('speed=1', 'speed=4').replace('gravity=2', 'gravity=-3')));
    frames(1);
    expect([value('n'), value('gravity')]).toEqual(['7', '-3']);
  });
});

test('a mistake leaves the old code running', () => {
  const { frames, reload, value } = debugging(game('1'));
  frames(1);
  expect(() => reload(game('+'))).toThrow('/game/cart.p8:7: ');
  expect(() => reload(game('9', ['x=nil+1']))).toThrow('attempt to perform arithmetic');
  frames(1);
  expect(value('n')).toBe('2');
});

test('a closure that lacks a variable of the new code keeps the old', () => {
  const code = (result: string) => [
    `function make(a,b) return function() return ${result} end end`,
    'f=make(1,2) function _update() end',
  ];
  const { frames, reload, value } = debugging(code('a'));
  frames(1);
  expect([reload(code('b')).stale, value('f()'), value('make(1,2)()')]).toEqual([['anonymous function'], '1', '2']);
});

test('breakpoints follow the new lines, and the past has the old code', () => {
  const run = debugging(game('1'));
  run.frames(5);
  run.reload(['', ...game('100')]);
  run.runTo(8);
  expect(run.debuggee.stack()[0]).toMatchObject({ name: 'move', place: { line: 8 } });
  run.frames(2);
  expect([3, 7].map((frame) => (finish(run.debug.seek(frame)), run.value('n')))).toEqual(['3', '205']);
});

test('edited art appears, and what the game poked stays', () => {
  const cart = (row: string) => ['poke(1,9) function _draw() end', '__gfx__', row.padEnd(128, '0')];
  const { frames, reload, value } = debugging(cart('11'));
  frames(1);
  reload(cart('21'));
  expect(value('@0,@1')).toBe('18, 9');
});

test("a TIC-80 module's table gets changed and new functions", () => {
  const module = (body: string) => ({ '/game/m.lua': `local M={} ${body} return M` });
  const code = ['local m=require"m" n=0', 'function TIC() n=n+m.step() end'];
  const { frames, reload, value } = debugging(code, {
    console: 'tic80',
    files: module('function M.step() return 1 end'),
  });
  frames(2);
  reload(code, module('function M.step() return M.big() end function M.big() return 10 end'));
  frames(1);
  expect(value('n')).toBe('12');
});
