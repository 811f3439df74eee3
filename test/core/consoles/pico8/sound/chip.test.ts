import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { soundBindings } from '../../../../../core/consoles/pico8/bindings/sound';
import { readNote, readSettings, Waveform } from '../../../../../core/consoles/pico8/sound/layout';
import { during, FILTER, hertz, peak, pitchOf, REST, studio, TICK } from './support';

const FULL = Array.from({ length: 32 }, () => ({}));
const FREE = [-1, -1, -1, -1];

/** A studio whose sfx 0 to 9 are all 32 notes of speed 10. */
function stocked() {
  const room = studio();
  for (let n = 0; n < 10; n++) room.sfx(n, FULL);
  return room;
}

function ticksUntilFree({ listen, channels }: ReturnType<typeof studio>) {
  let ticks = 0;
  for (; channels()[0] !== -1 && ticks < 1000; ticks++) listen(1);
  return ticks;
}

describe('sound effects', () => {
  it.each([
    ['to its last audible note', [{}, REST, {}], {}, 0, 0, 30],
    ['32 notes', FULL, {}, 0, 0, 320],
    ['speed 0 as speed 1', FULL, { speed: 0 }, 0, 0, 32],
    ['to its length', FULL, { loopStart: 5 }, 0, 0, 50],
    ['from an offset', FULL, {}, 30, 0, 20],
    ['a given number of notes', FULL, {}, 4, 3, 30],
    ['a given number of notes of a loop', FULL, { loopEnd: 2 }, 0, 7, 70],
    ['a loop for ever', FULL, { loopEnd: 2 }, 0, 0, 1000],
  ])('plays %s', (_, notes, settings, offset, length, ticks) => {
    const room = studio();
    room.sfx(0, notes, settings);
    room.chip.playSfx(0, 0, offset, length);
    expect(ticksUntilFree(room)).toBe(ticks);
  });

  it('loops until released', () => {
    const { sfx, chip, listen } = studio();
    sfx(0, [{}, {}, {}, {}], { loopStart: 1, loopEnd: 3 });
    chip.playSfx(0);
    const notes = (count: number) => Array.from({ length: count }, () => (listen(10), chip.stat(50)));
    expect(notes(5)).toEqual([1, 2, 1, 2, 1]);
    chip.releaseChannel(-1);
    expect(notes(3)).toEqual([2, 3, -1]);
  });

  it('follows a note that is poked while it plays', () => {
    const { sfx, chip, listen } = stocked();
    chip.playSfx(0);
    listen(2);
    sfx(0, [{ pitch: 45 }]);
    expect(pitchOf(during(listen(4), 0, 4))).toBeCloseTo(45, 1);
  });

  it("picks its own channel, a free one, the music's, then the fastest sfx's, and never a reserved one", () => {
    const { sfx, pattern, chip } = stocked();
    sfx(3, FULL, { speed: 2 });
    pattern(0, [0, 1]);
    chip.playMusic(0, 0, 0b0001);
    expect([3, 3, 4, 5, 6].map((n) => chip.playSfx(n))).toEqual([2, 2, 3, 1, 2]);
    chip.playMusic(0, 0, 0b1111);
    expect([chip.playSfx(7), chip.playSfx(7, 0)]).toEqual([-1, 0]);
  });

  it("obeys the cart's calls", () => {
    const { ram, chip, channels } = stocked();
    let cycles = 0;
    const { sfx } = soundBindings({ ram, charge: (spent: number) => (cycles += spent) } as never, chip);
    const call = (...args: number[]) =>
      Reflect.apply(
        sfx,
        undefined,
        args.map((n) => n << 16),
      ) / 0x10000;
    expect([call(5), call(6, 3), call(5, 2), call(64), call(1, 4)]).toEqual([0, 3, 2, -1, -1]);
    call(5, -2);
    expect(channels()).toEqual([-1, -1, -1, 6]);
    call(7);
    call(-1, 3);
    expect(channels()).toEqual([7, -1, -1, -1]);
    call(-1);
    expect(channels()).toEqual(FREE);
    expect(cycles).toBe(9 * 32);
  });
});

describe('music', () => {
  it.each([
    ['back to the loop start', ['start', '', 'back'], [1, 2, 3, 1, 2, 3]],
    ['back to pattern 0 with no loop start', ['', 'back', ''], [1, 2, 0, 1, 2, 0]],
    ['to a stop flag', ['', 'stop', ''], [1, 2, -1, -1, -1, -1]],
    ['to an empty pattern', ['', '', ''], [1, 2, 3, -1, -1, -1]],
  ] as const)('goes %s', (_, flags, order) => {
    const { pattern, chip, listen } = stocked();
    pattern(0, [0]);
    flags.forEach((flag, index) => pattern(index + 1, [0], ...(flag ? [flag] : [])));
    chip.playMusic(1);
    const heard = order.map(() => [chip.stat(54), listen(320)][0]);
    expect(heard).toEqual(order);
  });

  it.each([
    ['the leftmost part that ends', { speed: 1, loopEnd: 8 }, { speed: 3 }, 96],
    ['the slowest if all loop', { speed: 1, loopEnd: 8 }, { speed: 2, loopEnd: 4 }, 64],
    ["a part's length", { speed: 2, loopStart: 24 }, { speed: 9 }, 48],
    ['a length past 32', { speed: 2, loopStart: 40 }, { speed: 1 }, 80],
  ])('times a pattern by %s', (_, left, right, ticks) => {
    const { sfx, pattern, chip, listen } = studio();
    sfx(0, FULL, left);
    sfx(1, FULL, right);
    pattern(0, [0, 1], 'back');
    chip.playMusic(0);
    listen(ticks - 1);
    expect([55, 56, 26].map((n) => chip.stat(n))).toEqual([0, ticks - 1, ticks - 1]);
    listen(1);
    expect([55, 56, 57].map((n) => chip.stat(n))).toEqual([1, 0, true]);
  });

  it('keeps its place under a sound effect', () => {
    const { pattern, chip, listen } = stocked();
    pattern(0, [1]);
    chip.playMusic(0);
    chip.playSfx(2, 0, 0, 3);
    listen(29);
    expect(chip.stat(46)).toBe(2);
    listen(21);
    expect([chip.stat(46), chip.stat(50)]).toEqual([1, 5]);
  });

  it('fades in and out', () => {
    const { pattern, chip, listen, channels } = stocked();
    pattern(0, [0], 'back');
    chip.playMusic(0, 1000);
    const rising = listen(130);
    expect(peak(during(rising, 60))).toBeCloseTo(0.49 / 2, 1.7);
    expect(peak(during(rising, 125))).toBeCloseTo(0.49, 1.7);
    chip.stopMusic(500);
    expect(peak(during(listen(60), 30))).toBeCloseTo(0.49 / 2, 1.7);
    expect(chip.stat(57)).toBe(true);
    listen(1);
    expect([chip.stat(57), chip.stat(56), ...channels()]).toEqual([false, -1, ...FREE]);
  });
});

describe('registers', () => {
  function playWith(address: number, value: number) {
    const room = stocked();
    room.ram[address] = value;
    room.chip.playSfx(0, 1);
    return { sound: during(room.listen(40), 0, 40), note: room.chip.stat(51) };
  }

  it('halves the clock, or only the pitch, of just the channel named', () => {
    const results = [0x02, 0x20, 0x11].map((bits) => playWith(0x5f40, bits));
    expect(results.map(({ note }) => note)).toEqual([2, 4, 4]);
    expect(results.map(({ sound }) => Math.round(hertz(sound)))).toEqual([220, 220, 440]);
  });

  it.each([
    [0x5f41, 0x20, FILTER.reverb],
    [0x5f41, 0x02, 2 * FILTER.reverb],
    [0x5f43, 0x20, FILTER.dampen],
    [0x5f43, 0x02, 2 * FILTER.dampen],
  ])('register %i set to %i sounds as filters %i do', (address, bits, filterByte) => {
    const { sfx, chip, listen } = studio();
    sfx(0, FULL, { filterByte });
    chip.playSfx(0, 1);
    expect(playWith(address, bits).sound).toEqual(during(listen(40), 0, 40));
  });

  it('distorts to eighths', () => {
    const levels = new Set([...playWith(0x5f42, 0x02).sound].map((sample) => sample * 8));
    expect(levels).toEqual(new Set([-3, -2, -1, 0, 1, 2, 3]));
  });

  it('holds still while paused', () => {
    const { sound, note } = playWith(0x5f2f, 1);
    expect([peak(sound), note]).toEqual([0, 0]);
  });
});

it('plays PCM at four samples a byte', () => {
  const { ram, chip } = studio();
  ram[0x5f36] = 0x20;
  chip.queuePcm(Uint8Array.of(192, 0, 128));
  const out = new Float32Array(6);
  chip.render(out);
  expect([...out]).toEqual([0.25, 0.25, 0.25, 0.25, -0.5, -0.5]);
  expect(chip.stat(108)).toBe(1);
  chip.queuePcm(new Uint8Array(40000));
  expect(chip.stat(108)).toBe(32767);
});

describe('the \\a control code', () => {
  it('writes its notes to a spare sfx and plays that', () => {
    const { ram, chip, channels } = studio();
    chip.playNotes('sgl12c1e-.i3v2x5f#2');
    expect(readSettings(ram, 60)).toMatchObject({ speed: 16, loopStart: 1, loopEnd: 2 });
    expect([0, 1, 2, 3].map((index) => readNote(ram, 60, index))).toMatchObject([
      { pitch: 12, instrument: Waveform.organ, volume: 5, effect: 0 },
      { pitch: 15 },
      { volume: 0 },
      { pitch: 30, instrument: Waveform.square, volume: 2, effect: 5 },
    ]);
    chip.playNotes('');
    expect(channels()).toEqual([60, 61, -1, -1]);
    expect(readNote(ram, 61, 0).volume).toBe(5);
  });

  it('plays a numbered sfx as it is', () => {
    const { ram, chip } = stocked();
    const before = ram.slice();
    chip.playNotes('7');
    expect(chip.stat(46)).toBe(7);
    expect(ram).toEqual(before);
  });
});

it('plays any bytes within range, the same however they are cut up or restored from a copy', () => {
  const bytes = fc.uint8Array({ minLength: 0x1204, maxLength: 0x1204 });
  fc.assert(
    fc.property(bytes, fc.integer({ min: 1, max: 2000 }), (data, cut) => {
      const { ram, chip, listen } = studio();
      ram.set(data.subarray(4), 0x3100);
      ram.set(data.subarray(0, 4), 0x5f40);
      chip.playMusic(0);
      for (const n of [9, 10]) chip.playSfx(n);
      chip.queuePcm(data);
      listen(7);
      const copy = structuredClone(chip.state);
      const whole = listen(200);
      chip.state = copy;
      const pieces = new Float32Array(200 * TICK);
      for (let at = 0; at < pieces.length; at += cut) chip.render(pieces.subarray(at, at + cut));
      return peak(whole) <= 1 && whole.every((sample, i) => sample === pieces[i]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
