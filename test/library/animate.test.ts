import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';

/** `film(n)` says the sprite after each of n updates, with `!` where a sequence ended. */
const FILM = `
actor={}
function film(frames,speed)
 local line=""
 for _=1,frames do
  local ended=animate_update(actor,speed)
  line=line..actor.sprite..(ended and "!" or "")
 end
 say(line)
end
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string) => run(target, 'animate', FILM + code);

  test('a sequence starts on its first sprite and loops', () => {
    expect(play('animate_play(actor,{1,2,3,delay=2}) say(actor.sprite) film(8)')).toEqual(['1', '122331!12']);
  });

  test('once stays on the last sprite, and ends one time', () => {
    expect(play('animate_play(actor,{1,2,delay=2,once=true}) film(8)')).toEqual(['1222!2222']);
  });

  test('each sprite may have its own delay, and one sequence leads into another', () => {
    expect(play('animate_play(actor,{1,2,delay={1,3},after={8,9,delay=1}}) film(6)')).toEqual(['2228!98!']);
  });

  test('playing the same sequence again restarts it only if asked', () => {
    const code = `local walk={1,2,3,delay=1}
      animate_play(actor,walk) film(1) animate_play(actor,walk) film(1) animate_play(actor,walk,true) film(1)`;
    expect(play(code)).toEqual(['2', '3', '2']);
  });

  test('speed slows, stops and skips', () => {
    expect(play('animate_play(actor,{1,2,3,4,5,delay=1}) film(4,0.5) film(2,0) film(2,2)')).toEqual([
      '1223',
      '33',
      '52!',
    ]);
  });

  test('an actor without a sequence is left alone', () => {
    expect(play('say(animate_update(actor),actor.sprite)')).toEqual(['false nil']);
  });

  test('a delay of 0 is an error, not an endless loop', () => {
    expect(() => play('animate_play(actor,{1,2,delay=0}) film(1)')).toThrow('each sprite needs a delay above 0');
  });

  test('a loop can be read off a frame count', () => {
    expect(play('for _,n in ipairs{0,5,6,17,18,-1} do say(animate_at({7,8,9},n)) end').join('')).toBe('778979');
  });
});
