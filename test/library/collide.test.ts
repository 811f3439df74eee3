import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';
import { tileMap } from './tile-map';

/** `go(n)` moves the body for n frames, and `where()` says its place and whether it stands. */
const BODY = `
function body(x,y,dx,dy) b={x=x,y=y,w=6,h=8,dx=dx,dy=dy} end
function go(frames) for _=1,frames do collide_move(b) end end
function where() say(b.x,b.y,b.grounded==true) end
`;

describe.each(TARGETS)('on %s', (target) => {
  const onMap = (rows: string[], code: string) => run(target, 'collide', tileMap(...rows) + BODY + code);

  test.each([
    ['overlapping boxes', '{x=0,y=0,w=8,h=8}', '{x=7,y=7,w=8,h=8}', true],
    ['boxes side by side', '{x=0,y=0,w=8,h=8}', '{x=8,y=0,w=8,h=8}', false],
    ['a box inside a box', '{x=0,y=0,w=80,h=80}', '{x=30,y=30,w=2,h=2}', true],
    ['overlapping circles', '{x=0,y=0,r=3}', '{x=3,y=3,r=2}', true],
    ['circles whose boxes overlap', '{x=0,y=0,r=3}', '{x=4,y=4,r=2}', false],
    ['circles with one centre', '{x=5,y=5,r=3}', '{x=5,y=5,r=1}', true],
    ['a circle at the side of a box', '{x=0,y=0,w=8,h=8}', '{x=11,y=4,r=4}', true],
    ['a circle off the corner of a box', '{x=0,y=0,w=8,h=8}', '{x=11,y=11,r=4}', false],
    ['a circle inside a box', '{x=0,y=0,w=80,h=80}', '{x=40,y=40,r=1}', true],
    ['small circles 256 apart', '{x=0,y=0,r=4}', '{x=256,y=256,r=4}', false],
    ['large circles apart', '{x=0,y=0,r=200}', '{x=300,y=300,r=200}', false],
    ['large circles together', '{x=0,y=0,r=200}', '{x=250,y=250,r=200}', true],
  ])('touching: %s', (_, a, b, touch) => {
    const code = `say(collide_touch(${a},${b}),collide_touch(${b},${a}))`;
    expect(run(target, 'collide', code)).toEqual([`${touch} ${touch}`]);
  });

  test('enter is called once for each visit, overlap in each frame of it, and neither for the shape itself', () => {
    const code = `
      local a,b={y=0,w=8,h=8},{x=10,y=4,r=2,name="ball"}
      function a:on_enter(other) say("enter",self.x,other.name) end
      function a:on_overlap() say("overlap",self.x) end
      for _,x in ipairs{0,1,2,20,3} do a.x=x collide_with(a,{a,b}) end`;
    expect(run(target, 'collide', code)).toEqual([
      'enter 1 ball',
      'overlap 1',
      'overlap 2',
      'enter 3 ball',
      'overlap 3',
    ]);
  });

  test('a callback may take things off the list', () => {
    const code = `
      local a,coins={x=0,y=0,r=5},{{x=1,y=0,r=1},{x=2,y=0,r=1},{x=3,y=0,r=1}}
      function a:on_enter(coin) say(coin.x) coins[3],coins[2]=nil,nil end
      collide_with(a,coins)`;
    expect(run(target, 'collide', code)).toEqual(['3', '1']);
  });

  test('walls, floor and ceiling stop a body at any speed', () => {
    const room = ['#####', '#   #', '#   #', '#   #', '#####'];
    const code = `for _,v in ipairs{{50,0},{-50,0},{0,50},{0,-50}} do
      body(16,16,v[1],v[2]) go(1) where() assert(b.dx==0 and b.dy==0) end`;
    expect(onMap(room, code)).toEqual(['26 16 false', '8 16 false', '16 24 true', '16 8 false']);
  });

  test('a body larger than a tile cannot pass a post', () => {
    expect(onMap(['', '    #'], 'body(0,0,40,0) b.w,b.h=20,24 go(1) where()')).toEqual(['12 0 false']);
  });

  test('fractions of a pixel add up alike in both directions', () => {
    expect(onMap([], 'body(50,50,0.25,-0.25) go(40) where()')).toEqual(['60 40 false']);
  });

  test('a one-way platform lets a body up and through, holds it, and lets it drop', () => {
    const code = `
      body(8,30,0,-3) go(10) where()
      b.dy=5 go(10) where()
      b.drop,b.dy=true,2 go(1) b.drop=false go(5) where()
      body(0,14,2,0) go(10) where()`;
    expect(onMap(['', '', ' -'], code)).toEqual(['8 0 false', '8 8 true', '8 20 false', '20 14 false']);
  });

  test('a body keeps its speed and its footing over a hill, both ways', () => {
    const hill = ['', '   /#\\', '  /###\\', '##########'];
    const code = `
      body(0,16,0,0) go(1)
      for _,dx in ipairs{2,-2} do
        local top=b.y
        b.dx=dx
        for _=1,32 do go(1) assert(b.grounded) if b.y<top then top=b.y end end
        say(top) where()
      end`;
    expect(onMap(hill, code)).toEqual(['0', '64 16 true', '0', '0 16 true']);
  });

  test('a falling body lands on a slope, and can jump off it', () => {
    const code = 'body(6,0,0,9) go(5) where() b.dx,b.dy=-1,-2 go(2) where()';
    expect(onMap(['', '', ' /', '##'], code)).toEqual(['6 12 true', '4 8 false']);
  });

  test('a ladder leads up from its foot and down from its top, which bears weight', () => {
    const code = `
      function ladder() say(collide_ladder(b,-1),collide_ladder(b,1)) end
      body(9,24,0,-1) ladder()
      while collide_ladder(b,-1) do go(1) end
      b.dy=3 go(1) where() ladder()
      b.drop,b.dy=true,1 go(40) where()
      b.x=20 ladder()`;
    expect(onMap(['', '#T#', ' H', ' H', '####'], code)).toEqual([
      'true false',
      '9 0 true',
      'false true',
      '9 24 true',
      'false false',
    ]);
  });
});
