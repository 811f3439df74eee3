import { describe, expect, test } from 'vitest';
import { BANK, BANK_SIZE } from '../../../core/consoles/tic80/banks';
import { hexOf } from '../../../core/editing/hex';
import { drawLine, drawShape, laneText, nudge, rotate, WAVE_SHAPES } from '../../../core/editing/lanes';
import { snapTo } from '../../../core/editing/scales';
import { clearItems, copyItems, pasteItems } from '../../../core/editing/shelf';
import type { Lane } from '../../../core/editing/sounds';
import { gameSounds, noSounds } from './sound-support';

const values = (data: Uint8Array, { column }: Lane, count: number) =>
  Array.from({ length: count }, (_, row) => column.read(data, row));
const at = (row: number, value: number) => ({ row, value });
const KINDS = ['p8', 'lua', 'rcn.json'] as const;

describe('drawing', () => {
  test('a quick stroke fills the rows that it passes', () => {
    const { data, lane } = noSounds('p8');
    drawLine(data, lane(9, 'Pitch'), at(4, 40), at(0, 20), { pen: { instrument: 3 } });
    expect(values(data, lane(9, 'Pitch'), 6)).toEqual([20, 25, 30, 35, 40, 0]);
    expect(values(data, lane(9, 'Volume'), 6)).toEqual([5, 5, 5, 5, 5, 0]);
  });

  test('a note that is drawn again keeps its volume, and with Shift its pitch', () => {
    const { data, lane, sound } = noSounds('p8');
    const row = (index: number) => sound(9).part.columns.map((column) => column.read(data, index));
    drawLine(data, lane(9, 'Pitch'), at(0, 10), at(0, 10), { pen: { volume: 2, effect: 4 } });
    drawLine(data, lane(9, 'Pitch'), at(0, 30), at(0, 30), { pen: { instrument: 1 } });
    expect(row(0)).toEqual([30, 1, 2, 4]);
    drawLine(data, lane(9, 'Pitch'), at(0, 50), at(1, 50), { pen: { instrument: 6 }, onlyColors: true });
    expect([row(0), row(1)]).toEqual([
      [30, 6, 2, 4],
      [0, 0, 0, 0],
    ]);
  });

  test('snapping takes the nearest note of the scale that the console has', () => {
    expect([1, 2, 4, 11, 63].map((note) => snapTo({ root: 0, kind: 0 }, note, 63))).toEqual([0, 3, 3, 10, 63]);
    expect([0, 63].map((note) => snapTo({ root: 1, kind: 0 }, note, 63))).toEqual([1, 61]);
  });

  test('values stop at the edge when raised, and come round when moved', () => {
    const { data, lane } = noSounds('lua');
    const chord = lane(0, 'Arpeggio');
    drawLine(data, chord, at(0, 12), at(2, 14), { pen: {} });
    nudge(data, chord, { start: 0, end: 3 }, 2);
    rotate(data, [chord.column], { start: 0, end: 4 }, -1);
    expect(values(data, chord, 5)).toEqual([15, 15, 0, 14, 0]);
  });
});

describe('PICO-8', () => {
  test('the filters share a byte, and leave the view bit of the console', () => {
    const { data, sounds, setting } = noSounds('p8');
    sounds.bytesOf(data, 0, 9)[64] = 1;
    for (const [label, value] of Object.entries({
      Buzz: 1,
      Detune: 2,
      Reverb: 1,
      Dampen: 2,
      Speed: 7,
      Loop: 3,
      End: 9,
    })) {
      setting(9, label).write(data, value);
    }
    expect([...sounds.bytesOf(data, 0, 9).slice(64)]).toEqual([1 + 4 + 2 * 8 + 24 + 2 * 72, 7, 3, 9]);
  });

  test('only the first eight sounds can be waveforms, whose samples are signed', () => {
    const { data, sounds, sound, setting, lane } = noSounds('p8');
    expect(setting(8, 'Waveform')).toBeUndefined();
    setting(7, 'Waveform').write(data, 1);
    setting(7, 'Bass').write(data, 1);
    drawShape(data, lane(7, 'Waveform'), WAVE_SHAPES[3].heightAt);
    expect(hexOf(sounds.bytesOf(data, 0, 7))).toBe(`${'7f'.repeat(32)}${'80'.repeat(32)}00118000`);
    expect([sound(7).hasTracker, sounds.isEmpty(data, 0, 7)]).toEqual([false, false]);
  });

  test('a sound is used by patterns, and as an instrument', () => {
    const { data, sounds, lane } = noSounds('p8');
    data.set([0x41, 2, 0x42, 0x44], 0x3100 + 5 * 4);
    drawLine(data, lane(30, 'Pitch'), at(0, 9), at(0, 9), { pen: { instrument: 8 + 2 } });
    expect(sounds.usesOf(data, 0, 2).map(({ view }) => view)).toEqual([
      { kind: 'music', subject: { item: 5 } },
      { kind: 'sfx', subject: { item: 30 } },
    ]);
    expect(sounds.usesOf(data, 0, 1)).toEqual([]);
  });

  test("the clipboard has the console's form, also when a forum has wrapped it", () => {
    const { data, sounds, lane } = noSounds('p8');
    const text = `[sfx]010005180a${'0000'.repeat(31)}00100000[/sfx]`;
    pasteItems(sounds, data, 0, 5, `Try this:\r\n${text.toUpperCase().replace(/.{60}/g, '$&\r\n')} ok?`);
    expect([lane(5, 'Pitch'), lane(5, 'Volume')].map((each) => each.column.read(data, 0))).toEqual([24, 5]);
    expect(copyItems(sounds, data, { bank: 0, first: 5, last: 5 })).toBe(text);
    expect(() => pasteItems(sounds, data, 0, 5, text.replace('180a', '18'))).toThrow('cut short');
    expect(() => pasteItems(sounds, data, 0, 5, text.replace('180a', '18xa'))).toThrow('"x" where a digit');
  });
});

describe('TIC-80', () => {
  test('envelopes and settings are stored as the console has them, in their own bank', () => {
    const { data, sounds, lane, setting } = noSounds('lua');
    const before = data.slice();
    for (const [label, value] of Object.entries({ Volume: 12, Wave: 2, Arpeggio: 7, Pitch: 8 - 1 })) {
      lane(1, label, 5).column.write(data, 0, value);
    }
    for (const [label, value] of Object.entries({ Note: 50, Speed: -1, Left: 0, Down: 1, '×16': 1 })) {
      setting(1, label, 5).write(data, value);
    }
    lane(1, 'Volume', 5).loop!.write(data, { start: 2, end: 5 });
    lane(1, 'Pitch', 5).loop!.write(data, { start: 20, end: 30 });
    expect(hexOf(sounds.bytesOf(data, 5, 1))).toBe(`23f7${'00'.repeat(58)}fc12003200ff`);
    expect(data.findIndex((byte, index) => byte !== before[index])).toBe(5 * BANK_SIZE + BANK.sfx.offset + 66);
  });

  test("a row of a cart's text can be pasted, and a waveform is no sound", () => {
    const { data, sounds } = noSounds('lua');
    const waves = sounds.waves!;
    pasteItems(waves, data, 2, 4, '-- 001:0123456789abcdeffedcba9876543210\r\n');
    expect(values(data, waves.lane(2, 4), 3)).toEqual([0, 1, 2]);
    const text = copyItems(waves, data, { bank: 2, first: 4, last: 4 });
    expect(text).toBe('0123456789abcdeffedcba9876543210');
    expect(() => pasteItems(sounds, data, 0, 0, text)).toThrow('no sound of this console');
    expect(() => pasteItems(waves, data, 0, 0, `${text}\n0123`)).toThrow('Line 2');
    expect([waves.remark(data, 2, 4), waves.remark(data, 2, 5)]).toEqual([undefined, 'noise']);
  });

  test('a sound is used by the tracks whose patterns strike it', () => {
    const { data, sounds } = noSounds('lua');
    data.set([4, 0, 9], BANK_SIZE + BANK.patterns.offset + 2 * 192);
    data[BANK_SIZE + BANK.tracks.offset + 3 * 51] = 3;
    expect(sounds.usesOf(data, 1, 9).map(({ view }) => view.subject)).toEqual([{ bank: 1, item: 3 }]);
    expect([sounds.usesOf(data, 1, 0), sounds.usesOf(data, 0, 9)]).toEqual([[], []]);
  });
});

describe('Raccoon', () => {
  test('notes and settings are stored as the console has them, beside the bits that it ignores', () => {
    const { data, sounds, lane, setting } = noSounds('rcn.json');
    sounds.bytesOf(data, 0, 1).set([0x80, 0x40], 2);
    for (const [label, value] of Object.entries({ Period: 15, Envelope: 3, Instrument: 8 })) {
      setting(1, label).write(data, value);
    }
    drawLine(data, lane(1, 'Pitch'), at(0, 45), at(1, 63), { pen: { effect: 5 } });
    expect(hexOf(data.subarray(0x3900 + 66, 0x3900 + 74))).toBe('0bc8ad6f3f2f0000');
    expect([laneText(lane(1, 'Pitch'), 45), setting(1, 'Period').explain!(15)]).toEqual(['A-4', '60 BPM']);
    expect([5, 7].map((effect) => laneText(lane(1, 'Effect'), effect))).toEqual(['fade out', '7']);
  });

  test('a sound is used by the rows that play it', () => {
    const { data, sounds } = noSounds('rcn.json');
    data.set([2, 0, 0, 0, 0, 0xc2], 0x4980);
    expect(sounds.usesOf(data, 0, 2).map(({ view }) => view)).toEqual([{ kind: 'music', subject: { item: 1 } }]);
  });

  test("the clipboard has rows of a bin's text, and a TIC-80 sound of the same size is not one", () => {
    const { data, sounds } = noSounds('rcn.json');
    const row = `// 05: 02 40 2405${' 0000'.repeat(31)}`;
    pasteItems(sounds, data, 0, 7, `// [sounds] and so on\r\n  ${row}\r\n\r\n`);
    expect(copyItems(sounds, data, { bank: 0, first: 7, last: 7 })).toBe(row.replace('05:', '07:'));
    expect(() => pasteItems(sounds, data, 0, 0, '0'.repeat(132))).toThrow('no sound of this console');
    expect(() => pasteItems(sounds, data, 0, 0, row.slice(0, -1))).toThrow('131 digits instead of 132');
    expect(() => pasteItems(sounds, data, 0, 0, `${row}\nlet x;`)).toThrow('Line 2');
  });
});

test.each(KINDS)('whole sounds go from one %s cart to another, if there is room', (kind) => {
  const [from, { data, sounds }] = [gameSounds(kind), noSounds(kind)];
  const text = copyItems(sounds, from.data, { bank: 0, first: 8, last: 10 });
  expect(() => pasteItems(sounds, data, 0, 62, text)).toThrow('holds 3 sounds, but from 62 on there is room for 2');
  expect(sounds.isEmpty(data, 0, 62)).toBe(true);
  const range = pasteItems(sounds, data, 0, 61, text);
  expect(sounds.bytesOf(data, 0, 63)).toEqual(sounds.bytesOf(from.data, 0, 10));
  expect(sounds.isEmpty(data, 0, 63)).toBe(false);
  clearItems(sounds, data, range);
  expect(Buffer.compare(data, noSounds(kind).data)).toBe(0);
});
