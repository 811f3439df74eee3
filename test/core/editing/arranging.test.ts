import { describe, expect, test } from 'vitest';
import * as p8 from '../../../core/consoles/pico8/sound/layout';
import * as tic from '../../../core/consoles/tic80/sound/layout';
import * as edit from '../../../core/editing/arranging';
import { diff } from '../../../core/editing/patch';
import { emptyStep, NO_PART, upTo } from '../../../core/editing/score';
import { describeSong, songsOf } from '../../../core/editing/songs';
import { copySteps, pasteSteps } from '../../../core/editing/step-clipboard';
import { arrange, arrangement, blank, game } from './music-support';

const NOTE = { pitch: 24, instrument: 0, custom: false, volume: 5, effect: 0 };
const range = (first: number, last = first) => ({ track: 0, first, last });
const slot = (step: number, channel: number) => ({ track: 0, step, channel });

describe.each(['p8', 'lua', 'rcn.json'] as const)('arranging a .%s cart', (kind) => {
  test('steps are inserted, moved, cleared and deleted', () => {
    const { score } = blank(kind);
    arrange(score, '1,2 3 4 5');
    edit.insertSteps(score, 0, 1, [emptyStep(score.shape)]);
    expect(arrangement(score)).toBe('1,2 - 3 4 5');
    expect(edit.moveSteps(score, range(2, 3), 1)).toBe(true);
    expect(arrangement(score)).toBe('1,2 - 5 3 4');
    expect([edit.moveSteps(score, range(0), -1), edit.moveSteps(score, range(2), -1)]).toEqual([false, true]);
    edit.clearSteps(score, range(3));
    expect(arrangement(score)).toBe('1,2 5 - - 4');
    edit.deleteSteps(score, range(1, 2));
    expect(arrangement(score)).toBe('1,2 - 4');
  });

  test('an insertion never pushes music off the end', () => {
    const { score, data } = blank(kind);
    edit.setPart(score, slot(score.shape.stepCount - 1, 2), 7);
    const before = data.slice();
    expect(() => edit.insertSteps(score, 0, 0, [emptyStep(score.shape)])).toThrow(/no room/);
    expect(diff(before, data)).toEqual([]);
  });

  test('a channel gets a copy of its own', () => {
    const { score } = game(kind);
    const [original] = score.step(0, 0).parts;
    const [free] = edit.freeParts(score);
    edit.giveOwnCopy(score, slot(0, 0));
    expect([score.step(0, 0).parts[0], score.part(free)]).toEqual([free, score.part(original)]);
    expect(edit.slotsOf(score, free)).toEqual([slot(0, 0)]);
  });

  test('a paste within a cart keeps the numbers and copies no parts', () => {
    const { score } = game(kind);
    const [free, last] = [edit.freeParts(score), score.shape.stepCount - 1];
    expect(pasteSteps(score, 0, last - 1, copySteps(score, range(0, 1)))).toEqual(range(last - 1, last));
    expect(edit.stepsIn(score, range(last - 1, last))).toEqual(edit.stepsIn(score, range(0, 1)));
    expect(edit.freeParts(score)).toEqual(free);
  });

  test('a paste into another cart brings the parts along, and writes over none', () => {
    const [from, to] = [game(kind).score, blank(kind).score];
    const played = from.step(0, 0).parts.filter((part) => part !== NO_PART);
    to.part(played[0]).fill(0x0e, 0, 8);
    const kept = to.part(played[0]).slice();
    pasteSteps(to, 0, 3, `A post:\r\n${copySteps(from, range(0)).replace(/.{60}/g, '$&\r\n')} thanks`);
    const pasted = to.step(0, 3).parts.filter((part) => part !== NO_PART);
    expect(pasted.map((part) => to.part(part))).toEqual(played.map((part) => from.part(part)));
    expect(to.part(played[0])).toEqual(kept);
  });

  test('a paste that cannot be made changes nothing', () => {
    const text = copySteps(game(kind).score, range(0, 1));
    const { score, data } = blank(kind);
    for (const part of upTo(score.shape.partCount - 1)) score.part(part).fill(0x0e, 0, 8);
    const before = data.slice();
    expect(() => pasteSteps(score, 0, 0, text)).toThrow(/too few free/);
    expect(() => pasteSteps(score, 0, score.shape.stepCount - 1, text)).toThrow(/do not fit/);
    expect(() => pasteSteps(score, 0, 0, text.replace(/..\[\//, '[/'))).toThrow(/damaged/);
    expect(() => pasteSteps(score, 0, 0, text.replace(/.\[\//, 'x[/'))).toThrow(/damaged/);
    expect(() => pasteSteps(score, 0, 0, 'hello')).toThrow(/holds no/);
    expect(diff(before, data)).toEqual([]);
  });
});

describe('PICO-8', () => {
  test('songs end at a stop, a loop end or an empty pattern', () => {
    const { score } = blank('p8');
    // A blank sound has 32 notes of 16 ticks, which is 4.25 s.
    arrange(score, '1 1[ 1] 1 1. 1 - 1] 1]. 1[]');
    expect(songsOf(score, 0).map((song) => `${song.first}-${song.last} ${describeSong(song)}`)).toEqual([
      '0-2 0:13, loops to 1',
      '3-4 0:08, stops',
      '5-5 0:04, stops',
      '7-7 0:04, goes to 1',
      '8-8 0:04, stops',
      '9-9 0:04, loops to 9',
    ]);
  });

  test('a mark changes one bit, and a channel that is switched off keeps its number', () => {
    const { score, data } = blank('p8');
    edit.setPart(score, slot(0, 1), 9);
    edit.toggleMark(score, 0, 0, 1);
    edit.setPart(score, slot(0, 1), NO_PART);
    expect([...data.subarray(0x3100, 0x3104)]).toEqual([0x41, 0xc9, 0x43, 0x44]);
  });

  test('a free sound is silent, unplayed and no instrument, and keeps time with its pattern', () => {
    const { score, data } = blank('p8');
    arrange(score, '8 9');
    p8.writeSettings(data, 8, { filterByte: 2, speed: 9, loopStart: 24, loopEnd: 0 });
    p8.writeNote(data, 10, 31, { ...NOTE, instrument: 1, custom: true });
    edit.giveFreePart(score, slot(0, 3));
    expect(arrangement(score)).toBe('8,-,-,11 9');
    expect(p8.readSettings(data, 11)).toEqual({ filterByte: 0, speed: 9, loopStart: 24, loopEnd: 0 });
    expect(edit.freeParts(score).slice(-8)).toEqual([63, 0, 2, 3, 4, 5, 6, 7]);
  });

  test('a pasted sound finds its instrument under a new number', () => {
    const [from, to] = [blank('p8'), blank('p8')];
    arrange(from.score, '20[');
    p8.writeNote(from.data, 0, 0, { ...NOTE, pitch: 5 });
    p8.writeNote(from.data, 20, 3, { ...NOTE, custom: true });
    p8.writeNote(to.data, 0, 0, NOTE);
    pasteSteps(to.score, 0, 0, copySteps(from.score, range(0)));
    expect(arrangement(to.score)).toBe('20[');
    expect(p8.readNote(to.data, 20, 3)).toEqual({ ...NOTE, custom: true, instrument: 1 });
    expect([0, 1].map((sfx) => p8.readNote(to.data, sfx, 0).pitch)).toEqual([24, 5]);
  });

  test("the clipboard has the console's form", () => {
    const { score, data } = blank('p8');
    arrange(score, '12.');
    p8.writeNote(data, 12, 0, NOTE);
    expect(copySteps(score, range(0))).toBe(`[sfx]01010c180a${'0000'.repeat(31)}001000000c4243444[/sfx]`);
  });

  test('lanes tell which rows are reached, and show no notes for a drawn waveform', () => {
    const { score, data, music } = blank('p8');
    arrange(score, '8,9,10,1');
    const settings = { filterByte: 0, speed: 8, loopStart: 0, loopEnd: 0 };
    p8.writeSettings(data, 8, settings);
    p8.writeSettings(data, 10, { ...settings, loopStart: 2, loopEnd: 6 });
    p8.writeSettings(data, 1, { ...settings, loopStart: 0x80 });
    const lanes = music.lanes(data, { bank: 0, track: 0, step: 0 });
    expect(lanes.map(({ played }) => played)).toEqual([32, 16, 6, 0]);
    expect([lanes[2].loop, lanes[3].grid.isOff]).toEqual([{ start: 2, end: 6 }, true]);
  });
});

describe('TIC-80', () => {
  test('a track loops at its first empty frame, and a jump leads elsewhere', () => {
    const { score, data } = blank('lua', 3);
    arrange(score, '0 0 - 0 1', 2);
    tic.writeRow(tic.soundInBank(data, 3), 1, 31, { note: 'none', sfx: 0, command: 'jump', x: 4, y: 0 });
    expect(songsOf(score, 2)).toEqual([
      { first: 0, last: 1, next: 0, seconds: 12.8 },
      { first: 3, last: 4, next: 4, seconds: expect.closeTo(9.6) },
    ]);
  });

  test('a pattern that another track plays is not free', () => {
    const { score } = blank('lua');
    arrange(score, '0,1', 7);
    edit.giveFreePart(score, slot(0, 0));
    expect(arrangement(score)).toBe('2');
  });
});

describe("Raccoon's rows", () => {
  test('are stored with a bit for what is played, and the marks in the first three bytes', () => {
    const { score, data } = blank('rcn.json');
    arrange(score, '0,-,63[ -,5] 1.');
    edit.setPart(score, slot(2, 0), NO_PART);
    expect([...data.subarray(0x4980, 0x498c)]).toEqual([0xc0, 0, 0x7f, 0, 0, 0xc5, 0, 0, 0, 0, 0x80, 0]);
  });

  test('make songs in which a loop end wins over a stop, and repeats its row if it has no start', () => {
    const { score } = blank('rcn.json');
    arrange(score, '1 1]. 1[ 1 1] 1 - 1.');
    expect(songsOf(score, 0).map(describeSong)).toEqual([
      '0:02, loops to 1',
      '0:03, loops to 2',
      '0:01, stops',
      '0:01, stops',
    ]);
  });

  test('say which sounds repeat or end early, and give a new one the period of the first', () => {
    const { score, music, data } = blank('rcn.json');
    [12, 4, 5].forEach((period, sound) => music.partSettings[0].write(data, 0, sound, period));
    arrange(score, '0,1,2');
    edit.giveFreePart(score, slot(0, 3));
    const remarks = music.lanes(data, { bank: 0, track: 0, step: 0 }).map(({ remark }) => remark?.text);
    expect([arrangement(score), remarks]).toEqual(['0,1,2,3', [undefined, '3 times', 'Ends early', undefined]]);
  });
});
