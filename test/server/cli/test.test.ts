import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodePng } from '../../../core/media/png';
import { GAMES } from '../../core/testing/games';
import { cartText, cartwright, filesIn, project, textOf } from './project';

/** By test, `ok` or `file:line: message`. */
async function outcomes(args = '') {
  const { out, errors } = await cartwright(`test --json --timeout 120 ${args}`);
  expect(errors).toEqual([]);
  const tests = out.flatMap((line) => JSON.parse(line).tests);
  return Object.fromEntries(
    tests.map(({ name, failure }) => [
      name.slice(5),
      failure ? `${failure.file}:${failure.line}: ${failure.message}` : 'ok',
    ]),
  );
}

describe.each(GAMES)('$cart', ({ cart, file, top, isLua, text, test: write }) => {
  const given = (tests: Record<string, string>, inCart = '') =>
    project({
      [cart]: text(inCart),
      [file]: Object.entries(tests)
        .map(([name, body]) => write(name, body))
        .join(''),
    });
  const lambda = (body: string) => (isLua ? `function() ${body} end` : `() => { ${body} }`);

  test('each test has a fresh machine, plays it, and sees its globals and locals', async () => {
    given(
      {
        walk: 'hold_button("right"); await advance_frames(3); release_button(); await advance_frames(2); assert_equal(x, 3); assert_equal(ticks, 6)',
        fresh: 'await advance_frames(0); assert_equal(x, 0); assert_equal(ticks, 1)',
        press: 'await press_button("x right"); await press_button("x"); assert_equal(jumps, 2); assert_equal(x, 1)',
        other_player: 'await press_button("right", 1); assert_equal(x, 0)',
        set_local: 'x = 40; await press_button("right"); assert_equal(x, 41)',
      },
      write('inside', 'await press_button("right"); assert_equal(x, 1)'),
    );
    expect(await outcomes()).toEqual({
      inside: 'ok',
      walk: 'ok',
      fresh: 'ok',
      press: 'ok',
      other_player: 'ok',
      set_local: 'ok',
    });
  });

  test('a failure says where and why', async () => {
    given({
      equal: 'await advance_frames(); assert_equal(x, "0", "start")',
      near: 'assert_near(1.5, 1.25, 0.25); assert_near(1.5, 1.25)',
      true: 'assert_true(x == 0); assert_true(x == 1)',
      fails: 'assert_fails(broken, "nothing"); assert_fails(' + lambda('') + ')',
      fails_otherwise: 'assert_fails(broken, "zebra")',
      uncallable: 'assert_fails(3)',
      button: 'hold_button("jump")',
      frames: 'await advance_frames(1.5)',
      caught: isLua
        ? 'local c=coroutine or {create=cocreate,resume=coresume} c.resume(c.create(assert_true))'
        : 'try { assert_true() } catch {}',
      in_game: `hook = ${lambda('assert_true(ticks < 3)')}; await advance_frames(5)`,
      crash: 'broken()',
      crash_in_frame: 'hook = broken; await advance_frames()',
      name: 'assert_screen("../up")',
    });
    expect(await outcomes()).toEqual({
      equal: `${file}:1: start: expected "0", got 0`,
      near: expect.stringMatching(/:2: expected 1.25.* ± 0.001, got 1.5/),
      true: `${file}:3: expected true, got false`,
      fails: `${file}:4: expected an error, but the function returned`,
      fails_otherwise: expect.stringMatching(/:5: expected an error with "zebra", got ".*nothing/),
      uncallable: `${file}:6: assert_fails needs a function to call, not 3`,
      button: expect.stringMatching(/:7: "jump" is no button; the buttons are .*right/),
      frames: expect.stringContaining(':8: the count of frames must be a whole number from 0, not 1.5'),
      caught: `${file}:9: expected true, got nothing`,
      in_game: `${file}:10: expected true, got false`,
      crash: expect.stringMatching(`^${cart}:${top + 13}: .*nothing`),
      crash_in_frame: expect.stringMatching(`^${cart}:${top + 13}: .*nothing`),
      name: expect.stringContaining(':13: a screenshot needs a name'),
    });
    const { status, out, errors } = await cartwright(`test ${cart} --filter in_frame`);
    expect([status, out, errors[1]]).toEqual([
      1,
      [cart, '  FAIL test_crash_in_frame', '0 passed, 1 failed'],
      `  in test_crash_in_frame, at ${file}:12`,
    ]);
  });

  test('tables are compared by what they hold, even if they hold themselves', async () => {
    given({
      same: 'a = {}; b = {}; a.me = a; b.me = b; a.f = broken; b.f = broken; assert_equal(a, b)',
      other: isLua
        ? 'assert_equal({hp=2,bag={"key"},x=1},{hp=3,bag={"key","map"}})'
        : 'assert_equal({hp:2,bag:["key"],x:1},{hp:3,bag:["key","map"]})',
    });
    const lines = [
      '3 differences:',
      '.x: got 1, which is not expected',
      '.hp: expected 3, got 2',
      `.bag[${isLua ? 2 : 1}]: expected "map", which is missing`,
    ];
    expect(await outcomes()).toEqual({ same: 'ok', other: `${file}:2: ${lines.join('\n  ')}` });
  });

  test('a screen is written on request, and one that differs is left beside it', async () => {
    given({ look: 'await advance_frames(); assert_screen("start")' });
    expect((await outcomes()).look).toContain('game.screens/start.png: there is no such picture yet');
    expect([await outcomes('--update'), await outcomes(), filesIn('game.screens')]).toEqual([
      { look: 'ok' },
      { look: 'ok' },
      ['start.png'],
    ]);
    await cartwright(`run ${cart} --frames 2 --screenshot shown.png`);
    const pixels = (path: string) => Buffer.from(decodePng(readFileSync(path), path).rgba);
    expect(pixels('game.screens/start.png').equals(pixels('shown.png'))).toBe(true);

    writeFileSync(
      file,
      write('look', 'x = 5; await advance_frames(); assert_screen("start")') +
        write('drawn', 'cls(2); assert_screen("start")'),
    );
    expect(await outcomes('--filter look')).toEqual({
      look: `${file}:1: game.screens/start.png: 2 pixels differ, from 0,0 to 5,0; the screen is in start.actual.png beside it`,
    });
    expect(pixels('game.screens/start.png').equals(pixels('shown.png'))).toBe(true);
    expect(pixels('game.screens/start.actual.png').equals(pixels('shown.png'))).toBe(false);
    expect((await outcomes('--filter drawn')).drawn).toContain(`${pixels('shown.png').length / 4} pixels differ`);
  });

  test('an endless test times out, whether it loops itself or the game does', async () => {
    const forever = isLua ? 'while true do end' : 'for (;;);';
    given({ own: forever, game: `hook = ${lambda(forever)}; await advance_frames(2)` });
    const found = await outcomes('--timeout 0.3');
    expect(Object.values(found)).toEqual([
      expect.stringContaining('timed out after 0.3 s'),
      expect.stringContaining('timed out after 0.3 s'),
    ]);
  });

  test('coverage leaves the tests out, and counts those that reach a line', async () => {
    given({ walk: 'await press_button("right")' }, write('idle', 'assert_equal(x, 0)'));
    const { status, out } = await cartwright('test --timeout 120 --lcov cover.info');
    expect([status, out.at(-2)]).toEqual([
      0,
      expect.stringMatching(`^  ${cart} +\\d+% +\\d+/\\d+  ${top + 8}${isLua ? '' : `, ${top + 13}`}$`),
    ]);
    const lcov = textOf('cover.info').split('\n');
    expect(lcov.filter((line) => line.startsWith('SF'))).toEqual([`SF:${cart}`]);
    expect(lcov).toEqual(
      expect.arrayContaining([`DA:${top + 3},2`, `DA:${top + 5},1`, `DA:${top + 8},0`, 'end_of_record']),
    );
    expect(lcov.join()).not.toContain(`DA:${top + (isLua ? 14 : 15)},`);
  });

  test('a syntax error is put in the file that has it', async () => {
    project({ [cart]: text(), [file]: `${write('a', '')}\n)` });
    expect((await outcomes()).a).toContain(`${file}:3: `);
    writeFileSync(file, '\n)');
    expect(await cartwright('test')).toEqual({ status: 1, out: [], errors: [expect.stringContaining(`${file}:2: `)] });
  });
});

test('JavaScript that forgets to await fails at that call', async () => {
  const { cart, file, text, test: write } = GAMES[2];
  project({
    [cart]: text(),
    [file]: [
      write('last', 'advance_frames()'),
      write('then', 'press_button("a")\nassert_true(true)'),
      write('never', 'await { then() {} }'),
      write('sets', 'assert_equal(new Set([1, 2]), new Set([2, 3]))'),
      write('text', 'throw "plain"'),
      write('restart', 'reset(); await advance_frames(2)'),
    ].join(''),
  });
  expect(await outcomes()).toEqual({
    last: `${file}:1: advance_frames needs "await" before it, in an async function`,
    then: `${file}:2: press_button needs "await" before it, in an async function`,
    never: `${file}:4: the test awaits a promise that nothing will settle`,
    sets: expect.stringContaining('.has(3): expected true, which is missing'),
    text: `${file}:6: plain`,
    restart: `${file}:7: the cart restarted, which a test cannot outlive`,
  });
});

test('PICO-8 carts with a slow start, a loop of their own, or no loop at all', async () => {
  project({
    'slow.p8': cartText('function _init() for i=1,30000 do for j=1,9 do n=i end end end function _draw() end'),
    'slow.test.lua': 'function test_slow() assert_equal(n,30000) end',
    'loop.p8': cartText('local time=0 function fade() for i=1,30 do flip() end end\n::_:: time+=1 flip() goto _'),
    'loop.test.lua': `local function test_loop() advance_frames(2) assert_equal(time,3) end
      function test_flip() local before=t() hold_button(⬅️) fade() assert_near(t(),before+1) assert_true(btn(0)) end
      function test_restart() run() end`,
    'none.p8': cartText('function advance_frames() return 7 end function test_hit(a,b) end'),
    'none.test.lua':
      'function test_own() assert_equal(advance_frames(),7) end\nfunction test_ended() press_button(0) end',
  });
  expect(await outcomes()).toEqual({
    slow: 'ok',
    loop: 'ok',
    flip: 'ok',
    restart: 'loop.test.lua:3: the cart restarted, which a test cannot outlive',
    own: 'ok',
    ended: 'none.test.lua:2: the cart has ended, so no more frames can pass',
  });
});

test('saved data and written files do not outlast a test, and what it prints is shown', async () => {
  const body = 'assert_equal(dget(0),0) dset(0,1) printh("x","log") printh("hi") end\n';
  project({
    'a.p8': cartText('cartdata("a") function _draw() end'),
    'a.test.lua': `function test_1() ${body}function test_2() ${body}`,
  });
  const { status, out } = await cartwright('test');
  expect([status, out.slice(0, 3), filesIn()]).toEqual([
    0,
    ['a.p8', '  ok   test_1', '       | hi'],
    ['a.p8', 'a.test.lua'],
  ]);
});

test('test files go with the cart or the included file that they are named after', async () => {
  const named = (name: string) => `function test_${name}() end`;
  project({
    'game.p8': cartText('#include src/part.lua'),
    'game.v2.p8': cartText(''),
    'src/part.lua': named('included'),
    'src/part.test.lua': named('part'),
    'game.test.lua': `\ufeff-- saved on Windows\r\n${named('game')}\r\n`,
    'game.ai.test.lua': named('ai'),
    'game.v2.test.lua': named('v2'),
    'tool.js': 'function test_tool() {}',
    'tool.test.js': 'function test_tool() {}',
    'node_modules/other.p8': cartText(named('other')),
  });
  await cartwright('convert game.p8 game.p8.png');
  const names = async (args: string) => Object.keys(await outcomes(args));
  expect((await cartwright('test')).out.filter((line) => line[0] !== ' ')).toEqual([
    'game.p8',
    'game.v2.p8',
    '5 passed, 0 failed',
  ]);
  expect(await names('game.p8')).toEqual(['included', 'ai', 'game', 'part']);
  expect(await names('game.p8.png')).toEqual(['included', 'ai', 'game']);
  expect(await names('./src/part.test.lua game.v2.test.lua')).toEqual(['part', 'v2']);
});

test('what cannot be done is refused, and does not stop the rest', async () => {
  project({ 'a.p8': cartText('function test_a() end\nfunction test_a() end'), 'b.p8': cartText(''), 'c.test.lua': '' });
  expect(await cartwright('test gone.p8 c.test.lua a.p8')).toEqual({
    status: 2,
    out: ['a.p8', '  ok   test_a', '1 passed, 0 failed'],
    errors: [
      'gone.p8: no such file',
      expect.stringContaining('c.test.lua: it is named after no cart'),
      'a.p8:4: test_a never runs: line 5 defines it again',
    ],
  });
  expect(await cartwright('test b.p8')).toEqual({
    status: 2,
    out: [],
    errors: ['b.p8: there is no function named test_*'],
  });
  expect((await cartwright('test --lcov a.p8')).errors).toEqual([expect.stringContaining("a cart's name")]);
});

test('a cart under test can list its folder', async () => {
  project({ 'c.p8': cartText('function test_lists() assert_equal(ls()[2],"levels/") end'), 'levels/a.txt': '' });
  expect(await outcomes()).toEqual({ lists: 'ok' });
});
