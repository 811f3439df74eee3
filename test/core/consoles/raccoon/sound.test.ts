import { expect, test } from 'vitest';
import { raccoon } from '../../../../core/consoles/raccoon/console';
import { bin, boot, programOf } from './rig';

/** The first register of each of so many frames, where it begins a note. */
function notesOf(text: string, frames: number) {
  const { machine, play } = boot(text);
  return Array.from({ length: frames }, () => {
    const register = Buffer.from(machine.ram.slice(0x5fd0, 0x5fd4));
    play();
    return register[0] & 0x80 ? register.toString('hex') : '-';
  }).join(' ');
}

/** A second of what the first register is asked to play. */
function listen({ envelope = 0, instrument = 8, effect = 0, period = 120 }) {
  const { machine, play } = boot('');
  const samples = new Float32Array(44100);
  // The sequencer switches a register off before it is heard, so the note has to come from a sound.
  machine.ram.set([period - 4, (envelope << 6) | instrument, 45, (effect << 3) | 7], 0x3900);
  machine.debuggee.evaluate('sfx(0, 0, 0, 1)');
  for (let frame = 0; frame < 30; frame++) {
    play();
    samples.set(machine.samples, frame * 1470);
  }
  const part = (from: number, to: number) => samples.subarray(from * 44100, to * 44100);
  return {
    samples,
    peak: (from: number, to: number) => 4 * Math.max(...part(from, to)),
    hertz: (from: number, to: number) =>
      part(from, to).filter((level, i, all) => level > 0 && all[i - 1] <= 0).length / (to - from),
  };
}

test('a sound writes each note in the frame that it begins in, with its delay, and then silence', () => {
  const text = bin('sfx(0, -1, 1, 2)', '[sounds]', '00: 02 43 0101 0a07 0b2d');
  expect(notesOf(text, 5)).toBe('86430a07 86438b2d - 80430000 -');
});

test('sounds take the first idle channel, and then the last', () => {
  const { ram } = boot('for (const sound of [1, 2, 3, 4, 5]) sfx(sound); sfx(6, 1); sfx(7, 4)').machine;
  expect([0, 1, 2, 3, 4].map((channel) => ram[0x5fa0 + 6 * channel])).toEqual([1, 6, 3, 5, 0]);
});

const MUSIC = [
  '[sounds]',
  '01: 04',
  '[music]',
  '00: 00 40 41 00',
  '01: c0 00 00 00',
  '02: 40 80 00 00',
  '03: 40 00 80 00',
];

test.each([
  [0, 'row 0,row 0,row 1,row 2,row 1'],
  [3, 'row 3,silent,silent,silent,silent'],
])('music from row %i follows its flags', (row, rows) => {
  const { machine, play } = boot(bin(`mus(${row})`, ...MUSIC));
  const seen = Array.from({ length: 5 }, () => {
    const { value } = machine.internals.describe().find(({ name }) => name === 'music')!;
    play(32);
    return value;
  });
  expect(seen.join()).toBe(rows);
});

test('the legend sums up sounds and music', () => {
  const { rom } = programOf(bin('', ...MUSIC.toSpliced(2, 0, '02: 08 43 0000 0a07'))).program.cart;
  const { describeSfx, describeMusic } = raccoon.legend;
  expect([describeSfx(2, rom), describeSfx(0, rom)]).toEqual(['1 note in 0.2 s: square, plucked.', 'Silent.']);
  expect([0, 3, 4].map((row) => describeMusic(row, rom))).toEqual([
    '3 rows in 4.27 s; then it loops to row 1.',
    '1 row in 1.07 s; then it ends.',
    'Empty.',
  ]);
});

test.each([1, 0.406, 0.326, 0.25, 0.25, 0.333, 1, 0.8, 1, 0].map((level, instrument) => [instrument, level]))(
  'instrument %i peaks at %f',
  (instrument, level) => {
    expect(listen({ instrument }).peak(0.1, 0.9)).toBeCloseTo(level, 1);
  },
);

test('pitch 45 is 440 Hz, and the effects bend or fade it', () => {
  expect(listen({}).hertz(0.25, 0.75)).toBeCloseTo(440, -0.7);
  expect(listen({ effect: 2 }).hertz(0.4, 0.6)).toBeCloseTo(458, -1);
  expect(listen({ effect: 3 }).hertz(0.4, 0.6)).toBeCloseTo(220, -1.1);
  expect(listen({ effect: 4 }).peak(0.24, 0.25)).toBeCloseTo(0.25, 1);
  expect(listen({ effect: 5 }).peak(0.25, 0.26)).toBeCloseTo(0.75, 1);
});

test('a slide starts from the pitch before', () => {
  const { machine, play } = boot(bin('sfx(0)', '[sounds]', '00: 74 08 2107 2d0f'));
  play(45);
  const crossings = machine.samples.filter((level, i, all) => level > 0 !== all[i - 1] > 0 && i > 0).length;
  expect(crossings * 15).toBeCloseTo(334, -1.5);
});

test('an envelope swells, falls, and rings on after its note', () => {
  const { peak } = listen({ envelope: 3, period: 60 });
  const levels = [0.1, 0.2, 0.45, 0.6, 0.75].map((time) => peak(time, time + 0.003));
  expect(levels).toEqual([0.5, 1, 0.5, 0.25, 0].map((level) => expect.closeTo(level, 1)));
});

test('noise is the same in every run', () => {
  expect(listen({ instrument: 6 }).samples).toEqual(listen({ instrument: 6 }).samples);
});
