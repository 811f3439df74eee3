import { describe, expect, test } from 'vitest';
import { run, TARGETS } from './rig';
import { tileMap } from './tile-map';

const SIZE = 12;

/** A fenced field with scattered walls, open at two opposite corners. */
function field(seed: number) {
  const isWall = (x: number, y: number) => {
    if (x % (SIZE - 1) === 0 || y % (SIZE - 1) === 0) return true;
    seed = (seed * 48271) % 0x7fffffff;
    return seed % 100 < 27 && !(x === y && (x === 1 || x === SIZE - 2));
  };
  const span = [...Array(SIZE).keys()];
  return span.map((y) => span.map((x) => (isWall(x, y) ? '#' : ' ')).join(''));
}

/** The fewest steps from corner to corner, by breadth-first search. */
function fewestSteps(rows: string[]) {
  const cells = rows.join('');
  const steps = new Map([[SIZE + 1, 0]]);
  for (const [cell, count] of steps) {
    for (const next of [cell - 1, cell + 1, cell - SIZE, cell + SIZE]) {
      if (cells[next] === ' ' && !steps.has(next)) steps.set(next, count + 1);
    }
  }
  return steps.get((SIZE - 2) * (SIZE + 1));
}

describe.each(TARGETS)('on %s', (target) => {
  const onMap = (rows: string[], code: string) => run(target, 'path', tileMap(...rows) + code, 10);

  test('distance and direction hold for near, far and equal places', () => {
    const code = `for _,to in ipairs{{x=0.3,y=0.4},{x=-300,y=400},{x=0,y=0}} do
      local length,x,y=path_distance({x=0,y=0},to) say(length>9 and length/100 or length,x,y) end`;
    expect(onMap([], code)).toEqual(['0.5 0.6 0.8', '5 -0.6 0.8', '0 0 0']);
  });

  test('a walker visits each waypoint and then reports the end', () => {
    const code = `
      local walker,route={x=0,y=0},{{x=3,y=4},{x=3,y=6}}
      for _=1,4 do local done=path_follow(walker,route,3) say(walker.x,walker.y,done) end`;
    expect(onMap([], code)).toEqual(['1.8 2.4 nil', '3 4 nil', '3 6 nil', '3 6 true']);
  });

  test('a loop goes round, and another route starts at its beginning', () => {
    const code = `
      local walker,route={x=0,y=0},{{x=1,y=0},{x=2,y=0},loop=true}
      for _=1,3 do path_follow(walker,route,9) say(walker.x) end
      path_follow(walker,{{x=5,y=0},{x=6,y=0}},9) say(walker.x)
      say(path_follow(walker,{},1))`;
    expect(onMap([], code)).toEqual(['1', '2', '1', '5', 'true']);
  });

  test('routes are unbroken, clear of walls and as short as can be, or nil', () => {
    const code = `
      local at={x=12,y=12}
      local route=path_find({x=9,y=15},{x=81,y=87})
      for _,place in ipairs(route or {}) do
        assert(path_distance(at,place)==8 and not path_blocked(place.x,place.y))
        at=place
      end
      if route then say(#route,at.x,at.y) else say("none") end`;
    const fields = Array.from({ length: 30 }, (_, seed) => field(seed + 1));
    const expected = fields.map(fewestSteps).map((steps) => (steps ? `${steps} 84 84` : 'none'));
    expect(new Set(expected).size).toBeGreaterThan(2);
    expect(fields.flatMap((rows) => onMap(rows, code))).toEqual(expected);
  });

  test('the same tile is an empty route; a wall, or too long a search, is none', () => {
    const code = `
      local from={x=4,y=4}
      say(#path_find(from,{x=7,y=0}),path_find(from,{x=12,y=12})==nil)
      say(#path_find(from,{x=1020,y=4}),path_find(from,{x=1020,y=4},50)==nil)`;
    expect(onMap(['', ' #'], code)).toEqual(['0 true', '127 true']);
  });

  test('a ray stops before a wall, also between two that meet at a corner', () => {
    const code = `
      function cast(x,y,to_x,to_y) local a,b=path_ray({x=x,y=y},{x=to_x,y=to_y}) say(a and a-a%1,b and b-b%1) end
      cast(2,4,40,4) cast(40,4,2,4) cast(2,4,7,4) cast(2,4,2,4) cast(4.2,4.2,12,12)`;
    expect(onMap([' #', '#'], code)).toEqual(['7 4', '16 4', 'nil nil', 'nil nil', '7 7']);
  });

  test('a game can say what a wall is', () => {
    const code = 'function path_blocked(x) return x>=20 end say(path_ray({x=0,y=0},{x=40,y=0}))';
    expect(onMap([' #'], code)).toEqual(['19 0']);
  });
});
