import { describe, expect, test } from 'vitest';
import { ramId } from '../../../../core/machine/debugger/data-breakpoints';
import { debugging, finish } from './rig';

const GAME = [
  'n=0 hero={x=0}',
  'function hero:move(d)',
  ' self.x+=d',
  'end',
  'function _update()',
  ' n+=1 m=n*2',
  ' if (n%10==0) hero:move(n)',
  'end',
];

describe('in code', () => {
  test('a breakpoint moves down to code, and stops inside a function on one line', () => {
    const { debug, path, proceed, debuggee } = debugging(['-- note', '', 'function f() x=1 end', 'f()']);
    const states = debug.breakpoints.setInFile(path, [{ line: 4 }, { line: 99 }]);
    expect(states).toMatchObject([{ isBound: true, place: { line: 6, column: 1 } }, { isBound: false }]);
    expect([proceed().kind, proceed().kind, debuggee.stack()[0].name, proceed().kind]).toEqual([
      'stopped',
      'stopped',
      'f',
      'ended',
    ]);
  });

  test.each([
    [{ condition: 'n>4' }, ['5', '6']],
    [{ hitCondition: '%3' }, ['2', '5']],
    [{ condition: 'n%2==1', hitCondition: '>=2' }, ['3', '5']],
    [{ column: 8 }, ['1', '2']],
  ])('%j', (options, seen) => {
    const { debug, path, proceed, value } = debugging(GAME);
    debug.breakpoints.setInFile(path, [{ line: 9, ...options }]);
    expect(seen.map(() => (proceed(), value('n')))).toEqual(seen);
  });

  test('one in a module still stops after many reloads of the cart', () => {
    const code = (n: number) => ['require "part"', `function TIC() step(${n}) end`];
    const files = { '/game/part.lua': 'function step(n)\n last=n\nend\n' };
    const game = debugging(code(0), { console: 'tic80', files });
    game.frames(1);
    for (let n = 1; n <= 70; n++) game.reload(code(n));
    game.debug.breakpoints.setInFile('/game/part.lua', [{ line: 2 }]);
    expect([game.proceed().kind, game.value('n')]).toEqual(['stopped', '70']);
  });

  test('a logpoint does not stop, and a condition that fails does', () => {
    const { debug, path, proceed, logs } = debugging(GAME);
    debug.breakpoints.setInFile(path, [
      { line: 6, logMessage: '{"d"}={d} {self} {d.y}' },
      { line: 10, condition: 'n==21 and m.x' },
    ]);
    expect(proceed()).toMatchObject({ reason: 'breakpoint' });
    expect(logs).toEqual([
      "d=10 {x=0, move=function} <attempt to index upvalue 'd' (a number value)>",
      expect.stringContaining('d=20 {x=10'),
      "The condition n==21 and m.x failed: attempt to index global 'm' (a number value)",
    ]);
  });

  test('a condition with a call leaves the game as it would have been', () => {
    const code = ['function _update()', ' r=rnd()', 'end'];
    const [plain, watched] = [debugging(code), debugging(code)];
    watched.debug.breakpoints.setInFile(watched.path, [{ line: 5, condition: 'rnd()>1' }]);
    for (const game of [plain, watched]) game.frames(5);
    expect(watched.value('r')).toBe(plain.value('r'));
  });

  test.each(['move', 'hero:move'])('on the function %s', (name) => {
    const { debug, proceed, line } = debugging(GAME);
    expect(debug.breakpoints.setOnFunctions([{ name }, { name: 'ove' }]).map(({ isBound }) => isBound)).toEqual([
      true,
      false,
    ]);
    expect([proceed(), line()]).toMatchObject([{ reason: 'function breakpoint' }, 6]);
  });
});

describe('on data', () => {
  const watching = (game: ReturnType<typeof debugging>, text: string) =>
    game.debug.dataBreakpoints.set([{ dataId: game.debug.dataBreakpoints.idOf(game.debuggee.watch(text)!) }]);

  test('a global stops on the line that wrote it, not in the function that gave the value', () => {
    const game = debugging(['function f()', ' return 2', 'end', 'function _update()', ' y=1', ' x=f()', 'end']);
    watching(game, 'x');
    expect([game.proceed(), game.line(), game.value('x')]).toMatchObject([
      { reason: 'data breakpoint', label: 'x' },
      9,
      '2',
    ]);
  });

  test('a field, forwards and backwards, in a table that the replay makes anew', () => {
    const game = debugging(GAME);
    game.frames(25);
    watching(game, 'hero.x');
    const seen = () => [game.line(), game.value('hero and hero.x')];
    expect([0, 1].map(() => (finish(game.debug.reverseContinue()), seen()))).toEqual([
      [6, '30'],
      [6, '10'],
    ]);
    game.proceed();
    expect(seen()).toEqual([6, '30']);
  });

  test.each(['memcpy(0x6040,0x5f00,8)', 'rectfill(0,0,9,9,7)'])('RAM, written by %s', (call) => {
    const game = debugging(['function _draw()', ' poke(0x6000,1)', ` ${call}`, 'end']);
    game.debug.dataBreakpoints.set([{ dataId: ramId(0x6041, 2) }]);
    expect([game.proceed(), game.line()]).toMatchObject([{ label: 'RAM 0x6041..0x6042' }, 6]);
  });

  test('what the console writes between frames is not blamed on the cart', () => {
    const game = debugging(['function TIC() cls() end'], { console: 'tic80' });
    game.debug.dataBreakpoints.set([{ dataId: ramId(0xff80, 1) }]);
    game.frames(2);
    expect(game.proceed(2, { buttons: [1] }).kind).toBe('frame');
  });
});
