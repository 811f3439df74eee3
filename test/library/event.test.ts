import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';

const CLOCK = `
now=0 function frame() now=now+1 event_update() end
function hear(name) return event_on(name,function(value) say(name,value,now) end) end
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string, frames = 1) => run(target, 'event', CLOCK + code, frames).join(', ');

  test('handlers get every argument, oldest first, until they are cancelled', () => {
    const code = `
      local first=event_on("hit",say) event_on("hit",function() say("once") event_emit("hit","again") end,true)
      event_emit("hit",1,nil,3) event_cancel(first) event_emit("hit",2) event_emit("unheard")`;
    expect(play(code)).toBe('1 nil 3, once, again');
  });

  test('a handler that is added during an event hears only the next', () => {
    const code = 'event_on("a",function() hear("a") end,true) event_emit("a",1) event_emit("a",2)';
    expect(play(code)).toBe('a 2 0');
  });

  test('a verb goes to the object, or else to the general answer', () => {
    const code = `
      local door={name="door",verbs={open=function(self,tool) say(self.name,tool) end}}
      event_on("eat",function(thing) say("not the",thing.name) end)
      say(event_do("open",door,"key")) say(event_do("eat",door)) say(event_do("open",{}))`;
    expect(play(code)).toBe('door key, true, not the door, false, false');
  });

  test('chains and delays keep their times', () => {
    const code = 'hear("a") hear("b") event_chain({"a",2,"b",say,1,2,"a"},7) event_later(4,"b",8)';
    expect(play(code, 9)).toBe('a 7 0, b 7 2, 7, b 8 4, a 7 5');
  });

  test('a chain can be cancelled, and clearing keeps the handlers', () => {
    const code = `
      hear("a") event_cancel(event_later(1,"a",1)) event_later(5,"a",2)
      event_chain({2,event_clear,"a"},3) event_chain({1,function() event_later(1,"a",4) end})
      function after() event_emit("a",5) end local tick=frame
      function frame() tick() if now==8 then after() end end`;
    expect(play(code, 8)).toBe('a 5 8');
  });

  test('map tiles become events, within the given cells, and are blanked only if asked', () => {
    const code = `
      mset(2,1,3) mset(4,2,3) mset(5,2,3) mset(3,1,9)
      event_on("coin",function(at) say(at.x,at.y,at.tile) end)
      event_from_map({[3]="coin"},2,1,1,1) event_from_map({[3]="coin"},2,1,3,2,1)
      say(mget(2,1),mget(3,1),mget(5,2))`;
    expect(play(code)).toBe('16 8 3, 16 8 3, 32 16 3, 1 9 3');
  });

  test('rows become events, and playing does not change them', () => {
    const code = `
      local level={{type="door",x=8},{type="unknown"}}
      event_on("door",function(door) say(door.x) door.x=99 end)
      event_from_table(level) event_from_table(level)`;
    expect(play(code)).toBe('8, 8');
  });
});
