import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SourceFile } from '../../core/cart/source';
import { checkProgram } from '../../core/check/check-program';
import { createMachine } from '../../core/consoles/machines';
import { openCart, openCartText } from '../../core/consoles/registry';
import { playCues } from '../../core/machine/input-log';
import { MemoryHost } from '../../core/machine/memory-host';
import { readRecording } from '../../core/machine/recording';

const CART = 'examples/starling/starling.lua';
/** Thousands of frames outlast the usual timeout on a busy machine. */
const LONG_RUN = 300_000;

/** Added to the cart's code: reports after each frame what a person would read off the screen. */
const REPORT = `
local play_frame=TIC
function TIC()
 play_frame()
 local scenes={[TITLE]="title",[FLYING]="flying",[PAUSE]="paused",[RESULT]=RESULT.won and "won" or "lost"}
 local line={scenes[state_scene()],save_get("best",0)}
 if game then
  table.move({game.score,game.level,game.ship.hearts,game.ship.power,game.ship.novas,sky.x},1,6,3,line)
 end
 trace(table.concat(line," "))
end
`;

/** What was on screen in each frame. */
function play(recording: string, frames: number, host = new MemoryHost()) {
  const text = readFileSync(CART, 'utf8').replace('-- <TILES>', `${REPORT}\n$&`);
  const { console, program } = openCartText(new SourceFile(CART, text), (path) => readFileSync(path));
  const { seed = 0, cues } = readRecording(Buffer.from(recording), 'input', console.buttons);
  const machine = createMachine(console, program, { host, seed });
  const inputs = playCues(cues);
  return Array.from({ length: frames }, (_, frame) => {
    const input = inputs.next().value;
    while (machine.frame === frame) {
      const result = machine.run(input);
      if (result.kind === 'error') throw result.error;
    }
    const [scene, ...numbers] = host.lines.at(-1)!.split(' ');
    const [best, score, level, hearts, power, novas, distance] = numbers.map(Number);
    return { scene, best, score, level, hearts, power, novas, distance, loudness: Math.max(...machine.samples) };
  });
}

const taps = (...buttons: string[]) =>
  ['cartwright-input 1', ...buttons.map((button, index) => `${10 + index * 4} press ${button}`), ''].join('\n');
const scenesOf = (frames: ReturnType<typeof play>) =>
  frames.map(({ scene }) => scene).filter((scene, at, all) => scene !== all[at - 1]);

test('the cart has no problems', () => {
  const { console, program } = openCart(CART, (path) => readFileSync(path));
  expect(checkProgram(console, program)).toEqual([]);
});

test(
  'the recording plays through to the ending, and the score is kept',
  () => {
    const host = new MemoryHost();
    const frames = play(readFileSync('examples/starling/playthrough.txt', 'utf8'), 4400, host);
    expect(scenesOf(frames)).toEqual(['title', 'flying', 'won']);
    expect(frames.some(({ power }) => power === 4)).toBe(true);
    expect(frames.some(({ novas }) => novas === 0)).toBe(true);
    const { score } = frames.at(-1)!;
    expect(score).toBeGreaterThan(20_000);
    expect(play(taps(), 1, host)[0].best).toBe(score);
  },
  LONG_RUN,
);

test(
  'a ship that only sits there is shot down, and can fly again',
  () => {
    const frames = play(`${taps('down', 'right', 'up', 'a')}2400 press a`, 2450);
    expect(scenesOf(frames)).toEqual(['title', 'flying', 'lost', 'flying']);
    expect(frames.at(-1)).toMatchObject({ level: 2, hearts: 3, score: 0 });
  },
  LONG_RUN,
);

test('pausing holds the game still', () => {
  const frames = play(`${taps('a')}100 press x\n130 press b`, 140);
  expect(scenesOf(frames)).toEqual(['title', 'flying', 'paused', 'flying']);
  expect(frames[125].distance).toBe(frames[105].distance);
});

test('the title plays music until it is switched off, which is remembered', () => {
  const host = new MemoryHost();
  const loudest = (frames: ReturnType<typeof play>) => Math.max(...frames.map(({ loudness }) => loudness));
  expect(loudest(play(taps('up', 'a'), 20, host).slice(0, 9))).toBeGreaterThan(0.1);
  expect(loudest(play(taps(), 20, host))).toBeLessThan(0.01);
});
