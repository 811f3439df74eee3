import { describe, expect, test } from 'vitest';
import { pixelHistory } from '../../../../core/machine/debugger/pixel-history';
import { profile, type ProfileNode, startOfLastSecond } from '../../../../core/machine/debugger/profiler';
import { debugging, finish } from './rig';

describe('pixel history', () => {
  const calls = (game: ReturnType<typeof debugging>, x: number, y: number) => {
    const history = finish(pixelHistory(game.debug.timeline, x, y));
    return [
      history.frame,
      ...history.calls.map(({ call, color, stack }) => `${call} ${color} ${stack.map(({ place }) => place?.line)}`),
    ];
  };

  test('lists the calls that touched it, those that left its colour alone too, and changes nothing', () => {
    const game = debugging([
      'function dot() pset(5,5,8) end',
      'function _draw()',
      ' cls()',
      ' circ(5,5,3,7)',
      ' dot()',
      ' dot()',
      ' printh(pget(5,5))',
      'end',
    ]);
    game.frames(30);
    const before = game.debug.timeline.now;
    expect(calls(game, 5, 5)).toEqual([30, 'cls() 0 6', 'pset(5, 5, 8) 8 4,8', 'pset(5, 5, 8) 8 4,9']);
    expect([game.debug.timeline.now, game.host.lines.length]).toEqual([before, 30]);
    game.runTo(8);
    expect(calls(game, 8, 5)).toEqual([31, 'cls() 0 6', 'circ(5, 5, 3, 7) 7 7']);
    expect(game.steps('over')).toEqual([9]);
  });

  test('on TIC-80', () => {
    const game = debugging(['function TIC()', ' rect(0,0,9,9,0)', ' pix(3,3)', ' line(0,0,9,9,2)', 'end'], {
      console: 'tic80',
    });
    game.frames(1);
    expect(calls(game, 3, 3)).toEqual([1, 'rect(0, 0, 9, 9, 0) 0 5', 'line(0, 0, 9, 9, 2) 2 7']);
  });
});

describe('the profiler', () => {
  const costOf = (node: ProfileNode): number =>
    [...node.lines.map(({ cost }) => cost), ...node.children.map(costOf)].reduce((a, b) => a + b);

  test("bills cycles to lines and call paths, and they add up to the frame's", () => {
    const game = debugging([
      'function color()',
      ' return 1',
      'end',
      'function _draw()',
      ' cls(color())',
      ' for i=1,50 do x=i end',
      'end',
    ]);
    game.frames(40);
    const { roots, ...rest } = finish(profile(game.debug.timeline, 11, 20, () => 0));
    expect(rest).toMatchObject({ unit: 'cycles', firstFrame: 11, lastFrame: 20 });
    expect(roots).toMatchObject([{ name: '_draw', children: [{ name: 'color', lines: [{ line: 5, hits: 10 }] }] }]);
    expect(roots[0].lines[0].cost / 10).toBeGreaterThanOrEqual(2048);
    expect(costOf(roots[0].children[0]) / 10).toBeLessThan(10);
    expect(costOf(roots[0]) / 10 / rest.frameBudget / game.machine.cpu!).toBeCloseTo(1, 1);
    expect(game.machine.frame).toBe(40);
  });

  test('looks back no further than a reload, until the run goes back before it', () => {
    const game = debugging(['function _draw() cls() end']);
    const start = () => startOfLastSecond(game.debug.timeline, game.machine.frame);
    game.frames(40);
    expect(start()).toBe(11);
    game.reload(['', 'function _draw() cls(1) end']);
    expect(start).toThrow('No frame has been played since');
    game.frames(5);
    expect(start()).toBe(41);
    finish(game.debug.seek(35));
    expect(start()).toBe(6);
  });

  test('reads a clock where the console has no cycles', () => {
    const game = debugging(['function TIC()', ' for i=1,9 do x=i end', ' y=1', 'end'], { console: 'tic80' });
    game.frames(3);
    let ticks = 0;
    const { unit, roots } = finish(profile(game.debug.timeline, 2, 3, () => ticks++));
    expect([unit, roots[0].lines[0].cost > 9 * roots[0].lines[1].cost]).toEqual(['milliseconds', true]);
  });
});
