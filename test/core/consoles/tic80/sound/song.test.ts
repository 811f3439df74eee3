import { describe, expect, test } from 'vitest';
import { MUSIC_STATE } from '../../../../../core/consoles/tic80/memory-map';
import { writeTrack } from '../../../../../core/consoles/tic80/sound/layout';
import { A3, A4, A5, Rig } from './rig';

/** Frames of four rows, and rows of two ticks. */
function song(...frames: Parameters<Rig['compose']>) {
  const rig = new Rig().compose(...frames);
  writeTrack(rig.data, 0, { tempo: 150, rows: 4, speed: 2 });
  return rig.call('music', 0);
}
const times = (count: number, value: number) => new Array<number>(count).fill(value);

describe('commands', () => {
  test('volume sets the two sides', () => {
    const play = () => song({ 0: { note: A4 }, 1: { command: 'volume', x: 3, y: 9 }, 2: { note: A3 } });
    expect(play().heard('left', 5)).toEqual([15, 15, 3, 3, 3]);
    expect(play().heard('right', 5)).toEqual([15, 15, 9, 9, 9]);
  });

  test('a chord has three notes, or two without y', () => {
    const rig = song({ 0: { note: A4, command: 'chord', x: 3, y: 7 }, 2: { command: 'chord', x: 12 } });
    expect(rig.heard('frequency', 8)).toEqual([440, 523, 659, 440, 440, 880, 440, 880]);
  });

  test('a slide goes from the last note, evenly in hertz', () => {
    const rig = song({ 0: { note: A3 }, 1: { note: A4, command: 'slide', y: 4 } });
    expect(rig.heard('frequency', 8)).toEqual([220, 220, 220, 275, 330, 385, 440, 440]);
  });

  test('pitch is hertz from 0x80', () => {
    expect(song({ 0: { note: A4, command: 'pitch', x: 7, y: 13 } }).heard('frequency', 1)).toEqual([437]);
  });

  test('vibrato rounds down', () => {
    const rig = song({ 0: { note: A4, command: 'vibrato', x: 4, y: 10 } });
    expect(rig.heard('frequency', 8)).toEqual([440, 447, 450, 447, 440, 432, 430, 432]);
  });

  test('a delayed note takes the place of the first row after its wait', () => {
    const rig = song({ 0: { note: A4, command: 'delay', y: 3 }, 2: { note: A3 }, 3: { note: 'stop' } });
    expect(rig.heard('frequency', 8)).toEqual([0, 0, 0, 0, 440, 440, 0, 0]);
  });

  test('a jump waits for the end of its row', () => {
    const rig = song({ 0: { note: A3 }, 1: { command: 'jump', x: 2 } }, { 0: { note: A4 } }, { 0: { note: A5 } });
    expect(rig.heard('frequency', 6)).toEqual([220, 220, 220, 220, 880, 880]);
  });
});

describe('a track', () => {
  const twoFrames = () => song({ 0: { note: A3 } }, { 2: { note: A4 } });

  test('starts each frame in silence, and loops at the first empty one', () => {
    expect(twoFrames().heard('frequency', 17)).toEqual([...times(8, 220), ...times(4, 0), ...times(4, 440), 220]);
  });

  test('can sustain, and stop at its end', () => {
    const rig = twoFrames().call('music', 0, -1, -1, false, true);
    expect(rig.heard('frequency', 17)).toEqual([...times(12, 220), ...times(4, 440), 0]);
    expect([...rig.ram.subarray(MUSIC_STATE, MUSIC_STATE + 4)]).toEqual([255, 2, 3, 0b1000]);
  });

  test('starts at a frame and row, at another tempo and speed', () => {
    const rig = twoFrames().call('music', 0, 1, 1, true, false, 50, 1);
    expect(rig.heard('frequency', 4)).toEqual([0, 0, 0, 440]);
    expect([...rig.ram.subarray(MUSIC_STATE, MUSIC_STATE + 4)]).toEqual([0, 1, 2, 0b0101]);
  });

  test('follows a frame that the cart pokes, and stops when told', () => {
    const rig = twoFrames();
    rig.heard('frequency', 4);
    rig.ram[MUSIC_STATE + 1] = 1;
    expect(rig.heard('frequency', 1)).toEqual([440]);
    expect(rig.call('music').heard('frequency', 1)).toEqual([0]);
  });

  test('is covered by an effect only while that sounds', () => {
    const rig = twoFrames()
      .defineSfx(1, [{}, { volume: 0 }, {}])
      .call('sfx', 1, A5, 4);
    expect(rig.heard('frequency', 4)).toEqual([880, 220, 880, 220]);
  });

  test('gives finite samples whatever RAM holds', () => {
    const rig = new Rig();
    let seed = 1;
    for (let round = 0; round < 20; round++) {
      rig.ram.forEach((_, at) => (rig.ram[at] = (seed = Math.imul(seed, 1664525) + 1013904223) >>> 24));
      if (round % 2) rig.call('music', round % 8, round * 20, round * 5);
      expect(rig.record(10).left.every((sample) => Math.abs(sample) <= 1)).toBe(true);
    }
  });
});
