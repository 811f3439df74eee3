import { expect, test } from 'vitest';
import type { StepKind } from '../../../../core/machine/debuggee';
import { start } from '../../consoles/pico8/machine/play';

const CART = '/game/cart.p8';

function stoppedAt(line: number, ...lines: string[]) {
  const { machine, next } = start(lines.join('\n'), { debug: true });
  const { debuggee } = machine;
  debuggee.setBreakpoints(CART, [line]);
  const proceed = () => {
    while (next().kind === 'frame');
    return debuggee.stack().at(0)?.place?.line;
  };
  proceed();
  debuggee.setBreakpoints(CART, []);
  const scope = (index: number, frame = 1) =>
    debuggee.variables(debuggee.scopes(frame)[index].reference).map(({ name, value }) => `${name}=${value}`);
  const steps = (...kinds: StepKind[]) => kinds.map((kind) => (debuggee.step(kind), proceed()));
  return { debuggee, scope, steps };
}

const GAME = [
  'function add2(n)',
  ' return n+2',
  'end',
  'function _update()',
  ' x=add2(1)',
  ' y=2',
  'end',
  'function _draw()',
  ' cls()',
  'end',
];

test('steps go over, into and out of calls, and on to the next callback', () => {
  expect(stoppedAt(8, ...GAME).steps('over', 'over', 'over', 'over', 'over', 'in', 'out', 'out')).toEqual([
    9, 10, 12, 13, 8, 5, 9, 12,
  ]);
});

test('a step over a yield stays in the coroutine, whose stack leads to its resumer', () => {
  const { debuggee, steps } = stoppedAt(
    5,
    'function walk()',
    ' yield()',
    ' x=1',
    'end',
    'c=cocreate(walk)',
    'function _update() coresume(c) end',
  );
  expect(debuggee.stack().map(({ name }) => name)).toEqual(['walk', 'resumed by', '_update']);
  expect(steps('over', 'out')).toEqual([6, 9]);
});

test('a breakpoint moves down to code, and stops inside a function on one line', () => {
  const { machine, next } = start('-- note\n\nfunction f() x=1 end\nf()', { debug: true });
  expect(machine.debuggee.setBreakpoints(CART, [4, 99])).toEqual([{ file: CART, line: 6, column: 1 }, undefined]);
  expect([next().kind, next().kind, machine.debuggee.stack()[0].name, next().kind]).toEqual([
    'stopped',
    'stopped',
    'f',
    'ended',
  ]);
});

test('scopes show what is visible, and only the globals of the cart', () => {
  const { scope } = stoppedAt(
    7,
    'local up="♥" hero={1,2,x=.5,t={}}',
    'function f(a,...)',
    ' local a=a+1 do local gone end',
    ' printh(up) local later',
    'end f(1,true)',
  );
  expect([scope(0), scope(1), scope(2)]).toEqual([
    ['a=2', '...[1]=true'],
    ['up="♥"'],
    ['hero={1, 2, x=0.5, t={…}}', 'f=function(a, ...)'],
  ]);
});
