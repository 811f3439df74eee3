import { expect, test } from 'vitest';
import { type Value, WholeFloat } from '../../../../../core/lua/runtime/values';
import { A3, A4, Rig } from '../sound/rig';

test.each<[Value, number]>([
  [A4, 440],
  ['A-5', 440],
  ['C#4', 139],
  [-1, 16],
  [undefined, 220],
  ['H-4', 220],
  [1.5, 220],
])('sfx plays the note %s at %i Hz', (note, hertz) => {
  expect(new Rig().defineSfx(0, [], { note: A3 }).call('sfx', 0, note).heard('frequency', 1)).toEqual([hertz]);
});

test('a duration counts the frame of the call, and nil is 0', () => {
  expect(new Rig().call('sfx', 0, A4, 3).heard('volume', 4)).toEqual([15, 15, 0, 0]);
  expect(new Rig().call('sfx', 0, A4, undefined).heard('volume', 1)).toEqual([0]);
});

test('sound -1 stops only its channel', () => {
  const rig = new Rig().call('sfx', 0, A4).call('sfx', 0, A4, -1, 2).call('sfx', -1);
  expect([rig.heard('volume', 1, 0), rig.heard('volume', 1, 2)]).toEqual([[0], [15]]);
});

test("a volume wraps at 16, and a speed out of range gives way to the sound's own", () => {
  const play = () => new Rig().defineSfx(0, [{}, { volume: 9 }, { volume: 3 }], { speed: 1 });
  expect(play().call('sfx', 0, A4, -1, 0, 18).heard('left', 1)).toEqual([2]);
  expect(play().call('sfx', 0, A4, -1, 0, 15, 0).heard('volume', 2)).toEqual([15, 9]);
  expect(play().call('sfx', 0, A4, -1, 0, 15, 4).heard('volume', 2)).toEqual([15, 3]);
});

test.each<['sfx' | 'music', Value[], string]>([
  ['sfx', [], 'invalid sfx params'],
  ['sfx', [64], 'unknown sfx index'],
  ['sfx', [0, 'C4'], 'invalid note, should be like C#4'],
  ['sfx', [0, new WholeFloat(48)], 'invalid note, should be like C#4'],
  ['sfx', [0, A4, -1, 4], 'unknown channel'],
  ['music', [8], 'invalid music track index'],
])('%s refuses %j', (name, args, value) => {
  expect(() => new Rig().call(name, ...args)).toThrow(expect.objectContaining({ value }));
});
