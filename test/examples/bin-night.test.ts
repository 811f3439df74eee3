import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SourceFile } from '../../core/cart/source';
import { encodeText } from '../../core/cart/text';
import { checkProgram } from '../../core/check/check-program';
import { createMachine } from '../../core/consoles/machines';
import { openCart, openCartText } from '../../core/consoles/registry';
import { playCues } from '../../core/machine/input-log';
import { MemoryHost } from '../../core/machine/memory-host';
import { readRecording } from '../../core/machine/recording';

const CART = 'examples/bin-night/bin-night.rcn.json';
const FEAST = readFileSync('test/examples/bin-night-feast.txt', 'utf8');
const HEADER = 'cartwright-input 1\n';
const open = () => openCart(CART, (path) => readFileSync(path));

/** Added to the bin's code: reports after each frame what a person would read off the screen. */
const report = (start: string) => `
const playFrame = update;
update = () => {
  playFrame();
  if (scene === "play" && age === 0) { ${start} }
  debug(JSON.stringify({ scene, score, best, stars: starsEarned(), shut: bins.filter((bin) => !bin.isOpen).length }));
};
`;

/** `start` runs when a night begins. */
function play(recording: string, start = '') {
  const text = open().program.cart.file.text.replace('// [raccoon', `${report(start)}\n$&`);
  const { console, program } = openCartText(new SourceFile(CART, text), () => undefined);
  const host = new MemoryHost();
  const machine = createMachine(console, program, { host, seed: 0 });
  const inputs = playCues(readRecording(encodeText(recording), 'input.txt', console.buttons).cues);
  return (lastFrame: number) => {
    while (machine.frame < lastFrame) {
      const input = inputs.next().value;
      let result;
      do result = machine.run(input);
      while (result.kind === 'busy');
      if (result.kind === 'error') throw result.error;
    }
    const sky = [...machine.ram.subarray(0x3804, 0x3807)];
    return { ...JSON.parse(host.lines.at(-1)!), sky, peakSound: Math.max(...machine.samples) };
  };
}

test('the bin has no problems', () => {
  const { console, program } = open();
  expect(checkProgram(console, program)).toEqual([]);
});

test('the title plays music and waits for a button', () => {
  const title = play(`${HEADER}1- press right`)(30);
  expect(title.scene).toBe('title');
  expect(title.peakSound).toBeGreaterThan(0.1);
});

test('a good night earns three stars, and the next begins with the street as it was', () => {
  const until = play(`${FEAST}810 press a`);
  expect(until(800)).toMatchObject({ scene: 'home', score: 60, stars: 3, shut: 1 });
  expect(until(811)).toMatchObject({ scene: 'play', score: 0, best: 60, shut: 7 });
}, 60_000);

test('a cat costs three snacks', () => {
  const until = play(`${HEADER}1 press a`, 'score = 5; hero.x = cats.at(-1).x - 14;');
  expect([until(2).score, until(14).score]).toEqual([5, 2]);
});

test('the sky brightens, and sunrise ends the night', () => {
  const until = play(`${HEADER}2 press a`, 'timeLeft = 20;');
  expect(until(1).sky).toEqual([23, 23, 61]);
  expect(until(21).scene).toBe('play');
  expect(until(22)).toMatchObject({ scene: 'caught', sky: [104, 134, 208] });
});
