import { expect, test } from 'vitest';
import { debugging } from '../../machine/debugger/rig';

function stopped() {
  const game = debugging([
    'local up,unused="♥",7 hero={1,2,x=.5,t={}} big={} for i=1,500 do big[i]=i end big.n=1',
    'function wait(n) yield() end co=cocreate(wait) coresume(co,3)',
    'function f(a,...)',
    ' local a=a+1 do local gone end',
    ' printh(up..a) local later',
    'end f(1,true)',
    'function _draw() cls(hero[1]) moved=true end',
  ]);
  game.runTo(8);
  const child = (reference: number, name: string) =>
    game.workbench.variables(reference).find((variable) => variable.name === name)!;
  return { ...game, child };
}

test('scopes show what is visible, and only the globals of the cart', () => {
  const { listed, scope } = stopped();
  expect([listed(scope(0)), listed(scope(1))]).toEqual([['a=2', '...[1]=true'], ['up="♥"']]);
  expect(listed(scope(2)).slice(1)).toEqual([
    'co=coroutine (suspended)',
    'hero={1, 2, x=0.5, t={…}}',
    'f=function(a, ...)',
    'wait=function(n)',
  ]);
  expect(listed(scope(4))).toContain('camera=0, 0');
});

test('a fraction shows its bits, and each entry knows its expression', () => {
  const { child, scope, listed } = stopped();
  const hero = child(scope(2), 'hero').reference;
  expect(child(hero, 'x')).toMatchObject({ value: '0.5 (0x0000.8000)', expression: 'hero.x' });
  expect(listed(hero, { hex: true })[1]).toBe('[2]=0x0002.0000');
});

test('a long list comes in pages', () => {
  const { child, scope, listed } = stopped();
  const { reference, itemCount } = child(scope(2), 'big');
  expect([
    itemCount,
    listed(reference, { filter: 'named' }),
    listed(reference, { filter: 'indexed', start: 498, count: 100 }),
  ]).toEqual([500, ['n=1'], ['[499]=499', '[500]=500']]);
});

test('a suspended coroutine shows its calls and their locals', () => {
  const { child, scope, listed } = stopped();
  const call = child(child(scope(3), '#1').reference, '#0 wait');
  expect([call.value, listed(call.reference)]).toEqual(['cart.p8:5', ['n=3']]);
});

test('expressions see locals, upvalues, varargs and the locals of the file', () => {
  expect(stopped().value('a,up,unused,later,...')).toBe('2, "♥", 7, nil, true');
});

test('statements and set variables change what the cart goes on with, and a watch does not', () => {
  const { workbench, scope, host, proceed, value } = stopped();
  workbench.execute('a+=10 printh"now"', 1);
  workbench.setVariable(scope(1), 'up', '"a"..a');
  workbench.inspect('printh(add(hero,1))', 1);
  proceed(1);
  expect([host.lines, value('#hero')]).toEqual([['now', 'a1212'], '2']);
});

test.each([
  ['1+', 'unexpected symbol'],
  ['hero.t.x.y', "attempt to index field 'x' (a nil value)"],
  ['hero.x=9 while true do end', 'Timed out'],
  ['flip()', 'cannot wait'],
])('%s fails and leaves no trace', (text, message) => {
  const { workbench, value, steps } = stopped();
  expect(() => workbench.execute(text, 1)).toThrow(message);
  expect([value('hero.x*2'), steps('over')]).toEqual(['1', [8]]);
});

test('the drawing callback can be run again without moving the game', () => {
  const { workbench, value, runTo } = stopped();
  runTo(10);
  runTo(10);
  workbench.execute('hero[1]=8');
  const rgba = new Uint8Array(128 * 128 * 4);
  workbench.redraw(rgba);
  expect([[...rgba.slice(0, 3)], value('moved')]).toEqual([[255, 0, 77], 'nil']);
});
