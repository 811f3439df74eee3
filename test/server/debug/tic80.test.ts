import { expect, test } from 'vitest';
import { store } from '../../core/consoles/tic80/formats/carts';
import { Debugger } from './debugger';
import { historySuite } from './history-suite';
import { debuggerSuite } from './suite';

const cart = (code: string) => ({ 'game.lua': `${code}\n${code.includes('TIC') ? '' : 'function TIC() end\n'}` });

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
    trace(result) --@print
    done=true --@last`),
  frames: cart(`
    ticks=0
    function TIC()
      ticks=ticks+1
      last=ticks --@tick
    end`),
  endless: cart(`
    function TIC()
      trace("spinning")
      while true do end --@spin
    end`),
  fault: cart(`
    function dig(depth)
      return depth+nothing.here --@fault
    end
    trace("before")
    dig(7) --@caller`),
  faultMessage: /attempt to index a nil value \(global 'nothing'\)/,
  broken: cart(`
    x=1
    y=*2 --@fault`),
  memory: { files: cart('poke(0x17000,1) poke(0x17001,2) poke(0x17002,255)\nx=1 --@stored'), address: 0x17000 },
  random: cart('trace(math.random())'),
  include: {
    ...cart(`local tools=require "lib.tools"\ntools.greet() --@call\nx=1 --@after`),
    'lib/tools.lua': '\ufeff-- tools\r\nreturn {greet=function()\r\n trace("hi") --@included\r\nend}',
  },
  coroutine: cart(`
    local walk=coroutine.create(function()
      for i=1,2 do
        step=i --@inside
        coroutine.yield()
      end
    end)
    for turn=1,2 do
      coroutine.resume(walk) --@resume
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
    function TIC()
      ticks=ticks+1 --@tick
      a=ticks b=ticks --@pair
      if ticks%3==0 then move(2) end --@call
      poke(0x5000,ticks) --@poke
      cls(1) --@clear
      rect(0,0,9,9,1) --@box
      trace(ticks..":"..math.random(999)) --@log
    end`),
  address: 0x5000,
  endless: 'while true do end',
});

test("stops in a module's own top-level code", async () => {
  const files = { ...cart('require "level" --@require'), 'level.lua': 'local size=3\nwidth=size*8 --@inside' };
  const client = await Debugger.launch(files, ['inside']);
  expect(await client.stopped()).toBe('breakpoint @inside');
  expect(await client.stack()).toEqual(['@inside', '@require']);
  expect(await client.values('Locals')).toMatchObject({ size: '3', '...[1]': '"level"' });
});

test('a cart in another language fails the launch, and names it', async () => {
  const client = new Debugger({ 'game.tic': store('game.tic', '// script: wren\nclass Game is TIC {}') });
  await client.initializeRequest();
  await expect(client.launchCart()).rejects.toThrow('written in Wren');
});
