import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SourceFile } from '../../core/cart/source';
import { checkProgram } from '../../core/check/check-program';
import { createMachine } from '../../core/consoles/machines';
import { openCart, openCartText } from '../../core/consoles/registry';
import { NO_INPUT } from '../../core/machine/input';
import { MemoryHost } from '../../core/machine/memory-host';

const CART = 'examples/floe/floe.lua';
/** In the order of their bits. */
const BUTTONS = 'UDLRAB';
const SOLUTIONS = ['RLUR', 'RLDLRDL', 'LRULDRDL', 'DRDLURDRUL', 'LRURULDRDLRR', 'LURDLLURRLDRULU'];

/** Added to the cart's code: reports after each frame what a person would read off the screen. */
const REPORT = `
local play_frame=TIC
function TIC()
 play_frame()
 trace(table.concat({mode,stars or 0,pmem(0),board and #board.history,board and board:caught()}," "))
end
`;

class Floe {
  readonly machine;
  peakSound = 0;

  constructor(readonly host = new MemoryHost()) {
    const text = readFileSync(CART, 'utf8').replace('-- <TILES>', `${REPORT}\n$&`);
    const { console, program } = openCartText(new SourceFile(CART, text), (path) => readFileSync(path));
    this.machine = createMachine(console, program, { host, seed: 0 });
    this.hold(0, 1);
  }

  get state() {
    const [mode, ...numbers] = this.host.lines.at(-1)!.split(' ');
    const [stars, best, slides, fish] = numbers.map(Number);
    return { mode, stars, best, slides, fish };
  }

  get map() {
    return Buffer.from(this.machine.ram.subarray(0x8000, 0x9000)).toString('hex');
  }

  hold(buttons: number, frames: number) {
    const { machine } = this;
    for (const end = machine.frame + frames; machine.frame < end;) {
      const result = machine.run({ ...NO_INPUT, buttons: [buttons] });
      if (result.kind === 'error') throw result.error;
      this.peakSound = Math.max(this.peakSound, ...machine.samples);
    }
  }

  /** Presses each button in turn, and waits for what it sets off. */
  press(buttons: string) {
    for (const button of buttons) {
      this.hold(1 << BUTTONS.indexOf(button), 1);
      do this.hold(0, 1);
      while (['slide', 'splash'].includes(this.state.mode));
      if (['fed', 'ending'].includes(this.state.mode)) this.hold(0, 30);
    }
    return this.state;
  }
}

test('the cart has no problems', () => {
  const { console, program } = openCart(CART, (path) => readFileSync(path));
  expect(checkProgram(console, program)).toEqual([]);
});

test('the title plays music and waits for a button', () => {
  const game = new Floe();
  game.hold(0, 30);
  expect(game.state.mode).toBe('title');
  expect(game.peakSound).toBeGreaterThan(0.1);
});

test('every level can be done in par, and the stars are saved', () => {
  const game = new Floe();
  SOLUTIONS.forEach((solution, done) => {
    expect(game.press(`A${solution}`)).toMatchObject({ mode: 'fed', stars: 3 * (done + 1) });
  });
  expect(game.press('A').mode).toBe('ending');
  expect(game.press('A').mode).toBe('title');
  expect(new Floe(game.host).state.best).toBe(18);
});

test('a splash and an undo each take a slide back, and a detour costs a star', () => {
  const game = new Floe();
  expect(game.press('AD')).toMatchObject({ mode: 'stand', slides: 0 });
  expect(game.press('R')).toMatchObject({ slides: 1, fish: 1 });
  expect(game.press('B')).toMatchObject({ slides: 0, fish: 0 });
  expect(game.press('LRLUR')).toMatchObject({ mode: 'fed', stars: 2 });
});

test('thin ice breaks, and a reset mends it', () => {
  const game = new Floe();
  game.press(`A${SOLUTIONS.slice(0, 3).join('A')}A`);
  const whole = game.map;
  game.press(SOLUTIONS[3].slice(0, -1));
  expect(game.map).not.toBe(whole);
  game.press('A');
  expect(game.map).toBe(whole);
});
