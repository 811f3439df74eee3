import { describe, expect, test } from 'vitest';
import { NO_INPUT } from '../../core/machine/input';
import { Rig, TARGETS } from './rig';

describe.each(TARGETS)('on %s', (target) => {
  const watch = (values: string) =>
    new Rig(target, 'input', `n=0 function frame() n=n+1 input_update() say(${values}) end`);

  test('a button is pressed, held and released', () => {
    const rig = watch('input_pressed(4),input_held(4),input_released(4)').play(1).play(2, 'confirm').play(2, 'cancel');
    expect(rig.lines).toEqual(['false nil nil', 'true 1 nil', 'false 2 nil', 'false nil 2', 'false nil nil']);
  });

  test('a held button repeats at the given pace', () => {
    const rig = watch('input_repeated(4,4,2) and 1 or 0').play(1).play(9, 'confirm').play(1);
    expect(rig.lines.join('')).toBe('01000101010');
  });

  test('a press is kept for some frames, and can be used once', () => {
    const askFromFrame4 = (frames: number) =>
      watch(`n>3 and input_buffered(4,${frames})`).play(1, 'confirm').play(4).lines;
    expect(askFromFrame4(3).slice(3)).toEqual(['true', 'false']);
    expect(askFromFrame4(2).slice(3)).toEqual(['false', 'false']);
  });

  test('on an axis, the later press wins', () => {
    const rig = watch('input_axis(4,5)');
    const presses = [
      [],
      ['confirm'],
      ['confirm', 'cancel'],
      ['cancel'],
      ['confirm', 'cancel'],
      [],
      ['confirm', 'cancel'],
    ];
    for (const buttons of presses) rig.play(1, ...buttons);
    expect(rig.lines).toEqual(['0', '-1', '1', '1', '-1', '0', '0']);
  });

  test("the second player's buttons are 8 higher", () => {
    const rig = watch('input_held(0),input_held(5),input_held(8),input_held(13)').play();
    rig.machine.run({ ...NO_INPUT, buttons: [1, 1 << 5] });
    expect(rig.lines[1]).toBe('1 nil nil 1');
  });
});
