import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';

const LOUD = `
loud={}
function loud:update() say("update",self.name) end
function loud:draw() say(self.name) end
function loud:destroyed() say("gone",self.name) end
function make(name,fields,parent)
 fields=fields or {} fields.name=name
 return object_spawn(loud,fields,parent)
end
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string) => run(target, 'object', LOUD + code).join(', ');

  test('an object has its own fields, then those of its kind, and init sees both', () => {
    const code =
      'bat={hp=2,x=0,init=function(self) say(self.hp,self.x) end} object_spawn(bat,{x=5}).hp=9 object_spawn(bat)';
    expect(play(code)).toBe('2 5, 2 0');
  });

  test('drawing goes by z, then by age, with children after their parent', () => {
    const code = `
      local a=make("a",{z=1}) make("b") make("c",{z=-1}) make("d") make("e",{z=2})
      make("a2",{z=9},a) make("a1",{},a) object_draw()
      a.z=-2 object_draw()`;
    expect(play(code)).toBe('c, b, d, a, a1, a2, e, a, a1, a2, c, b, d, e');
  });

  test('destroying takes the children too, and tells each once', () => {
    const code =
      'local a=make("a") make("kid",{},a) make("b") object_destroy(a) object_destroy(a) object_draw() say(a.dead)';
    expect(play(code)).toBe('gone kid, gone a, b, true');
  });

  test('an update may destroy and spawn without upsetting the others', () => {
    const code = `
      make("a",{update=function(self) object_destroy(self) object_destroy(b) make("new") end})
      b=make("b") make("c") object_update() object_update()`;
    expect(play(code)).toBe('gone a, gone b, update c, update c, update new');
  });

  test('an inactive branch is neither updated nor drawn, but can be found', () => {
    const code = `
      local a=make("a",{active=false}) make("kid",{},a) object_update() object_draw()
      say(#object_find()) a.active=true object_update()`;
    expect(play(code)).toBe('2, update a, update kid');
  });

  test('find goes by tag, at any depth or below one parent, and skips the dead', () => {
    const code = `
      local foe={tags={foe=true}}
      local a=object_spawn(foe) object_spawn(foe,{},object_spawn({},{},a)) local c=object_spawn(foe)
      say(#object_find("foe"),#object_find("foe",a),#object_find("loot"),#object_find())
      object_destroy(c) say(#object_find("foe")) make("b") object_clear() say(#object_find())`;
    expect(play(code)).toBe('3 1 0 4, 2, 0');
  });

  test('life counts updates, for each object by itself', () => {
    expect(play('loud.life=2 make("a") for i=1,4 do object_update() end say(loud.life)')).toBe(
      'update a, update a, gone a, 2',
    );
  });

  test('out of view, an object is destroyed, sleeps or goes on, as it asks', () => {
    const code = `
      make("shot",{x=5,y=-1,offscreen="destroy"}) make("near",{x=100,y=100,offscreen="destroy"})
      make("foe",{x=150,y=5,offscreen="sleep"}) make("boss",{x=999,y=0})
      object_update(0,0,100,100) say("scroll") object_update(101,0,201,100)`;
    expect(play(code)).toBe('gone shot, update near, update boss, scroll, gone near, update foe, update boss');
  });

  test('getters and setters stand in for fields', () => {
    const code = `
      local box=object_spawn({w=8,
       get={right=function(self) return self.x+self.w end},
       set={right=function(self,edge) self.x=edge-self.w end},
      },{x=2})
      say(box.right) box.right=20 box.w=1 say(box.x,box.right,box.other)`;
    expect(play(code)).toBe('10, 12 13 nil');
  });
});
