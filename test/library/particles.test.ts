import { describe, expect, test } from 'vitest';
import { Rig, run, TARGETS } from './rig';

const HELPERS = `
function age(frames) for _=1,frames do particles_update() end end
function count() local n=0 particles_draw(function() n=n+1 end) say(n) end
still={colors={7},speed=0,life=1000}
`;

describe.each(TARGETS)('on %s', (target) => {
  const play = (code: string) => run(target, 'particles', HELPERS + code, 5);
  const numbers = (code: string) => play(code).map((line) => line.split(' ').map(Number));

  test('a burst flies every way, no faster than its speed', () => {
    const bits = numbers('particles_burst({colors={7},speed=4},0,0,100) age(1) particles_draw(say)');
    expect(bits).toHaveLength(100);
    expect(Math.max(...bits.map(([x, y]) => Math.hypot(x, y)))).toBeCloseTo(4, 0);
    for (const quadrant of [0, 1, 2, 3]) {
      expect(bits.filter(([x, y]) => +(x > 0) + 2 * +(y > 0) === quadrant).length).toBeGreaterThan(14);
    }
  });

  test('spread scatters where they start', () => {
    const reach = numbers('particles_burst({colors={7},spread=9},0,0,50) particles_draw(say)').map(([x, y]) =>
      Math.hypot(x, y),
    );
    expect(Math.max(...reach)).toBeCloseTo(8.7, 0);
  });

  test('drift, drag and gravity act in each frame', () => {
    const code = 'particles_burst({colors={7},speed=0,dx=8,drag=0.5,gravity=1},10,10,1) age(2) particles_draw(say)';
    expect(play(code)).toEqual(['16 12.5 0 7']);
  });

  test('a particle goes through its colours, shrinks and dies', () => {
    const code = `particles_burst({colors={7,10,9},life=20,size=4},0,0,1)
      for _=1,30 do particles_draw(say) age(1) end`;
    const frames = numbers(code);
    expect([...new Set(frames.map(([, , , color]) => color))]).toEqual([7, 10, 9]);
    expect(frames[0][2]).toBe(4);
    expect(frames.at(-1)![2]).toBeLessThan(0.5);
    expect(frames.length).toBeLessThanOrEqual(20);
  });

  test('an emitter follows its source, at a fractional rate, until it is stopped', () => {
    const code = `local ship={x=0,y=5}
      local trail=particles_emitter(still,ship,0.5)
      for x=1,4 do ship.x=x age(1) end
      trail.frames=0 age(9) particles_draw(say)`;
    expect(play(code)).toEqual(['2 5 0 7', '4 5 0 7']);
  });

  test('an emitter can run out; the limit holds; clearing removes all', () => {
    const code = `particles_emitter(still,{x=0,y=0},2.5,4) age(9) count()
      particles_limit=15 particles_emitter(still,{x=0,y=0},9) age(2) count()
      particles_clear() age(1) count()`;
    expect(play(code)).toEqual(['10', '15', '0']);
  });

  test("the console's own circle draws them", () => {
    const circle = { pico8: 'circfill', tic80: 'circ' }[target];
    const code = `cls(0) particles_burst({colors={9},size=2},20,30,1) particles_draw(${circle})`;
    const { screen } = new Rig(target, 'particles', code).play();
    expect(screen[30].slice(17, 24)).toEqual([0, 9, 9, 9, 9, 9, 0]);
  });
});

test('both consoles make the same burst', () => {
  const code = 'particles_burst({colors={7},spread=64},0,0,20) particles_draw(function(x,y) say(x-x%1,y-y%1) end)';
  expect(run('pico8', 'particles', code)).toEqual(run('tic80', 'particles', code));
});
