import { expect, test } from 'vitest';
import { SourceFile } from '../../../../core/cart/source';
import { createMachine } from '../../../../core/consoles/machines';
import { tic80 } from '../../../../core/consoles/tic80/console';
import { tagOf } from '../../../../core/consoles/tic80/tags';
import { NO_INPUT } from '../../../../core/machine/input';
import { MemoryHost } from '../../../../core/machine/memory-host';

const [RIGHT, A] = [1 << 3, 1 << 4];

function start(title: string) {
  const program = tic80.link(tic80.parse(new SourceFile('/new.lua', tic80.newCart(title))), () => undefined);
  expect(program.problems).toEqual([]);
  return createMachine(tic80, program, { host: new MemoryHost(), seed: 0 });
}

test('the new cart moves its sprite and chimes', () => {
  const machine = start('Moon');
  const pixel = (x: number, y: number) => machine.ram[(y * 240 + x) / 2] & 15;
  machine.run(NO_INPUT);
  expect([pixel(112, 68), pixel(132, 68), Math.max(...machine.samples)]).toEqual([4, 8, 0]);
  while (machine.frame < 9) machine.run({ ...NO_INPUT, buttons: [RIGHT | A] });
  expect([pixel(112, 68), pixel(132, 68)]).toEqual([8, 4]);
  expect(Math.max(...machine.samples)).toBeGreaterThan(0.01);
});

test.each([
  ['  ', 'new cart'],
  ['Café "\\")', 'Cafe "\\")'],
  ['a\n-- script: js\n-- <TILES>', 'a - script: js - <TILES>'],
])('the title %j stays text', (title, tag) => {
  expect(tagOf(tic80.newCart(title), 'title')).toBe(tag);
  expect(start(title).run(NO_INPUT)).toEqual({ kind: 'frame' });
});
