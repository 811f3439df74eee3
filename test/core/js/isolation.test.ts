import { describe, expect, test } from 'vitest';
import { NO_INPUT } from '../../../core/machine/input';
import { failure, jsCart, traces } from './running';

describe.each([false, true])('in a debug build: %s', (debug) => {
  test('a cart finds no name of its host', () => {
    const names = ['process', 'require', 'fetch', 'self', 'window', 'std', 'os', 'setTimeout', 'WebAssembly'];
    const code = `for (const scope of [globalThis, trace.constructor("return this")()])
      trace(${JSON.stringify(names)}.filter((name) => name in scope).length)`;
    expect(traces(code, debug)).toEqual(['0', '0']);
  });

  test('a module cannot be loaded', () => {
    expect(traces('import("./game.js").then(() => trace("loaded"), () => trace("refused"))', debug)).toEqual([
      'refused',
    ]);
  });

  test('what a cart does to its prototypes stays with it', () => {
    expect(traces('Object.prototype.leak = 1; trace({}.leak)', debug)).toEqual(['1']);
    expect(traces('trace({}.leak)', debug)).toEqual(['undefined']);
    expect('leak' in {}).toBe(false);
  });

  test.each([
    ['buffers', 'const all = []\nfor (;;) all.push(new Uint8Array(1 << 20))', /^5: out of memory/],
    ['one string', 'let text = "x"\nfor (;;) text = text.repeat(2)', /^5: (out of memory|.*string)/],
    ['calls', 'function dive() {\n  return dive() + 1\n}\ndive()', /^[4-6]: stack overflow/],
    ['calls through a built-in', 'function dive() {\n  [1].map(dive)\n}\ndive()', /stack overflow/],
  ])('running away with %s ends with a message', (_, code, message) => {
    expect(failure(code, debug)).toMatch(message);
  });

  test.each([
    'for (;;);',
    'for (;;) try { for (;;); } catch {}',
    '/(a+)+b/.test("a".repeat(60))',
    'const again = () => void Promise.resolve().then(again); again()',
  ])('the host gets a turn during %s', (code) => {
    expect(jsCart(code, debug).debug.run(NO_INPUT).kind).toBe('busy');
  });

  test('a cart that throws null has not run out of memory', () =>
    expect(failure('throw null', debug)).toMatch(/: null$/));

  test('the date and random numbers are the same in every run', () => {
    const code = 'trace(new Date().toISOString()); trace(Math.random())';
    expect(traces(code, debug)).toEqual(['2000-01-01T12:00:00.000Z', traces(code)[1]]);
  });
});
