import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';

describe.each(TARGETS)('on %s', (target) => {
  /** `now` is the number of the update that is under way. */
  const play = (code: string, frames: number) =>
    run(target, 'timer', `now=0 function frame() now=now+1 timer_update() end\n${code}`, frames);

  test('after fires once, and every keeps a fractional beat', () => {
    expect(play('timer_after(3,function() say(now) end)', 9)).toEqual(['3']);
    expect(play('timer_every(2.5,function() say(now) end)', 10)).toEqual(['3', '5', '8', '10']);
  });

  test('a timer that another starts counts from the next frame', () => {
    expect(play('timer_after(2,function() timer_after(1,function() say(now) end) end)', 5)).toEqual(['3']);
  });

  test('pausing holds the count, and cancelling ends it', () => {
    const code = `
      local beat=timer_every(2,function(self) say(now) if now>=9 then timer_cancel(self) end end)
      timer_after(3,function() timer_pause(beat) end)
      timer_after(6,function() timer_pause(beat,false) end)`;
    expect(play(code, 20)).toEqual(['2', '7', '9']);
  });

  test('clearing from an action stops those due in the same frame, but not later ones', () => {
    const code = `
      timer_after(2,function() timer_clear() timer_after(2,function() say("new",now) end) end)
      timer_after(2,function() say("old") end)`;
    expect(play(code, 6)).toEqual(['new 4']);
  });

  test('a tween eases every field, and lands on the goal before it finishes', () => {
    const code = `
      local box={x=0,y=-30000}
      timer_tween(box,{x=16,y=30000},4,timer_ease_in,function() say("end",box.x,box.y) end)
      timer_every(1,function() say(box.x,box.y) end)`;
    expect(play(code, 5)).toEqual(['1 -26250', '4 -15000', '9 3750', 'end 16 30000', '16 30000', '16 30000']);
  });

  test('a tween is even without an easing, and immediate without frames', () => {
    const code =
      'a,b={x=2},{x=2} timer_tween(a,{x=10},4) timer_tween(b,{x=10},0) timer_after(1,function() say(a.x,b.x) end)';
    expect(play(code, 1)).toEqual(['4 10']);
  });

  test('each easing goes from 0 to 1 its own way', () => {
    const code = `
      for _,ease in ipairs({timer_ease_in,timer_ease_out,timer_ease_both,timer_ease_back}) do
       say(ease(0),ease(0.25),ease(0.75),ease(1))
      end`;
    expect(play(code, 1)).toEqual(['0 0.06 0.56 1', '0 0.44 0.94 1', '0 0.16 0.84 1', '0 0.86 1.08 1']);
  });

  test('a script starts at once, and waits for frames, a timer and a condition', () => {
    const code = `
      local script=timer_run(function()
       say(now) timer_wait(3)
       say(now) timer_wait(timer_after(2,function() end))
       say(now) timer_wait(function() return now==9 end)
       say(now)
      end)
      timer_after(12,function() say(script.done) end)`;
    // The script is older than the timer that it waits for, so it sees the end a frame later.
    expect(play(code, 12)).toEqual(['0', '3', '6', '9', 'true']);
  });

  test('an error in a script is not swallowed', () => {
    expect(() => play('timer_run(function() timer_wait(1) assert(false,"boom") end)', 2)).toThrow('boom');
  });
});
