import { expect, test } from 'vitest';
import { raccoon } from '../../../../core/consoles/raccoon/console';
import { bin, boot, programOf } from './rig';

test('runs the top level and init once, and then update and draw', () => {
  const { host, play } = boot(
    `debug("top"); ${['init', 'update', 'draw'].map((name) => `function ${name}() { debug("${name}") }`).join('')}`,
  );
  play();
  expect(host.lines.join()).toBe('top,init,update,draw,update,draw');
});

test('a function declared in another is a global, and a const is no callback', () => {
  const { host } = boot('const draw = () => debug("no"); function init() { function update() { debug("yes") } }');
  expect(host.lines).toEqual(['yes']);
});

test('a bin may reuse the name of any built-in', () => {
  const { host } = boot('let c = 1, String = 2; min = max = flr = r = 0; debug([mid(9, 1, 4), rnd(1), c])');
  expect(host.lines).toEqual(['4,0,1']);
});

test('reads four gamepads', () => {
  const { host, play } = boot('update = () => debug([b(4, 3), btnp(4, 3), btn(4), btns(4, 3).charCodeAt(0) - 0xe000])');
  play(2, [0, 0, 0, 16]);
  expect(host.lines).toEqual(['false,false,false,12', 'true,true,false,12', 'true,false,false,12']);
});

test('a byte outside RAM is ignored, and a word there is an error on its line', () => {
  expect(boot('write(0x8000, 1); debug(read(0x8000))').host.lines).toEqual(['undefined']);
  expect(() => boot('\nread16(0x7fff)')).toThrow(':2: the 2 bytes at address 32767 are not all within RAM');
});

test('the network says once that it is not connected', () => {
  const { host, play } = boot('nupdate = () => debug("no"); update = () => { nconn(2); debug([nready(), nindex()]) }');
  play();
  expect([host.lines, host.warnings]).toEqual([['false,0', 'false,0'], [expect.stringContaining('not connected')]]);
});

test('a reload keeps undeclared globals, and what the game did to the map', () => {
  const game = (step: number, cells: string) =>
    bin(
      `const STEP = ${step}; init = () => { x = 0; mset(0, 0, 9) }; update = () => debug([x += STEP, mget(0, 0), mget(1, 0)])`,
      '[map]',
      `00: ${cells}`,
    );
  const { machine, host, play } = boot(game(1, '0102'));
  machine.internals.reload(programOf(game(10, '0103')).program, { code: true, data: true });
  play();
  expect(host.lines).toEqual(['1,9,2', '11,9,3']);
});

test('a new bin moves and chimes, whatever its title', () => {
  const { machine, play } = boot(raccoon.newCart('"); oops("\n// [map]'));
  play(3, [0b10010]);
  expect(machine.debuggee.evaluate('x').value).toBe('66');
  expect(Math.max(...machine.samples)).toBeGreaterThan(0.05);
});
