import { describe, expect, test } from 'vitest';
import { pixelHistory } from '../../../core/machine/debugger/pixel-history';
import { profile, type ProfileNode } from '../../../core/machine/debugger/profiler';
import { finish } from '../machine/debugger/rig';
import { jsCart } from './running';

const SHAPES = `class Shape {
  constructor(size) {
    this.size = size
  }
  get area() {
    return this.size ** 2
  }
}
class Box extends Shape {
  constructor(size) {
    super(size + 1)
  }
  draw() {
    rect(0, 0, this.area, 9, 5)
  }
}
async function later(text) {
  await null
  trace(text)
}
function TIC() {
  [1, 2].map((n) =>
    new Box(n)).forEach(function show(box) {
    box.draw()
  })
  map(0, 0, 1, 1, 8, 8, -1, 1, (tile, x) => {
    return tile + 1
  })
  later("done")
}`;

describe('a breakpoint', () => {
  test.each([
    ['a constructor', 6, 'size', '2', [6, 14, 26, 25]],
    ['a getter', 9, 'this.size', '2', [9, 17, 27, 25]],
    ['a method', 17, 'this.area', '4', [17, 27, 25]],
    ['an arrow without braces', 26, 'n', '1', [26, 25]],
    ["a built-in's callback", 30, 'x', '0', [30, 29]],
    ['an async function after await', 22, 'text', '"done"', [22]],
  ])('stops in %s', (_, line, expression, value, stack) => {
    const game = jsCart(SHAPES);
    game.runTo(line);
    expect(game.value(expression)).toBe(value);
    expect(game.debuggee.stack().map(({ place }) => place?.line)).toEqual(stack);
    game.frames(2);
    expect(game.host.lines).toEqual(['done', 'done']);
  });
});

test('a pixel leads to the calls that drew it', () => {
  const game = jsCart(SHAPES);
  game.frames(2);
  const { calls } = finish(pixelHistory(game.debug.timeline, 6, 1));
  expect(calls.map(({ call, stack }) => `${call} ${stack[0].place?.line}`)).toEqual(['rect(0, 0, 9, 9, 5) 17']);
});

test('the profiler bills each function under its caller', () => {
  const game = jsCart('function slow() {\n  for (let i = 0; i < 9; i++) x = i\n}\nfunction TIC() {\n  slow()\n}');
  game.frames(3);
  let clock = 0;
  const { roots } = finish(profile(game.debug.timeline, 2, 3, () => clock++));
  const paths = (node: ProfileNode): string[] => [
    node.name,
    ...node.children.flatMap(paths).map((it) => `${node.name}>${it}`),
  ];
  expect(roots.flatMap(paths)).toEqual(['TIC', 'TIC>slow']);
});

describe('hot reload', () => {
  const game = (step: number, more = '') => `const SPEED = ${step}
    let count = 0
    class Bug { constructor() { this.x = 0 } move() { this.x += ${step} } ${more} }
    const bug = new Bug(), held = { act: () => ${step} }
    function counter() { let n = 0; return () => n += ${step} }
    const next = counter()
    function TIC() { count++; bug.move(); loose = (globalThis.loose ?? 0) + SPEED; trace([count, bug.x, loose, held.act(), next()]) }`;

  function reloaded(debug: boolean) {
    const running = jsCart(game(1), debug);
    running.frames(2);
    const { stale } = running.reload(game(10).split('\n'));
    running.frames(1);
    return [...running.host.lines.slice(1), stale.length];
  }

  test('changes functions and constants wherever they are held, and keeps the state', () => {
    expect(reloaded(true)).toEqual(['2,2,2,1,2', '3,12,12,10,12', 0]);
  });

  test('without the debugger, says that a closure which exists already keeps its code', () => {
    expect(reloaded(false)).toEqual(['2,2,2,1,2', '3,12,12,10,3', 1]);
  });

  test('gives old objects a new method', () => {
    const running = jsCart(game(1));
    running.frames(2);
    running.reload(game(1, 'twice() { return 2 * this.x }').split('\n'));
    expect(running.value('bug.twice()')).toBe('4');
  });

  test('leaves the old code running after a syntax error', () => {
    const running = jsCart(game(1));
    running.frames(1);
    expect(() => running.reload(['', 'function ('])).toThrow(/cart\.js:5: /);
    running.frames(1);
    expect(running.host.lines.at(-1)).toBe('2,2,2,1,2');
  });
});
