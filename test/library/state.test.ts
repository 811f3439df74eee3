import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';

const LOUD = `
function loud(name,fields)
 fields=fields or {}
 for _,call in ipairs({"enter","update","leave","resume"}) do
  fields[call]=fields[call] or function(_,value) say(call.." "..name..(value and " "..value or "")) end
 end
 fields.draw=function() say("draw",name) end
 return fields
end
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string) => run(target, 'state', LOUD + code).join(', ');

  test('a state is left after its timeout, for a named or a chosen one', () => {
    const code = `
      m={goal="c",states={a=loud("a",{timeout=2,next="b"}),b={timeout=1,next=function(self) return self.goal end},c={}}}
      state_go(m,"a",7)
      for i=1,5 do state_update(m) end say(m.state,m.state_age)`;
    expect(play(code)).toBe('enter a 7, update a, update a, leave a, c 2');
  });

  test('a change made by update wins over the timeout', () => {
    const code = `
      m={states={a={timeout=1,next="b",update=function(self) state_go(self,"c") end},b={},c={}}}
      state_go(m,"a") state_update(m) say(m.state)`;
    expect(play(code)).toBe('c');
  });

  test('machines that share states keep their own place', () => {
    const code = `
      local states={a={timeout=1,next="b"},b={}} local m,n={states=states},{states=states}
      state_go(m,"a") state_go(n,"a") state_update(m) say(m.state,n.state)`;
    expect(play(code)).toBe('b a');
  });

  test('a misspelt state is named', () => {
    expect(() => play('state_go({states={}},"jmup")')).toThrow('no state jmup');
  });

  test('only the top scene runs, and an overlay shows the one below', () => {
    const code = `
      state_update_scenes() state_draw_scenes()
      state_push(loud("map")) state_push(loud("game"),1) state_push(loud("pause",{overlay=true}))
      state_update_scenes() state_draw_scenes() state_pop(2) state_draw_scenes()`;
    expect(play(code)).toBe(
      'enter map, enter game 1, enter pause, update pause, draw game, draw pause, leave pause, resume game 2, draw game',
    );
  });

  test('a switch covers the screen, changes all scenes halfway, and uncovers it', () => {
    const code = `
      state_push({}) state_push(loud("a")) state_switch(loud("b"),4,9)
      for i=1,5 do state_update_scenes() say(state_cover()) end state_pop() say(state_scene())`;
    expect(play(code)).toBe(
      'enter a, 0.5, leave a, enter b 9, update b, 1, update b, 0.5, update b, 0, update b, 0, leave b, nil',
    );
  });

  test('an immediate switch calls off one that is waiting', () => {
    const code =
      'state_switch(loud("late"),4) state_switch({}) for i=1,5 do state_update_scenes() end say(state_cover())';
    expect(play(code)).toBe('0');
  });
});
