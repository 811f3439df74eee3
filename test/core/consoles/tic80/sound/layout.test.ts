import { expect, test } from 'vitest';
import { BANK, BANK_SIZE, ROM_SIZE } from '../../../../../core/consoles/tic80/banks';
import * as layout from '../../../../../core/consoles/tic80/sound/layout';

const blank = () => layout.soundInBank(new Uint8Array(ROM_SIZE), 0);

test('a waveform keeps its earlier step in the low bits, in the bank that was asked for', () => {
  const rom = new Uint8Array(ROM_SIZE);
  const heights = Array.from({ length: 32 }, (_, step) => (step + 1) % 16);
  layout.writeWave(layout.soundInBank(rom, 2), 1, heights);
  expect(rom[2 * BANK_SIZE + BANK.waveforms.offset + 16]).toBe(0x21);
  expect(layout.readWave(layout.soundInBank(rom, 2), 1)).toEqual(heights);
});

test('a step stores its volume upside down, and its pitch with a sign', () => {
  const data = blank();
  const step = { volume: 12, wave: 5, chord: 7, pitch: -2 };
  layout.writeStep(data, 1, 2, step);
  expect([...data.sfx.subarray(70, 72)]).toEqual([0x53, 0xe7]);
  expect(layout.readStep(data, 1, 2)).toEqual(step);
});

test('settings are read from their bits, and written back with the unused ones', () => {
  const data = blank();
  const bytes = [0xdc, 0xe9, 0x21, 0x43, 0x65, 0x87];
  data.sfx.set(bytes, 60);
  const settings = layout.readSettings(data, 0);
  expect(settings).toMatchObject({
    note: 57,
    speed: -3,
    widePitch: true,
    chordDown: true,
    muteLeft: false,
    muteRight: true,
  });
  expect([settings.loops.wave, settings.loops.pitch]).toEqual([
    { start: 1, size: 2 },
    { start: 7, size: 8 },
  ]);
  data.sfx.set([0, 0xc0, 0, 0, 0, 0], 60);
  layout.writeSettings(data, 0, settings);
  expect([...data.sfx.subarray(60, 66)]).toEqual(bytes);
});

test.each<[layout.Row, number[]]>([
  [{ note: 57, sfx: 35, command: 'vibrato', x: 2, y: 9 }, [0x2d, 0xe9, 0x83]],
  [{ note: 'stop', sfx: 0, command: 'volume', x: 15, y: 1 }, [0xf1, 0x11, 0]],
])('the row %o', (row, bytes) => {
  const data = blank();
  layout.writeRow(data, 1, 2, row);
  expect([...data.patterns.subarray(198, 201)]).toEqual(bytes);
  expect(layout.readRow(data, 1, 2)).toEqual(row);
});

test('a track packs four patterns into three bytes, and stores its settings as differences', () => {
  const data = blank();
  const [patterns, settings] = [[0, layout.NONE, 59, 2], { tempo: 120, rows: 48, speed: 3 }];
  layout.writeFrame(data, 1, 15, patterns);
  layout.writeTrack(data, 1, settings);
  expect([...data.tracks.subarray(96, 102)]).toEqual([0x01, 0xc0, 0x0f, 226, 16, 253]);
  expect([layout.readFrame(data, 1, 15), layout.readTrack(data, 1)]).toEqual([patterns, settings]);
});
