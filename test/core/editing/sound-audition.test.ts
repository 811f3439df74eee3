import { describe, expect, test } from 'vitest';
import { type Audition, isSilent, renderOnce, Repeating, wavOf } from '../../../core/editing/audition';
import { drawLine, drawShape, WAVE_SHAPES } from '../../../core/editing/lanes';
import { putNote } from '../../../core/editing/tracker-edits';
import { type Kind, machineWith } from './music-support';
import { gameSounds, noSounds } from './sound-support';

const joined = (chunks: Float32Array[]) => chunks.flatMap((chunk) => [...chunk]);

/** What a machine plays that runs this code on a cart of this data. */
function played(kind: Kind, cart: ReturnType<typeof noSounds>, code: string, count: number) {
  const { machine, frames } = machineWith(kind, cart, code);
  const samples: number[] = [];
  while (samples.length < count) {
    frames(1);
    samples.push(...machine.samples);
  }
  return samples.slice(0, count);
}

function expectSame(heard: number[], wanted: number[]) {
  expect(heard.some((sample) => Math.abs(sample) > 0.01)).toBe(true);
  expect(heard.findIndex((sample, index) => sample !== wanted[index])).toBe(-1);
}

const positions = (audition: Audition<readonly number[]>, count: number, lane = 0) =>
  Array.from({ length: count }, () => audition.render() && audition.position?.[lane]);

describe('PICO-8', () => {
  const playing = (call: string) => `${call} function _update60() end function _draw() end`;

  test.each([8, 9, 10, 12, 13, 20])('sound %i of the example game is what sfx() plays', (sound) => {
    const cart = gameSounds('p8');
    // A label lies where a running cart has the chip's registers.
    cart.data.fill(15, 0x5f00, 0x6000);
    const heard = joined(renderOnce(cart.sounds.audition(cart.data, 0, sound)));
    expectSame(heard, played('p8', cart, playing(`sfx(${sound})`), heard.length));
  });

  test('an echo rings to its end, from any row', () => {
    const cart = gameSounds('p8');
    cart.setting(9, 'Reverb').write(cart.data, 2);
    const heard = joined(renderOnce(cart.sounds.audition(cart.data, 0, 9, { from: 1 })));
    const wanted = played('p8', cart, playing('sfx(9,0,1)'), heard.length + 4000);
    expectSame(heard, wanted);
    expect(isSilent(Float32Array.from(wanted.slice(heard.length)))).toBe(true);
  });

  test('a waveform is heard as the instrument of a note', () => {
    const cart = noSounds('p8');
    const { data, sounds, setting, lane, sound } = cart;
    setting(2, 'Waveform').write(data, 1);
    drawShape(data, lane(2, 'Waveform'), WAVE_SHAPES[0].heightAt);
    const heard = joined(renderOnce(sounds.audition(data, 0, 2, { note: 30, seconds: 0.133 })));
    putNote(data, sound(9).part, 0, 30, { instrument: 8 + 2 });
    expectSame(heard, played('p8', cart, playing('sfx(9)'), heard.length));
  });

  function loopOfThree() {
    const cart = noSounds('p8');
    drawLine(cart.data, cart.lane(9, 'Pitch'), { row: 0, value: 20 }, { row: 3, value: 30 }, { pen: {} });
    cart.setting(9, 'Speed').write(cart.data, 1);
    cart.lane(9, 'Pitch').loop!.write(cart.data, { start: 1, end: 3 });
    return { ...cart, audition: cart.sounds.audition(cart.data, 0, 9) };
  }

  test('the playhead loops until it is released, and follows an edit', () => {
    const { data, lane, audition } = loopOfThree();
    expect([positions(audition, 2), audition.state]).toEqual([[0, 1], 'playing']);
    expect([positions(audition, 3), audition.state]).toEqual([[2, 1, 2], 'looped']);
    lane(9, 'Pitch').loop!.write(data, { start: 0, end: 2 });
    expect(positions(audition, 3)).toEqual([1, 0, 1]);
    audition.release!();
    expect(positions(audition, 12).slice(0, 5)).toEqual([0, 1, 2, 3, undefined]);
    expect(audition.state).toBe('ended');
  });

  test('a WAV file holds a loop once', () => {
    expect(wavOf(loopOfThree().audition)).toHaveLength(44 + 3 * 183 * 2);
  });

  test('a typed note lasts long enough to be heard, whatever the speed and the loop', () => {
    const { data, sounds } = loopOfThree();
    const rows = positions(sounds.audition(data, 0, 9, { from: 2, rows: 1, seconds: 0.2 }), 30);
    expect(rows.filter((row) => row !== undefined)).toEqual(Array(24).fill(2));
  });

  test('a repeated sound starts anew until it is released', () => {
    const { data, sounds, lane } = loopOfThree();
    lane(9, 'Pitch').loop!.write(data, undefined);
    const audition = new Repeating(() => sounds.audition(data, 0, 9));
    expect(
      positions(audition, 14)
        .filter((row) => row !== undefined)
        .slice(0, 6),
    ).toEqual([0, 1, 2, 3, 0, 1]);
    audition.release();
    for (let ticks = 0; ticks < 20 && audition.state !== 'ended'; ticks++) audition.render();
    expect(audition.state).toBe('ended');
  });
});

describe('TIC-80', () => {
  const FRAME = 2 * 735;
  const playing = (call: string) => `function TIC() if not done then done=true ${call} end end`;

  test.each([0, 1, 4, 5, 6, 7, 8, 9])('sound %i of the example game is what sfx() plays, a frame later', (sound) => {
    const cart = gameSounds('lua');
    const audition = cart.sounds.audition(cart.data, 0, sound);
    const heard = joined(renderOnce(audition));
    const wanted = played('lua', cart, playing(`sfx(${sound})`), heard.length + 10 * FRAME).slice(FRAME);
    expectSame(heard, wanted);
    expect([audition.state, isSilent(Float32Array.from(wanted.slice(heard.length)))]).toEqual(['ended', true]);
  });

  test('another bank plays with its own waveforms, at any note', () => {
    const cart = noSounds('lua');
    drawShape(cart.data, cart.sounds.waves!.lane(6, 0), WAVE_SHAPES[2].heightAt);
    cart.setting(3, 'Left', 6).write(cart.data, 0);
    const audition = cart.sounds.audition(cart.data, 6, 3, { note: 45 });
    const heard = joined(renderOnce(audition));
    expectSame(heard, played('lua', cart, playing('sync(0,6) sfx(3,45)'), heard.length + FRAME).slice(FRAME));
    expect([audition.state, heard.length]).toEqual(['looped', 30 * FRAME]);
  });

  test('each envelope has its own playhead, and a new speed is heard at once', () => {
    const { data, sounds, lane, setting } = noSounds('lua');
    const chord = lane(0, 'Arpeggio');
    chord.loop!.write(data, { start: 1, end: 3 });
    const audition = sounds.audition(data, 0, 0);
    expect(positions(audition, 5, chord.playhead)).toEqual([0, 1, 2, 1, 2]);
    expect(positions(audition, 1, lane(0, 'Volume').playhead)).toEqual([5]);
    setting(0, 'Speed').write(data, -1);
    expect(positions(audition, 4, chord.playhead)).toEqual([0, 0, 1, 1]);
  });
});

describe('Raccoon', () => {
  const FRAME = 1470;

  test.each([0, 2, 4, 6, 10, 16, 25, 30])('sound %i of the example game is what sfx() plays', (sound) => {
    const cart = gameSounds('rcn.json');
    const heard = joined(renderOnce(cart.sounds.audition(cart.data, 0, sound)));
    expectSame(heard, played('rcn.json', cart, `sfx(${sound})`, heard.length));
  });

  function slope(period: number) {
    const cart = noSounds('rcn.json');
    drawLine(cart.data, cart.lane(9, 'Pitch'), { row: 0, value: 20 }, { row: 31, value: 51 }, { pen: {} });
    cart.setting(9, 'Period').write(cart.data, period);
    return cart;
  }

  test('the last note rings to its end, from any row', () => {
    const cart = slope(7);
    cart.setting(9, 'Envelope').write(cart.data, 2);
    const heard = joined(renderOnce(cart.sounds.audition(cart.data, 0, 9, { from: 28 })));
    const wanted = played('rcn.json', cart, 'sfx(9, 0, 28, 4)', heard.length + 10 * FRAME);
    expectSame(heard, wanted);
    expect(isSilent(Float32Array.from(wanted.slice(heard.length)))).toBe(true);
  });

  test('a repeated sound has no gap, and ends with its pass when it is released', () => {
    const cart = slope(5);
    const audition = new Repeating(() => cart.sounds.audition(cart.data, 0, 9, { repeats: true }));
    const heard = joined(Array.from({ length: 50 }, () => audition.render().slice()));
    expect(audition.state).toBe('looped');
    audition.release();
    heard.push(...joined(Array.from({ length: 32 }, () => audition.render().slice())));
    expectSame(heard, played('rcn.json', cart, 'sfx(9, 0, 0, 32, 2)', heard.length));
    expect(audition.state).toBe('ended');
  });

  test('the playhead is on the last note begun, and a typed note lasts whatever the period', () => {
    const { data, sounds } = slope(6);
    expect(positions(sounds.audition(data, 0, 9), 6)).toEqual([0, 1, 1, 2, 3, 3]);
    const rows = positions(sounds.audition(data, 0, 9, { from: 2, rows: 1, seconds: 0.2 }), 9);
    expect(rows.filter((row) => row !== undefined)).toEqual(Array(6).fill(2));
  });
});
