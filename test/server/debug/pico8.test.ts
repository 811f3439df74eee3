import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { openCartText } from '../../../core/consoles/registry';
import { Debugger } from './debugger';
import { historySuite } from './history-suite';
import { debuggerSuite } from './suite';

const text = (code: string) => `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n`;
const cart = (code: string) => ({ 'game.p8': text(code) });

debuggerSuite({
  calls: cart(`
    hero={hp=3,bag={key=true}} --@first
    local bonus=5
    function inner(m)
      local twice=m*2 --@inner
      return twice+bonus --@sum
    end
    function outer(n)
      local label="hi"
      local got=inner(n+1) --@outer
      return got --@back
    end
    -- @comment
    result=outer(20) --@call
    printh(result) --@print
    done=true --@last`),
  frames: cart(`
    ticks=0
    function _update()
      ticks+=1
      last=ticks --@tick
    end
    function _draw() cls() end`),
  endless: cart(`
    function _update()
      printh("spinning")
      while true do end --@spin
    end
    function _draw() end`),
  fault: cart(`
    function dig(depth)
      return depth+nothing.here --@fault
    end
    printh("before")
    dig(7) --@caller`),
  faultMessage: /attempt to index/,
  broken: cart(`
    x=1
    y=*2 --@fault`),
  memory: { files: cart('poke(0x4300,1,2,255)\nx=1 --@stored'), address: 0x4300 },
  random: cart('printh(rnd())'),
  include: {
    ...cart(`#include lib/tools.lua\ngreet() --@call\nx=1 --@after`),
    'lib/tools.lua': '\ufeff-- tools\r\nfunction greet()\r\n printh("hi") --@included\r\nend',
  },
  coroutine: cart(`
    local walk=cocreate(function()
      for i=1,2 do
        step=i --@inside
        yield()
      end
    end)
    for turn=1,2 do
      coresume(walk) --@resume
    end`),
});

historySuite({
  game: (step) =>
    cart(`
    hero={x=0} ticks=0 --@first
    big={} for i=1,500 do big[i]=i end
    function move(by)
      hero.x=hero.x+by*${step} --@move
    end
    function _draw()
      ticks=ticks+1 --@tick
      a=ticks b=ticks --@pair
      if ticks%3==0 then move(2) end --@call
      poke(0x5000,ticks) --@poke
      cls(1) --@clear
      rectfill(0,0,9,9,1) --@box
      printh(ticks..":"..flr(rnd(999))) --@log
    end`),
  address: 0x5000,
  endless: 'while true do end',
});

test('pauses an endless loop outside the game loop', async () => {
  const client = await Debugger.launch(cart('printh("go")\nwhile true do end --@spin'));
  await client.printed('go');
  expect(await client.go('pause')).toBe('pause @spin');
});

test('a step over flip() comes back on the next line', async () => {
  const client = await Debugger.launch(cart('flip() --@flip\nx=1 --@next'), ['flip']);
  await client.stopped();
  expect(await client.go('next')).toBe('step @next');
});

test('a step off the end of a callback leads into the next one', async () => {
  const code = 'function _update()\nx=1 --@update\nend --@end\nfunction _draw()\ncls() --@draw\nend';
  const client = await Debugger.launch(cart(code), ['update']);
  await client.stopped();
  expect(await client.go('next')).toBe('step @end');
  expect(await client.go('next')).toBe('step @draw');
});

test('stops in a function that a built-in calls', async () => {
  const client = await Debugger.launch(cart('function f(v)\nx=v --@f\nend\nforeach({0.5},f) --@each'), ['f']);
  await client.stopped();
  expect(await client.stack()).toEqual(['@f', '@each']);
  expect(await client.values('Locals')).toEqual({ v: '0.5 (0x0000.8000)' });
});

test('runaway recursion stops with a message, and a stack that can be paged', async () => {
  const client = await Debugger.launch(cart('function f()\nreturn 1+f() --@deep\nend\nf()'));
  expect((await client.next('stopped')).text).toMatch(/stack overflow|out of memory/);
  const { body } = await client.stackTraceRequest({ threadId: 1, startFrame: 1, levels: 20 });
  expect(body.stackFrames.map(({ line }) => line)).toEqual(Array(20).fill(client.place('deep').line));
});

test('a breakpoint among the data is not verified', async () => {
  const client = await Debugger.launch(cart('x=1\n__gfx__\n0123'), [], { stopOnEntry: true });
  const source = { path: client.path('game.p8') };
  const { body } = await client.setBreakpointsRequest({ source, breakpoints: [{ line: 6 }] });
  expect(body.breakpoints).toMatchObject([{ verified: false }]);
});

test('prints glyphs as Unicode, and ends with the cart', async () => {
  const client = await Debugger.launch(cart('printh("♥ ❎")'));
  expect(await client.next('exited')).toEqual({ exitCode: 0 });
  expect(client.output()).toBe('♥ ❎\n');
});

test('serves the text of a picture cart', async () => {
  const { format, program } = openCartText(new SourceFile('a.p8.png', text('lives=3')), () => undefined);
  const client = await Debugger.launch({ 'a.p8.png': format.fromProgram(program) }, [], { stopOnEntry: true });
  await client.stopped();
  const [{ source, line }] = await client.frames();
  const { body } = await client.sourceRequest({ source, sourceReference: source!.sourceReference! });
  expect(body.content.split('\n')[line - 1]).toBe('lives=3');
});

test('a cart writes beside itself, and nowhere else', async () => {
  const code = 'printh("a","log") printh("b","log") printh("c","../outside") cstore(0,0,1,"../outside.p8")';
  const client = await Debugger.launch({ 'game/game.p8': text(code) });
  await client.next('terminated');
  expect(readFileSync(client.path('game/log.p8l'), 'utf8')).toBe('a\nb\n');
  expect(['outside.p8l', 'outside.p8'].filter((name) => existsSync(client.path(name)))).toEqual([]);
  expect(client.output('console')).toContain('outside');
});

test('ls sees the disk and what the cart has just saved, and a replay sees the same', async () => {
  const code = 'a=#ls()\nx=1 --@listed\ncstore(0,0,1,"new") extcmd"screen" extcmd"screen" b=#ls()\nx=2 --@again';
  const client = await Debugger.launch({ 'game/game.p8': text(code), 'game/art/a.txt': '' }, ['again']);
  await client.stopped();
  expect([await client.value('a'), await client.value('b')]).toEqual(['2', '3']);
  await client.breakAt('listed');
  expect(await client.go('reverseContinue')).toBe('breakpoint @listed');
  expect(await client.value('a')).toBe('2');
  expect([0, 1, 2].map((n) => existsSync(client.path(`game/game_${n}.png`)))).toEqual([true, true, false]);
});

test('saved data outlasts a restart', async () => {
  const code = 'cartdata("test")\ndset(0,dget(0)+1)\nflip()\nruns=dget(0)\nx=1 --@saved';
  const client = await Debugger.launch(cart(code), ['saved']);
  await client.stopped();
  await client.restartRequest({});
  await client.stopped();
  expect(await client.values('Globals')).toMatchObject({ runs: '2' });
});

test.each([
  [{ program: '' }, '"program" must be'],
  [{ program: '/nowhere/game.p8' }, 'game.p8: no such file'],
  [{ program: '/nowhere/notes.txt' }, 'notes.txt: not a cart'],
  [{ seed: 'one' }, '"seed" must be a whole number'],
  [{}, /game\.p8:4: .*gone\.lua/],
])('a launch with %j says what is wrong', async (options, message) => {
  const client = new Debugger(cart('#include gone.lua'));
  await client.initializeRequest();
  await expect(client.launchCart(options)).rejects.toThrow(message);
});
