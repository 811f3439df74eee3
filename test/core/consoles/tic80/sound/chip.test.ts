import { describe, expect, test } from 'vitest';
import { PCM, SFX_STATE, SOUND_REGISTERS, STEREO_VOLUME } from '../../../../../core/consoles/tic80/memory-map';
import { SAMPLE_RATE } from '../../../../../core/consoles/tic80/sound/chip';
import { readSettings, writeWave } from '../../../../../core/consoles/tic80/sound/layout';
import { A3, A4, Rig } from './rig';

/** Leaves out the start, where the constant part is still draining away. */
const settled = (samples: number[]) => samples.slice(SAMPLE_RATE / 10);
const rms = (samples: number[]) => Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);
const loudness = (samples: number[]) => rms(settled(samples));

function pitch(samples: number[]) {
  const rises = settled(samples).flatMap((sample, at, all) => (all[at - 1] < 0 && sample >= 0 ? [at] : []));
  return ((rises.length - 1) * SAMPLE_RATE) / (rises.at(-1)! - rises[0]);
}

/** The amplitude of one frequency, under a Hann window. */
function strength(samples: number[], hertz: number) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, at) => {
    const weighted = sample * (1 - Math.cos((2 * Math.PI * at) / samples.length));
    real += weighted * Math.cos((2 * Math.PI * hertz * at) / SAMPLE_RATE);
    imaginary += weighted * Math.sin((2 * Math.PI * hertz * at) / SAMPLE_RATE);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

describe('envelopes', () => {
  const ramp = [15, 14, 13, 12, 11].map((volume) => ({ volume }));

  test('each has its own loop, and shows its step in RAM', () => {
    const rig = new Rig();
    rig.defineSfx(0, ramp, { loops: { ...readSettings(rig.data, 0).loops, volume: { start: 1, size: 2 } } });
    expect(rig.call('sfx', 0, A4, -1, 1).heard('volume', 6, 1)).toEqual([15, 14, 13, 14, 13, 14]);
    expect([...rig.ram.subarray(SFX_STATE, SFX_STATE + 8)]).toEqual([255, 255, 255, 255, 5, 1, 5, 5]);
  });

  test.each([
    [1, [15, 13, 11]],
    [-1, [15, 15, 14]],
  ])('run at speed %i', (speed, volumes) => {
    expect(new Rig().defineSfx(0, ramp, { speed }).call('sfx', 0).heard('volume', 3)).toEqual(volumes);
  });

  test('chords may go down, and pitch may count 16 Hz', () => {
    const play = (settings: object) =>
      new Rig()
        .defineSfx(0, [{ chord: 12 }, { pitch: -2 }], settings)
        .call('sfx', 0, A4)
        .heard('frequency', 2);
    expect(play({})).toEqual([880, 438]);
    expect(play({ chordDown: true, widePitch: true })).toEqual([220, 408]);
  });
});

describe('samples', () => {
  // A step is a whole number of clocks, less one: 2088960 / 32 / 295, and / 147.
  test.each([
    [A3, 221.29],
    [A4, 444.08],
  ])('note %i sounds at %f Hz', (note, hertz) => {
    expect(pitch(new Rig().call('sfx', 0, note).record(60).left)).toBeCloseTo(hertz, 1);
  });

  test('a full square spans a fifth of full scale, and both volumes scale it', () => {
    const play = (envelope: number, volume: number) =>
      loudness(
        new Rig()
          .defineSfx(0, new Array<object>(30).fill({ volume: envelope }))
          .call('sfx', 0, A4, -1, 0, volume)
          .record(30).left,
      );
    expect(play(15, 15)).toBeCloseTo(0.1, 2);
    expect(play(5, 15) / play(15, 15)).toBeCloseTo(1 / 3, 4);
    expect(play(5, 3) / play(15, 15)).toBeCloseTo(1 / 15, 4);
  });

  test('an effect can be on one side only', () => {
    const { left, right } = new Rig().defineSfx(0, [], { muteLeft: true }).call('sfx', 0, A4).record(30);
    expect(rms(left)).toBe(0);
    expect(loudness(right)).toBeCloseTo(0.1, 2);
  });

  test('a cart can write the registers itself, for one frame at a time', () => {
    const rig = new Rig();
    const { left, right } = rig.record(60, () => {
      rig.ram.set([220, 0xf0, ...new Array<number>(8).fill(0xff)], SOUND_REGISTERS + 2 * 18);
      rig.ram[STEREO_VOLUME + 2] = 0x5f;
    });
    expect(pitch(left)).toBeCloseTo(221.29, 1);
    expect(loudness(right) / loudness(left)).toBeCloseTo(1 / 3, 4);
    expect(rms(rig.record(20).left.slice(-735))).toBe(0);
  });

  test('PCM plays 128 samples a frame, on both sides', () => {
    const rig = new Rig();
    const square = Array.from({ length: 128 }, (_, at) => (at & 8 ? 255 : 0));
    const { left, right } = rig.record(30, () => rig.ram.set(square, PCM));
    expect(pitch(left)).toBeCloseTo(480, 0);
    expect(loudness(left)).toBeCloseTo(0.1, 2);
    expect(right).toEqual(left);
  });

  test('overtones past half the sample rate do not fold back', () => {
    const samples = settled(new Rig().call('sfx', 0, 93).record(30).left);
    const hertz = 2088960 / 32 / 17;
    expect(strength(samples, hertz)).toBeCloseTo(0.4 / Math.PI, 2);
    for (const overtone of [7, 9, 11])
      expect(strength(samples, SAMPLE_RATE - overtone * hertz) / strength(samples, hertz)).toBeLessThan(0.001);
  });

  test.each([
    ['at the bottom hisses', 0, false],
    ['at the top buzzes, with a period of 31 steps', 15, true],
  ])('a wave that is flat %s', (_, height, isPitched) => {
    const rig = new Rig();
    writeWave(rig.data, 0, new Array<number>(32).fill(height));
    const samples = settled(rig.call('sfx', 0, A4).record(60).left);
    expect(rms(samples)).toBeGreaterThan(0.08);
    expect(strength(samples, 2088960 / 295 / 31) > 0.02).toBe(isPitched);
  });

  test('a reset silences everything at once', () => {
    const rig = new Rig()
      .compose({ 0: { note: A3 } })
      .call('music', 0)
      .call('sfx', 0, A4, -1, 1);
    expect(rms(rig.record(5).left)).toBeGreaterThan(0.1);
    rig.chip.reset();
    expect(rms(rig.record(2).left)).toBe(0);
  });
});
