import { describe, expect, test } from 'vitest';
import { MemoryHost } from '../../core/machine/memory-host';
import { Rig, TARGETS } from './rig';

const OPENING = { pico8: 'cartdata("save_test")\n', tic80: '-- saveid: save-test\n' };
const ROOM = { pico8: 32, tic80: 85 };

describe.each(TARGETS)('on %s', (target) => {
  /** Each piece of code is another run on the same saved data. */
  function play(...runs: string[]) {
    const host = new MemoryHost();
    const rigs = runs.map((code) => new Rig(target, 'save', OPENING[target] + code, host).play(2));
    return rigs[0].lines.join(', ');
  }

  test('values outlive the run, whatever order they are asked for in', () => {
    const saving = 'save_set("depth",-12.25) save_set("zero",0) save_set("music",false) save_set("won",true)';
    const reading =
      'say(save_get("new",7),save_get("won",false),save_get("music",true),save_get("zero",1),save_get("depth"))';
    expect(play(saving, reading)).toBe('7 true false 0 -12.25');
  });

  test('a whole number prints as one', () => {
    expect(play('save_set("n",32000) say("n="..save_get("n"))')).toBe('n=32000');
  });

  test('only a better value is a record', () => {
    const code = `
      say(save_best("score",0),save_best("score",5),save_best("score",5),save_best("score",4),save_get("score"))
      say(save_best("time",9,true),save_best("time",12,true),save_best("time",8,true),save_get("time"))`;
    expect(play(code)).toBe('true true false false 5, true false true 8');
  });

  test('similar names keep apart until the room is full, and then the name is given', () => {
    const fill = `for i=1,${ROOM[target]} do save_set("level"..i,i) end`;
    const count = `n=0 for i=1,${ROOM[target]} do if save_get("level"..i)==i then n=n+1 end end say(n,save_get("more",0))`;
    expect(play(fill, fill, count)).toBe(`${ROOM[target]} 0`);
    expect(() => play(fill, 'save_set("more",1)')).toThrow('no room to save more');
  });

  test('clearing forgets, and text is refused', () => {
    expect(play('save_set("a",1)', 'save_clear()', 'say(save_get("a"))')).toBe('nil');
    expect(() => play('save_set("hero","ada")')).toThrow('hero is no number or boolean');
  });
});
