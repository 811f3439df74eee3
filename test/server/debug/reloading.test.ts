import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Debugger } from './debugger';

async function stoppedIn(code: string) {
  const cart = `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n__gfx__\n1111\n`;
  const client = await Debugger.launch({ 'game.p8': cart }, ['stop']);
  await client.stopped();
  return client;
}

test('a data reload takes the edits, and not what the cart stored itself', async () => {
  const client = await stoppedIn('poke(0x4300,0x77) cstore(0,0x4300,1) flip()\nx=1 --@stop');
  const stored = () => readFileSync(client.path('game.p8'), 'utf8');
  await expect.poll(stored, { timeout: 30_000 }).toContain('\n7711');
  client.write('game.p8', stored().replace('\n7711', '\n7722'));
  await client.send('cartwright/reload', { code: false });
  expect((await client.memory(0, 2)).data).toEqual([0x11, 0x22]);
});

test('a cart without a drawing callback is not redrawn', async () => {
  const client = await stoppedIn('x=1 --@stop');
  await expect(client.send('cartwright/redraw')).rejects.toThrow('The cart has no drawing callback.');
});

test('frames that were never played are not profiled', async () => {
  const client = await stoppedIn('flip() flip()\nx=1 --@stop');
  for (const range of [{ first: 900, last: 990 }, { first: 0 }, { first: 2, last: 1 }, { last: 'x' }]) {
    await expect(client.send('cartwright/profile', range)).rejects.toThrow('cannot be profiled: 3 have been played');
  }
});

test('a logpoint prints each time, even the same message', async () => {
  const client = await stoppedIn('x=1 --@stop\nfor i=1,3 do\n x+=1 --@turn\nend');
  await client.breakWith('turn', { logMessage: 'here' });
  await client.send('continue', { threadId: 1 });
  await expect.poll(() => client.output('console'), { timeout: 30_000 }).toBe('here\nhere\nhere\n');
});
