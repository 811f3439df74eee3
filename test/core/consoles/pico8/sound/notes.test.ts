import { describe, expect, it } from 'vitest';
import { Effect, readNote, sfxAddress, Waveform, writeNote } from '../../../../../core/consoles/pico8/sound/layout';
import { A2, during, FILTER, hertz, peak, pitchOf, play, REST, strength, studio, TICK } from './support';

const held = (note: object, filterByte = 0) => during(play([note], { speed: 120, filterByte }, 120), 0, 120);

it('packs a note into two bytes', () => {
  const ram = new Uint8Array(0x4300);
  const note = { pitch: 0b100001, instrument: 0b101, volume: 0b011, effect: 0b110, custom: true };
  writeNote(ram, 1, 2, note);
  expect([...ram.subarray(0x3248, 0x324a)]).toEqual([0b01_100001, 0b1_110_011_1]);
  expect(readNote(ram, 1, 2)).toEqual(note);
});

describe('waveforms', () => {
  it('plays all 64 pitches within a tenth of a semitone', () => {
    for (let pitch = 0; pitch < 64; pitch++) expect(Math.abs(pitchOf(held({ pitch })) - pitch)).toBeLessThan(0.1);
    expect(hertz(held({ pitch: A2 }))).toBeCloseTo(440, 0);
  });

  it.each([
    ['triangle', 0.49],
    ['tiltedSaw', 0.49],
    ['saw', 0.33],
    ['square', 0.25],
    ['pulse', 0.25],
    ['organ', 0.33],
    ['phaser', 0.49],
  ] as const)('%s peaks at %f', (name, level) => {
    expect(peak(held({ instrument: Waveform[name] }))).toBeCloseTo(level, 1.8);
  });

  it('scales with the volume', () => {
    expect(peak(held({ volume: 2 })) / peak(held({ volume: 6 }))).toBeCloseTo(1 / 3);
  });

  it.each([
    ['triangle', 0, 1 / 9],
    ['square', 0, 1 / 3],
    ['saw', 1 / 2, 1 / 3],
  ] as const)('%s has its overtones', (name, second, third) => {
    const sound = held({ instrument: Waveform[name] });
    const [f1, f2, f3] = [1, 2, 3].map((n) => strength(sound, hertz(sound) * n));
    expect(f2 / f1).toBeCloseTo(second);
    expect(f3 / f1).toBeCloseTo(third);
  });

  it.each([
    ['square', 0, 16],
    ['square', FILTER.buzz, 13],
    ['pulse', 0, 10],
    ['pulse', FILTER.buzz, 7],
  ] as const)('%s with filters %i is high for %i 32nds', (name, filters, share) => {
    const sound = held({ instrument: Waveform[name] }, filters);
    expect(sound.filter((sample) => sample > 0).length / sound.length).toBeCloseTo(share / 32);
  });

  it('makes noise brighter with pitch and noiz, and darker with buzz', () => {
    const brightness = (pitch: number, filters = 0) => hertz(held({ instrument: Waveform.noise, pitch }, filters));
    expect(brightness(50)).toBeGreaterThan(brightness(10) * 2);
    expect(brightness(30, FILTER.buzz)).toBeLessThan(brightness(30) * 0.7);
    // White noise rises through zero at every fourth sample.
    expect(brightness(30, FILTER.noiz) / 22050).toBeCloseTo(1 / 4, 1.7);
  });
});

describe('effects', () => {
  it('slides from the note before, in pitch and volume', () => {
    const sound = play(
      [
        { pitch: 36, volume: 1 },
        { pitch: 48, effect: Effect.slide },
      ],
      { speed: 12 },
      24,
    );
    expect([12, 15, 18, 23].map((tick) => Math.round(pitchOf(during(sound, tick))))).toEqual([36, 39, 42, 47]);
    expect(peak(during(sound, 18))).toBeCloseTo((0.49 * 4) / 7, 1.5);
  });

  it('slides from C2 on the first note', () => {
    expect(pitchOf(during(play([{ pitch: 48, effect: Effect.slide }], { speed: 4 }, 4), 2))).toBeCloseTo(36, 1);
  });

  it('wobbles by a 64th either way, every 16 ticks', () => {
    const sound = play([{ effect: Effect.vibrato }], { speed: 32 }, 32);
    const ratios = [0, 4, 8, 12, 20].map((tick) => Math.round((128 * hertz(during(sound, tick, 2))) / 440));
    expect(ratios).toEqual([128, 130, 128, 126, 130]);
  });

  it('drops the frequency in a straight line', () => {
    const sound = play([{ pitch: A2 + 24, effect: Effect.drop }], { speed: 4 }, 4);
    expect([0, 1, 2, 3].map((tick) => Math.round(hertz(during(sound, tick)) / 10))).toEqual([176, 132, 88, 44]);
  });

  it('fades in and out', () => {
    const sound = play([{ effect: Effect.fadeIn }, { effect: Effect.fadeOut }], { speed: 4 }, 8);
    const quarters = [0, 1, 2, 3, 4, 5, 6, 7].map((tick) => Math.round((4 * peak(during(sound, tick))) / 0.49));
    expect(quarters).toEqual([0, 1, 2, 3, 4, 3, 2, 1]);
  });

  it.each([
    [Effect.fastArpeggio, 32, 4],
    [Effect.slowArpeggio, 32, 8],
    [Effect.fastArpeggio, 8, 2],
    [Effect.slowArpeggio, 8, 4],
  ])('arpeggio %i at speed %i steps every %i ticks', (effect, speed, ticks) => {
    const chord = [36, 40, 43, 48];
    const sound = play(
      chord.map((pitch) => ({ pitch, effect })),
      { speed },
      40,
    );
    const heard = [0, 1, 2, 3].map((step) => Math.round(pitchOf(during(sound, step * ticks, ticks))));
    expect(heard).toEqual(chord);
  });
});

describe('filters', () => {
  it('detunes a triangle by a fifth, and a square by an octave', () => {
    // Measured, since the console's A2 is a little flat and a long note tells a fraction of a hertz apart.
    const root = hertz(held({}));
    const triangle = held({}, 2 * FILTER.detune);
    expect(strength(triangle, root * 1.5) / strength(triangle, root)).toBeCloseTo(0.5);
    const square = held({ instrument: Waveform.square }, 2 * FILTER.detune);
    expect(strength(square, (root * 510) / 256) / strength(square, root)).toBeCloseTo(0.5);
  });

  it.each([1, 2])('reverb %i repeats at half the level, also after the sfx is over', (level) => {
    const sound = play([{}], { speed: 1, filterByte: level * FILTER.reverb }, 12);
    const delay = 2 * level;
    expect([...during(sound, delay)]).toEqual([...during(sound, 0)].map((sample) => sample / 2 + 0));
    expect(peak(during(sound, 2 * delay))).toBe(peak(during(sound, 0)) / 4);
  });

  it.each([
    [1, 0.707],
    [2, 0.379],
  ])('dampen %i leaves %f of 2,489 Hz', (level, share) => {
    const top = (filters: number) => strength(held({ pitch: 63 }, filters), 2488);
    expect(top(level * FILTER.dampen) / top(0)).toBeCloseTo(share, 1.7);
  });
});

describe('instruments', () => {
  /** The pitch heard at the start of each note, with an instrument that climbs a semitone a note. */
  function climb(notes: object[]) {
    const { sfx, chip, listen } = studio();
    sfx(
      1,
      [24, 25, 26, 27].map((pitch) => ({ pitch })),
    );
    sfx(
      8,
      notes.map((note) => ({ pitch: 40, instrument: 1, custom: true, ...note })),
    );
    chip.playSfx(8);
    const sound = listen(10 * notes.length);
    return notes.map((_, index) => Math.round(pitchOf(during(sound, index * 10))));
  }

  it('plays on through a held pitch, and restarts on a new one or after a rest', () => {
    expect(climb([{}, {}, {}, { pitch: 50 }])).toEqual([40, 41, 42, 50]);
    expect(climb([{}, REST, {}])[2]).toBe(40);
  });

  it('turns that round with effect 3', () => {
    expect(climb([{}, { effect: Effect.drop }, { pitch: 50, effect: Effect.drop }])).toEqual([40, 40, 51]);
  });

  it("multiplies the volumes and takes the instrument's waveform", () => {
    const { sfx, chip, listen } = studio();
    sfx(2, [{ pitch: 24, instrument: Waveform.square, volume: 4 }]);
    sfx(8, [{ instrument: 2, custom: true, volume: 3 }]);
    chip.playSfx(8);
    expect(peak(listen(10))).toBeCloseTo((0.246 * 4 * 3) / 49, 3);
  });

  it("lets an instrument's echo ring on past its end", () => {
    const { sfx, chip, listen } = studio();
    sfx(2, [{ pitch: 24 }], { speed: 1, loopStart: 1, filterByte: 2 * FILTER.reverb });
    sfx(8, [{ instrument: 2, custom: true }]);
    chip.playSfx(8);
    const sound = listen(10);
    expect(peak(during(sound, 4))).toBeCloseTo(0.49 / 2);
  });

  it.each([
    [0, 440],
    [1, 220],
  ])('plays a drawn sine with bass flag %i at %i Hz', (speed, frequency) => {
    const { ram, sfx, chip, listen } = studio();
    sfx(3, [], { speed, loopStart: 0x80 });
    for (let i = 0; i < 64; i++) ram[sfxAddress(3) + i] = Math.round(100 * Math.sin((i * Math.PI) / 32));
    sfx(8, [{ instrument: 3, custom: true }], { speed: 60 });
    chip.playSfx(8);
    const sound = listen(60).subarray(TICK);
    expect(hertz(sound)).toBeCloseTo(frequency, -0.3);
    expect(strength(sound, hertz(sound))).toBeCloseTo(peak(sound));
  });
});
