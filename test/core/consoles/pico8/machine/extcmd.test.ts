import { describe, expect, test } from 'vitest';
import { createMachine } from '../../../../../core/consoles/machines';
import { PageHost } from '../../../../../core/export/page/page-host';
import { openCart } from '../../../../../core/consoles/registry';
import { NO_INPUT } from '../../../../../core/machine/input';
import { decodePng } from '../../../../../core/media/png';
import { debugging, finish } from '../../../machine/debugger/rig';
import { gifFrames } from '../../../media/gif-frames';
import { HEADER, start } from './play';

function run(code: string, frameCount = 1, files: Record<string, string> = {}) {
  const game = start(code, { files });
  game.frames(frameCount);
  return game.host;
}

const saved = (...args: Parameters<typeof run>) => [...run(...args).files.keys()].map((path) => path.slice(6));

describe('screenshots', () => {
  test('show the screen through its palette, at three times the size unless a scale is given', () => {
    const { files } = run('pset(0,0,1) pal(1,8,1) extcmd"screen" extcmd("screen",1)');
    const [large, small] = [0, 1].map((n) => decodePng(files.get(`/game/cart_${n}.png`)!, ''));
    expect([large.width, small.width]).toEqual([384, 128]);
    expect([...large.rgba.slice(8, 16)]).toEqual([255, 0, 77, 255, 0, 0, 0, 255]);
  });

  test.each([
    ['shot', ['shot.png', 'shot_0.png']],
    ['s%d.png', ['s0.png', 's1.png']],
    ['art', ['art_0.png', 'art_1.png']],
    ['game.p8', ['game.p8_0.png', 'game.p8_1.png']],
    ['../up', []],
  ])('named %s replace nothing, and never pass for a cart', (name, names) => {
    const code = `extcmd("set_filename","${name}") extcmd"screen" extcmd"screen"`;
    expect(saved(code, 1, { '/game/Art.png': '' })).toEqual(names);
  });

  test('are at most 64 a minute', () => {
    const host = run('for i=1,70 do extcmd("screen",1) end for i=1,1800 do flip() end extcmd("screen",1)', 1801);
    expect([host.files.size, host.warnings.length]).toEqual([65, 1]);
  });
});

describe('videos', () => {
  const FLASH = 'function show(n) for i=1,n do cls(i%2) flip() end end';
  const delays = (code: string, frameCount: number) =>
    gifFrames(run(`${FLASH} ${code} extcmd("video",1)`, frameCount).files.get('/game/cart_0.gif')!).map(
      ({ delay }) => delay,
    );

  test('run from rec at the true speed', () => {
    expect(delays('show(5) extcmd"rec" show(3)', 9)).toEqual([3, 4, 3]);
  });

  test('hold the last eight seconds without rec, and more with it', () => {
    expect([delays('show(250)', 251).length, delays('extcmd"rec" show(250)', 251).length]).toEqual([240, 250]);
  });

  test('have one picture a flip after rec_frames', () => {
    expect(delays('_set_fps(60) extcmd"rec_frames" show(4)', 5)).toEqual([3, 3, 3, 3]);
  });

  test('show the screen if no frame has passed', () => {
    expect(delays('', 1)).toHaveLength(1);
  });

  test('leave out the frames that the debugger went back over', () => {
    const game = debugging([FLASH, 'extcmd"rec" show(40)', 'x=1', 'x=2', 'extcmd("video",1)']);
    game.runTo(7);
    finish(game.debug.stepBack());
    game.proceed();
    expect(gifFrames(game.host.files.get('/game/cart_0.gif')!)).toHaveLength(40);
  });
});

test('audio_end saves the sound since audio_rec, once', () => {
  const host = run(
    'extcmd"audio_end" flip() extcmd"audio_rec" ?"\\ac"\nflip() flip() extcmd"audio_end" extcmd"audio_end"',
    4,
  );
  const samples = new Int16Array(host.files.get('/game/cart_0.wav')!.buffer, 44);
  expect([host.files.size, samples.length]).toEqual([1, 2 * 735]);
  expect(Math.max(...samples)).toBeGreaterThan(1000);
});

test('label changes only the label, and knows the hidden colours', () => {
  const code = 'pset(1,0,1) pal(1,129,1) extcmd"label"';
  const rows = ['0h'.padEnd(128, '0'), ...Array(127).fill('0'.repeat(128))];
  const written = new TextDecoder().decode(run(code).files.get('/game/cart.p8'));
  expect(written).toBe(`${HEADER}${code}\n__label__\n${rows.join('\n')}\n`);
});

test('an exported page lists its carts, and keeps captures out of the storage', () => {
  const lines: string[] = [];
  const cart = new TextEncoder().encode(`${HEADER}cls(1) extcmd"screen" extcmd"label" foreach(ls(),printh)`);
  const host = new PageHost({
    manifest: { console: { id: 'pico8' }, title: 'a' },
    files: new Map([
      ['a.p8', cart],
      ['levels/b.p8', cart],
    ]),
    stored: new Map(),
    log: { log: (line: string) => lines.push(line) },
  } as never);
  const { console, program } = openCart('a.p8', host.readFile);
  expect(createMachine(console, program, { host, seed: 0 }).run(NO_INPUT).kind).toBe('ended');
  expect([lines, host.takeChanges()]).toEqual([['a.p8', 'levels/'], []]);
});
