import { describe, expect, test } from 'vitest';
import * as p8 from '../../../core/consoles/pico8/sound/layout';
import * as tic from '../../../core/consoles/tic80/sound/layout';
import { isSilent, renderOnce } from '../../../core/editing/audition';
import type { MusicCue } from '../../../core/editing/music';
import { songsOf } from '../../../core/editing/songs';
import { arrange, blank, game, machineWith, type Opened } from './music-support';

const START = { bank: 0, track: 0, step: 0 };

function join(chunks: readonly Float32Array[]) {
  const joined = new Float32Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0);
  return joined;
}

/** Tick by tick. */
function listen({ music, data }: Opened, cue: Partial<MusicCue>, ticks: number) {
  const audition = music.audition(data, { ...START, ...cue });
  const heard = Array.from({ length: ticks }, () => ({
    samples: audition.render().slice(),
    moment: JSON.stringify([audition.position, audition.state]),
    position: audition.position,
  }));
  return { heard, samples: join(heard.map(({ samples }) => samples)) };
}

/** The steps of one pass, and how that ends. */
function pass({ music, data }: Opened, cue: Partial<MusicCue> = {}) {
  const audition = music.audition(data, { ...START, ...cue });
  const steps: number[] = [];
  let ticks = 0;
  for (; audition.state === 'playing'; ticks++) {
    audition.render();
    if (audition.position && audition.position.step !== steps.at(-1)) steps.push(audition.position.step);
  }
  return { steps, ticks, state: audition.state };
}

function machineSamples(cart: Opened, code: string, length: number) {
  const { machine, frames } = machineWith(cart.kind, cart, code);
  const chunks: Float32Array[] = [];
  for (let left = length; left > 0; left -= machine.samples.length) {
    frames(1);
    chunks.push(machine.samples.slice());
  }
  return join(chunks);
}

const firstDifference = (a: Float32Array, b: Float32Array) => a.findIndex((sample, index) => sample !== b[index]);

describe('an audition gives the samples of the running machine', () => {
  test('on PICO-8, past the loop', () => {
    const cart = game('p8');
    const { samples } = listen(cart, {}, pass(cart).ticks + 200);
    const ran = machineSamples(cart, 'music(0) function _update60() end', samples.length);
    expect([isSilent(samples), firstDifference(samples, ran)]).toEqual([false, -1]);
  });

  test.each([
    ['24,26[ 25,27]', 'looped'],
    ['-,17,-,21 16,-,12.', 'ended'],
    ['17,21 - 8', 'ended'],
  ])('on Raccoon, past the end of %s', (steps, state) => {
    const cart = game('rcn.json');
    arrange(cart.score, steps);
    const once = pass(cart);
    const { samples } = listen(cart, {}, once.ticks + 20);
    const ran = machineSamples(cart, 'mus(0)', samples.length);
    expect([once.state, isSilent(samples), firstDifference(samples, ran)]).toEqual([state, false, -1]);
  });

  test.each<[Partial<MusicCue>, string]>([
    [{}, 'music(0)'],
    [{ step: 1, from: { channel: 0, row: 9 }, sustains: true }, 'music(0,1,9,true,true)'],
    [{ bank: 6 }, 'sync(8|16,6) music(0)'],
  ])('on TIC-80, past the loop: %o', (cue, call) => {
    const cart = game('lua');
    if (cue.bank) {
      const [from, to] = [0, cue.bank].map((bank) => tic.soundInBank(cart.data, bank));
      for (const name of ['waveforms', 'sfx', 'patterns', 'tracks'] as const) {
        to[name].set(from[name]);
        from[name].fill(0);
      }
    }
    const { samples } = listen(cart, cue, pass(cart, cue).ticks + 60);
    // The console plays a frame's music before it runs that frame's code, so the first frame is silent.
    const frame = 2 * 735;
    const ran = machineSamples(cart, `function TIC() if not on then on=1 ${call} end end`, frame + samples.length);
    expect([isSilent(samples), firstDifference(samples, ran.subarray(frame))]).toEqual([false, -1]);
  });
});

describe.each(['p8', 'lua', 'rcn.json'] as const)('the music of our .%s game', (kind) => {
  test('muting changes no timing, and the channels add up to the whole', () => {
    const cart = game(kind);
    const whole = listen(cart, {}, 900);
    const [first, rest, none] = [0b1110, 0b0001, 0b1111].map((bits) => listen(cart, { muted: () => bits }, 900));
    expect(new Set(whole.heard.map(({ position }) => position?.step)).size).toBeGreaterThan(1);
    for (const { heard } of [first, rest, none]) {
      expect(heard.map(({ moment }) => moment)).toEqual(whole.heard.map(({ moment }) => moment));
    }
    expect([first, rest, none].map(({ samples }) => isSilent(samples))).toEqual([false, false, true]);
    // PICO-8 squeezes a mix that is louder than this.
    const isOff = (sample: number, at: number) =>
      Math.abs(sample) < 0.75 && Math.abs(sample - first.samples[at] - rest.samples[at]) > 1e-4;
    expect(whole.samples.findIndex(isOff)).toBe(-1);
    expect(pass(cart, { muted: () => 0b1111 })).toEqual(pass(cart));
  });

  test('a file holds one pass, as long as the song is said to be', () => {
    const { music, data, score } = game(kind);
    const audition = music.audition(data, START);
    const seconds = join(renderOnce(audition)).length / audition.format.sampleRate / audition.format.channels;
    expect(audition.state).toBe('looped');
    expect(seconds).toBeCloseTo(songsOf(score, 0)[0].seconds, 1);
  });

  test('a looped step is never left', () => {
    const cart = game(kind);
    const cue = { step: 1, staysOnStep: true };
    const { ticks, ...once } = pass(cart, cue);
    expect(once).toEqual({ steps: [1], state: 'looped' });
    const positions = listen(cart, cue, 2 * ticks).heard.map(({ position }) => position);
    expect(positions.slice(ticks)).toEqual(positions.slice(0, ticks));
  });

  test('an edit is heard as it plays', () => {
    const { music, data, score } = game(kind);
    const audition = music.audition(data, START);
    audition.render();
    arrange(score, '0 - -');
    while (audition.state === 'playing') expect(audition.render() && audition.position?.step).not.toBe(1);
  });
});

describe('the first pass', () => {
  test.each([
    ['1 1[ 1]', 0, [0, 1, 2], 'looped'],
    ['1[ 1 1]', 1, [1, 2, 0], 'looped'],
    ['1 1. 1', 0, [0, 1], 'ended'],
    ['- 1', 0, [], 'ended'],
  ])('of the PICO-8 patterns or Raccoon rows %s from %i', (steps, step, expected, state) => {
    for (const cart of [blank('p8'), blank('rcn.json')]) {
      arrange(cart.score, steps);
      expect(pass(cart, { step })).toMatchObject({ steps: expected, state });
    }
  });

  test("on Raccoon shows and mutes a sound in its own column, whichever of the chip's channels it gets", () => {
    const cart = game('rcn.json');
    arrange(cart.score, '-,8,-,16');
    const whole = listen(cart, {}, 75);
    const late = listen(cart, { from: { channel: 1, row: 20 } }, 5);
    // The drums go twice as fast, and are in their second pass.
    expect(late.heard[0].position?.rows).toEqual([undefined, 20, undefined, 8]);
    expect(firstDifference(late.samples, whole.samples.slice(-late.samples.length))).toBe(-1);
    const isSilentWithout = (bits: number) => isSilent(listen(cart, { muted: () => bits }, 5).samples);
    expect([0b1010, 0b0111, 0b1101].map(isSilentWithout)).toEqual([true, false, false]);
  });

  test('from a row on PICO-8 is the rest of what would have been heard', () => {
    const cart = game('p8');
    const speed = p8.readSettings(cart.data, cart.score.step(0, 0).parts[1]).speed;
    const late = listen(cart, { from: { channel: 1, row: 5 } }, 50);
    expect(late.heard[0].position?.rows[1]).toBe(5);
    expect(firstDifference(late.samples, listen(cart, {}, 5 * speed + 50).samples.slice(-late.samples.length))).toBe(
      -1,
    );
  });

  test('on TIC-80 follows a jump, and ends at the first row that comes again', () => {
    const cart = blank('lua');
    arrange(cart.score, '0 1');
    tic.writeRow(tic.soundInBank(cart.data, 0), 1, 15, { note: 'none', sfx: 0, command: 'jump', x: 0, y: 8 });
    expect(pass(cart)).toEqual({ steps: [0, 1], ticks: (64 + 16) * 6, state: 'looped' });
    expect(pass(cart, { step: 1, staysOnStep: true })).toEqual({ steps: [1], ticks: 16 * 6, state: 'looped' });
  });

  test('of a TIC-80 track with a speed of 0 ends', () => {
    const cart = blank('lua');
    tic.writeTrack(tic.soundInBank(cart.data, 0), 0, { tempo: 150, rows: 64, speed: 0 });
    expect(pass(cart).state).toBe('looped');
  });
});
