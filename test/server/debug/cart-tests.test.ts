import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { GAMES } from '../../core/testing/games';
import { Debugger } from './debugger';

describe.each(GAMES.slice(0, 3))('$cart', ({ cart, file, isLua, text, test: write }) => {
  const body = [
    'hold_button("right") @hold',
    'await advance_frames(2) @advance',
    'release_button() @release',
    'assert_equal(x, WANTED) @check',
  ];
  const walk = (wanted: number) =>
    `\n${body
      .join('\n')
      .replaceAll('@', isLua ? '--@' : '//@')
      .replace('WANTED', `${wanted}`)}\n`;

  test('breakpoints stop in the test and in the game, and a pass ends the session', async () => {
    const client = await Debugger.launch({ [cart]: text(), [file]: write('walk', walk(2)) }, ['hold', 'move'], {
      test: 'test_walk',
    });
    expect(await client.stopped()).toBe('breakpoint @hold');
    expect(await client.go('continue')).toBe('breakpoint @move');
    await client.breakAt('check');
    expect(await client.go('continue')).toBe('breakpoint @check');
    expect(await client.value('x')).toBe('2');

    await client.breakAt('advance');
    expect(await client.go('reverseContinue')).toBe('breakpoint @advance');
    expect(await client.value('x')).toBe('0');
    expect(await client.go('next')).toBe('step @release');
    await client.continueRequest({ threadId: 1 });
    expect(await client.next('exited')).toEqual({ exitCode: 0 });
    expect(client.output('console')).toContain('test_walk passed.');
  });

  test('a failure stops at its line', async () => {
    const client = await Debugger.launch({ [cart]: text(), [file]: write('walk', walk(3)) }, [], { test: 'test_walk' });
    expect(await client.next('stopped')).toMatchObject({ reason: 'exception', text: 'expected 3, got 2' });
    expect([await client.stack(), await client.value('x')]).toEqual([['@check'], '2']);
    await client.continueRequest({ threadId: 1 });
    expect(await client.next('exited')).toEqual({ exitCode: 1 });
  });

  test('an error in a call from the test shows both', async () => {
    const tests = write('crash', `await advance_frames()\nbroken() ${isLua ? '--' : '//'}@call\n`);
    const client = await Debugger.launch({ [cart]: text(), [file]: tests }, [], { test: 'test_crash' });
    await client.next('stopped');
    expect(await client.stack()).toEqual([expect.stringContaining(cart), '@call']);
  });

  test('a screen is fetched and left through the adapter, from a file of any name', async () => {
    const other = file.replace('game', 'game.look');
    const client = new Debugger({ [cart]: text(), [other]: write('look', 'assert_screen("a")') });
    await client.initializeRequest();
    await client.launchCart({ test: 'test_look', testFile: client.path(other), noDebug: true });
    expect(await client.next('exited')).toEqual({ exitCode: 1 });
    expect(client.output('stderr')).toContain('no such picture yet');
    expect(existsSync(client.path('game.screens/a.actual.png'))).toBe(true);
  });
});

test('a test that is not there fails the launch', async () => {
  const client = new Debugger({ 'game.p8': GAMES[0].text() });
  await client.initializeRequest();
  await expect(client.launchCart({ test: 'test_gone' })).rejects.toThrow('there is no test named test_gone');
});
