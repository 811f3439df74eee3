import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { debugging, finish } from './rig';

const CALLS = [
  'function add2(n)',
  ' return n+2',
  'end',
  'function _update()',
  ' x=add2(x or 0)',
  ' printh(x)',
  'end',
  'function _draw()',
  ' cls()',
  'end',
];

describe('stepping', () => {
  test('goes over, into and out of calls, and on to the next callback', () => {
    const game = debugging(CALLS);
    game.runTo(8);
    expect(game.steps('over', 'over', 'over', 'over', 'over', 'in', 'out', 'out')).toEqual([
      9, 10, 12, 13, 8, 5, 9, 12,
    ]);
  });

  test('stays in a coroutine over a yield, whose stack leads to its resumer', () => {
    const game = debugging([
      'function walk()',
      ' yield()',
      ' x=1',
      'end',
      'c=cocreate(walk)',
      'function _update() coresume(c) end',
    ]);
    game.runTo(5);
    expect(game.debuggee.stack().map(({ name }) => name)).toEqual(['walk', 'resumed by', '_update']);
    expect(game.steps('over', 'out')).toEqual([6, 9]);
  });

  test('goes back out of a call, over calls and into the frame before, and forward again without printing twice', () => {
    const game = debugging(CALLS);
    game.frames(45);
    game.runTo(5);
    expect(game.steps('back', 'back', 'back', 'back', 'back', 'back')).toEqual([8, 13, 12, 10, 9, 8]);
    expect([game.machine.frame, game.value('x')]).toEqual([44, '88']);
    game.frames(3);
    expect(game.host.lines).toEqual(Array.from({ length: 47 }, (_, i) => String(2 * i + 2)));
  });

  test('goes back from a crash, and to the start at the furthest', () => {
    const game = debugging(['x=1', 'x=nil', 'y=x+1']);
    expect(game.proceed().kind).toBe('error');
    expect([game.steps('back', 'back'), game.value('x')]).toEqual([[6, 5], '1']);
    game.steps('back');
    expect(finish(game.debug.stepBack()).reason).toBe('entry');
  });
});

test('reverse continue finds the last hit whose condition held, however long ago', () => {
  const game = debugging(CALLS);
  game.frames(150);
  game.debug.breakpoints.setInFile(game.path, [{ id: 7, line: 9, condition: 'x%100==10' }]);
  expect(finish(game.debug.reverseContinue())).toMatchObject({ reason: 'breakpoint', breakpointIds: [7] });
  expect([game.value('x'), (finish(game.debug.reverseContinue()), game.value('x'))]).toEqual(['210', '110']);
});

describe('the future', () => {
  const WALK = ['x=0', 'function _update()', ' if (btn(1)) x+=1 printh(x,"log")', 'end'];
  const log = ({ host }: ReturnType<typeof debugging>) =>
    new TextDecoder().decode(host.files.get('/game/log.p8l')).split('\n').join('');

  test('is played again until a button is pressed, and writes no file twice', () => {
    const game = debugging(WALK);
    game.frames(6, { buttons: [2] });
    finish(game.debug.seek(1));
    game.frames(2);
    expect([game.value('x'), log(game)]).toEqual(['3', '123456']);
    game.frames(1, { buttons: [2] });
    game.frames(5);
    expect([game.value('x'), log(game)]).toEqual(['4', '1234564']);
  });

  test("keeps the debugger's edits in their place", () => {
    const game = debugging(WALK);
    game.frames(3, { buttons: [2] });
    game.runTo(6);
    game.workbench.execute('x=100');
    game.frames(4, { buttons: [2] });
    game.workbench.writeMemory(0x4300, Uint8Array.of(9));
    game.frames(1);
    const state = () => game.value('x.." "..@0x4300');
    expect([2, 6, 8, 0].map((frame) => (finish(game.debug.seek(frame)), frame ? state() : ''))).toEqual([
      '"2 0"',
      '"102 0"',
      '"103 9"',
      '',
    ]);
    game.frames(8);
    expect(state()).toBe('"103 9"');
  });
});

test('JavaScript that read the date keeps what it read when earlier frames are run again', () => {
  const game = debugging(['const read = []', 'function TIC() { read.push(Date.now() % 1000) }'], { console: 'js' });
  game.frames(40);
  finish(game.debug.seek(33));
  expect(game.value('read.slice(27, 31).join()')).toBe('"450,466,483,500"');
});

const BUSY = {
  pico8: `things={} seen={} music(0)
    function life(t) for i=1,rnd(40) do t.x+=rnd(2) yield() end end
    function _update()
      if (btn()>0 or rnd(4)<1) local t={x=0,name=tostring({})} t.co=cocreate(life) add(things,t) seen["k"..rnd(50)\\1]=t.name ?"\\ace"
      for t in all(things) do coresume(t.co,t) if (costatus(t.co)=="dead") del(things,t)
      end
      if (rnd(9)<1) seen[next(seen)or 1]=nil
    end
    function _draw() cls() for t in all(things) do circ(t.x,t.x,9,8) end for k,v in pairs(seen) do ?k..v
    end ?stat(1)..t()
    end`,
  tic80: `things={} seen={}
    function TIC() cls()
      if btn()>0 or math.random(4)==1 then
        things[#things+1]=coroutine.wrap(function() for x=1,math.random(40) do circ(x/2,x,9,8) coroutine.yield(x) end end)
        seen["k"..math.random(50)]=tostring({}) sfx(0,math.random(60),9)
      end
      for i=#things,1,-1 do if not things[i]() then table.remove(things,i) end end
      local y=0 for k,v in pairs(seen) do print(k..v..time(),0,y) y=y+6 end
    end
    function SCN(row) poke(0x3fc0,row*#things) end`,
  js: `let things = [], seen = new Map()
    function* life() { for (let x = Math.random() * 40; x > 0; x--) yield circ(x / 2, x, 9, 8) }
    function TIC() { cls()
      if (btn() > 0 || Math.random() < 0.25) {
        things.push(life()); seen.set("k" + (Math.random() * 50 | 0), Date.now()); sfx(0, Math.random() * 60, 9)
      }
      things = things.filter((thing) => !thing.next().done)
      let y = 0; for (const [k, v] of seen) print(k + v + time(), 0, y += 6)
    }
    function SCN(row) { poke(0x3fc0, row * things.length) }`,
};

describe.each(['pico8', 'tic80', 'js'] as const)('%s', (console) => {
  test.each([undefined, console === 'js' ? 4_000_000 : 2_000_000])(
    'any frame is as it was in the straight run, with %s bytes of history',
    (historyBytes) => {
      const game = debugging([BUSY[console]], { console, historyBytes });
      const state = () => {
        const rgba = new Uint8Array(240 * 136 * 4).subarray(0, console === 'pico8' ? 128 * 128 * 4 : undefined);
        game.machine.render(rgba);
        const parts = [game.machine.ram, rgba, game.machine.samples].map((part) => crc32(part));
        const values = console === 'js' ? ['things.length', '[...seen].join()'] : ['#things', 'seen'];
        return [...parts, ...values.map(game.value), game.debuggee.steps].join();
      };
      const straight = fc
        .sample(fc.constantFrom(0, 0, 0, 1), { seed: 5, numRuns: 150 })
        .map((mask) => (game.frames(1, { buttons: [mask] }), state()));
      expect(new Set(straight).size).toBe(150);
      expect(game.debug.timeline.keyframes.bytes).toBeLessThanOrEqual(historyBytes ?? Infinity);
      const holds = (frame: number, more: number) => {
        finish(game.debug.seek(frame));
        expect(state()).toBe(straight[frame - 1]);
        game.frames(more);
        expect(state()).toBe(straight[frame + more - 1]);
      };
      fc.assert(fc.property(fc.integer({ min: 1, max: 140 }), fc.integer({ min: 1, max: 10 }), holds), {
        seed: 6,
        numRuns: 20,
      });
    },
  );
});
