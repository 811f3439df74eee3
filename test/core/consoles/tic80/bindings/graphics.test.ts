import { expect, test } from 'vitest';
import { SLICE } from '../../../../../core/lua/script';
import { start } from '../../pico8/machine/play';

/** The first row of tile 1 is the colours 1 to 8. */
function output(code: string) {
  const source = `-- script: lua\nfor i=0,7 do poke4(0x8040+i,i+1) end\nfunction TIC() ${code} end\n`;
  const cart = start('', { path: '/game/cart.lua', files: { '/game/cart.lua': source } });
  cart.frames(1);
  return cart.host.lines.join(' ');
}

test('a list of colour keys ends at its first item that is no number', () => {
  expect(output('spr(1,0,0,{1,"2",false,3}) for x=0,2 do trace(pix(x,0)) end')).toBe('0 0 3');
});

test('remap is asked about every cell, and may flip its tile', () => {
  const remap = 'function(tile,x,y) trace(tile..","..x..","..y) return 1,x end';
  expect(output(`mset(0,5,7) map(239,5,2,1,-8,0,-1,1,${remap}) trace(pix(0,0))`)).toBe('0,239,5 7,0,5 1');
  expect(output(`map(1,0,1,1,0,0,-1,1,${remap}) trace(pix(0,0))`)).toBe('0,1,0 8');
});

test('remap may change the palette map for its tile', () => {
  const remap = 'function(_,x) poke4(0x7fe1,10+x) return 1 end';
  expect(output(`map(0,0,2,1,0,0,-1,1,${remap}) trace(pix(0,0)) trace(pix(8,0))`)).toBe('10 11');
});

test('map goes on where it was after a slice has ended inside remap', () => {
  const remap = `function(_,x) for _=1,${2 * SLICE} do end trace(x) return 1,x end`;
  expect(output(`map(0,0,2,1,0,0,-1,1,${remap}) trace(pix(0,0)..pix(8,0))`)).toBe('0 1 18');
});

test('print shows any value as tostring does', () => {
  const value = 'setmetatable({},{__tostring=function() return "abc" end})';
  expect(output(`trace(print(${value},0,0,1,true)) trace(print(1.0,0,0,1,true)) trace(print(nil,0,0,1,true))`)).toBe(
    '18 18 18',
  );
});
