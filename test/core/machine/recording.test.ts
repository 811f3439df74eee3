import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from '../../../core/cart/text';
import { NO_INPUT } from '../../../core/machine/input';
import { type Cue, cuesOf, playCues } from '../../../core/machine/input-log';
import { readRecording, writeRecording } from '../../../core/machine/recording';

const BUTTONS = ['left', 'right', 'O', 'X'].map((name) => ({ name }));
const HEADER = 'cartwright-input 1\n';
const read = (text: string) => readRecording(encodeText(text), 'keys.txt', BUTTONS);

function inputsOf(cues: readonly Cue[], frames: number) {
  const inputs = playCues(cues);
  return Array.from({ length: frames }, () => inputs.next().value);
}
const play = (lines: string, frames: number) => inputsOf(read(HEADER + lines).cues, frames);

describe('a recording', () => {
  test.each([
    ['2 press left', [0, 1, 0, 0, 0]],
    ['2-3 press right o', [0, 6, 6, 0, 0]],
    ['4- press x', [0, 0, 0, 8, 8]],
    ['1-/2 press left', [1, 0, 1, 0, 1]],
    ['2-4 press right\n1-2 press left', [1, 3, 2, 2, 0]],
  ])('%j presses %j', (lines, masks) => {
    expect(play(lines, 5).map(({ buttons }) => buttons[0] ?? 0)).toEqual(masks);
  });

  test('leaves the pointer where it was put, and lets go of the rest', () => {
    const lines = '1 press player=1 x\n1 mouse 5 -6 left middle\n1 wheel -2\n1 key KeyA Space\n1 text "a #,\\r"';
    expect(play(lines, 2)).toEqual([
      { buttons: [0, 8], mouseX: 5, mouseY: -6, mouseButtons: 5, wheel: -2, keys: ['KeyA', 'Space'], text: 'a #,\r' },
      { ...NO_INPUT, mouseX: 5, mouseY: -6 },
    ]);
  });

  test('may have any number of cues in one frame', () => {
    const cues = Array(200_000).fill(read(`${HEADER}1 wheel 1`).cues[0]);
    expect(inputsOf(cues, 1)[0].wheel).toBe(200_000);
  });

  test('is refused for an endless line', () => {
    expect(() => read(`${HEADER}1 text "${'a'.repeat(2 ** 24)}"`)).toThrow('keys.txt:2: too long');
  });

  test('holds the saved data that the run began with', () => {
    const { saves } = read(`${HEADER}save hi_score 00fF10\nSave empty-1`);
    expect([...saves!].map(([slot, bytes]) => [slot, [...bytes]])).toEqual([
      ['hi_score', [0, 255, 16]],
      ['empty-1', []],
    ]);
  });

  test('reads the same however it was typed and saved', () => {
    const typed = '\ufeff# jump\r\nCartwright-Input 1\r\n\r\nSeed 7\r\n  1-2\tPress Left, X  # "go';
    expect(read(typed)).toEqual(read(`${HEADER}seed 7\n1-2 press left x\n`));
    expect(read(typed).seed).toBe(7);
  });

  test.each([
    ['', 'keys.txt: not a recording'],
    ['1 press x', 'keys.txt:1: not a recording'],
    ['cartwright-input 2', 'keys.txt:1: the recording is of version 2'],
  ])('is refused if it starts %j', (text, message) => expect(() => read(text)).toThrow(message));

  test.each([
    ['press x', '"press" names no frames'],
    ['1000000000000000000000 press x', '"1000000000000000000000" names no frames'],
    ['0 press x', 'frames count from 1'],
    ['5-3 press x', 'the frames 5-3 end before they start'],
    ['1-9/0 press x', 'the step in 1-9/0'],
    ['1 hold x', '"hold" is no action'],
    ['1 press', '"press" needs a button'],
    ['1 press jump', '"jump" is no button; the buttons are left, right, o, x'],
    ['1 press player=8 x', 'players are numbered 0 to 7'],
    ['1 mouse 3', 'y must be a whole number'],
    ['1 key a', '"a" is no key code'],
    ['1 text hi', '"text" needs one string'],
    ['1 text "h\udce9"', 'the text is not UTF-8'],
    ['save ../up 00', '"save" takes the name of a slot'],
    ['save slot 0f0', '"save" takes the name of a slot'],
    ['save slot 00 11', '"save" takes the name of a slot'],
    ['seed 1.5', 'the seed must be a whole number, not "1.5"'],
  ])('names the fault in %j', (line, message) => {
    expect(() => read(`${HEADER}\n${line}`)).toThrow(`keys.txt:3: ${message}`);
  });
});

describe('writing a recording', () => {
  test('gives the lines that were read', () => {
    const text = `${HEADER}seed -3\nsave best 000aff\n1 press player=2 o\n2-9/3 wheel 1\n4- mouse 1 2 right\n`;
    expect(decodeText(writeRecording(read(text), BUTTONS))).toBe(text);
  });

  test('makes one line of what is held', () => {
    const cues = cuesOf([0, 2, 2, 2, 0, 2].map((mask) => ({ ...NO_INPUT, buttons: [mask] })));
    expect(decodeText(writeRecording({ cues }, BUTTONS))).toBe(`${HEADER}2-4 press right\n6 press right\n`);
  });

  test('keeps any input', () => {
    const small = fc.integer({ min: -1, max: 1 });
    const input = fc.record({
      buttons: fc.constantFrom([], [1], [0, 15], [1, 0, 2]),
      mouseX: small,
      mouseY: small,
      mouseButtons: fc.constantFrom(0, 1, 6),
      wheel: small,
      keys: fc.shuffledSubarray(['KeyA', 'F1']),
      text: fc.oneof(fc.constantFrom('', '"\\#\u2028'), fc.string({ unit: 'binary' })),
    });
    fc.assert(
      fc.property(fc.array(input, { maxLength: 30 }), fc.integer(), (inputs, seed) => {
        const back = readRecording(writeRecording({ seed, cues: cuesOf(inputs) }, BUTTONS), 'f', BUTTONS);
        expect([back.seed, inputsOf(back.cues, inputs.length)]).toEqual([seed, inputs]);
      }),
      { seed: 8, numRuns: 300 },
    );
  });
});
