import { expect, test } from 'vitest';
import { requireKind } from '../../../core/consoles/registry';
import { Debugger, type Files } from './debugger';

/** The carts with which a console takes the suite. Each comment gives the markers and what the cart must do. */
interface DebuggerCarts {
  /**
   * `@first` sets the global `hero` to `{ hp: 3, bag: { key: true } }`; `@comment` has no code, and is just above
   * `@call`, which calls `outer(20)`. At `@outer`, `outer(n)` has the local `label` "hi" and calls `inner(n + 1)`;
   * `@back` is its next statement. `inner(m)` sets the local `twice` at `@inner`, and at `@sum` returns that plus its
   * upvalue `bonus`, 5. `@print` follows `@call` and prints the result. `@last` follows.
   */
  calls: Files;
  /** Each frame adds 1 to the global `ticks`, from 0, and then reaches `@tick`. */
  frames: Files;
  /** Prints `spinning`, and then loops for ever, with no body, at `@spin` within a frame. */
  endless: Files;
  /** Prints `before`. `@caller` calls a function that fails at `@fault` with the local `depth` 7. */
  fault: Files;
  faultMessage: RegExp;
  /** Does not compile, at `@fault`. */
  broken: Files;
  /** Stores the bytes 1, 2 and 255 at `address`, and then reaches `@stored`. */
  memory: { files: Files; address: number };
  /** Prints one random number. */
  random: Files;
  /** `@call` calls a function in another file, whose first statement is `@included`. `@after` follows `@call`. */
  include?: Files;
  /** `@resume` twice resumes a coroutine, which reaches `@inside` with the local `i` 1 and then 2, yielding between. */
  coroutine?: Files;
}

export function debuggerSuite(carts: DebuggerCarts): void {
  test('stops on a breakpoint, with the stack and each kind of variable', async () => {
    const client = await Debugger.launch(carts.calls, ['sum']);
    expect(await client.stopped()).toBe('breakpoint @sum');
    expect(await client.stack()).toEqual(['@sum', '@outer', '@call']);
    expect((await client.frames()).slice(0, 2).map(({ name }) => name)).toEqual(['inner', 'outer']);
    expect(await client.values('Locals')).toEqual({ m: '21', twice: '42' });
    expect(await client.values('Locals', { frame: 1 })).toEqual({ n: '20', label: '"hi"' });
    expect(await client.values('Upvalues')).toEqual({ bonus: '5' });
    expect(await client.values('Globals', { path: ['hero'] })).toMatchObject({ hp: '3' });
    expect(await client.values('Globals', { path: ['hero', 'bag'] })).toEqual({ key: 'true' });
  });

  test('a breakpoint on a comment moves to the next statement', async () => {
    const client = await Debugger.launch(carts.calls, [], { stopOnEntry: true });
    await client.stopped();
    const [breakpoint] = await client.breakAt('comment');
    expect(breakpoint).toMatchObject({ verified: true, line: client.place('call').line });
    await client.continueRequest({ threadId: 1 });
    expect(await client.next('stopped')).toMatchObject({ reason: 'breakpoint', hitBreakpointIds: [breakpoint.id] });
  });

  test('takes breakpoints that are set before the launch', async () => {
    const client = new Debugger(carts.calls);
    await client.initializeRequest();
    await client.next('initialized');
    expect(await client.breakAt('inner')).toMatchObject([{ verified: false }]);
    await client.configurationDoneRequest();
    await client.launchCart();
    expect((await client.next('breakpoint')).breakpoint.verified).toBe(true);
    expect(await client.stopped()).toBe('breakpoint @inner');
  });

  test('stops on entry, before anything has run', async () => {
    const client = await Debugger.launch(carts.calls, [], { stopOnEntry: true });
    expect(await client.stopped()).toBe('entry @first');
    expect(await client.values('Globals')).not.toHaveProperty('hero');
  });

  test('steps in, over and out', async () => {
    const client = await Debugger.launch(carts.calls, ['outer']);
    await client.stopped();
    expect(await client.go('stepIn')).toBe('step @inner');
    expect(await client.go('next')).toBe('step @sum');
    expect(await client.go('stepOut')).toMatch(/^step @(outer|back)$/);
    expect(await client.stack()).toHaveLength(2);
  });

  test('steps over a call, and has shown its output by the next stop', async () => {
    const client = await Debugger.launch(carts.calls, ['call']);
    await client.stopped();
    expect(await client.go('next')).toBe('step @print');
    expect(client.output()).toBe('');
    expect(await client.go('next')).toBe('step @last');
    expect(client.output()).toBe('47\n');
  });

  test('a breakpoint inside a call cuts a step over it short', async () => {
    const client = await Debugger.launch(carts.calls, ['call', 'sum']);
    await client.stopped();
    expect(await client.go('next')).toBe('breakpoint @sum');
  });

  test('a breakpoint stops every frame until it is taken away', async () => {
    const client = await Debugger.launch(carts.frames, ['tick']);
    await client.stopped();
    expect(await client.go('continue')).toBe('breakpoint @tick');
    expect(await client.values('Globals')).toMatchObject({ ticks: '2' });
    await client.breakAt();
    await client.continueRequest({ threadId: 1 });
    expect(await client.go('pause')).toMatch(/^pause /);
  });

  test('a restart begins afresh and keeps the breakpoints', async () => {
    const client = await Debugger.launch(carts.frames, ['tick']);
    await client.stopped();
    await client.go('continue');
    await client.restartRequest({});
    expect(await client.stopped()).toBe('breakpoint @tick');
    expect(await client.values('Globals')).toMatchObject({ ticks: '1' });
  });

  test('pauses an endless loop, again and again', async () => {
    const client = await Debugger.launch(carts.endless);
    await client.printed('spinning');
    expect(await client.go('pause')).toBe('pause @spin');
    await client.continueRequest({ threadId: 1 });
    expect(await client.go('pause')).toBe('pause @spin');
    await client.terminateRequest();
    await client.next('terminated');
  });

  test('stops on the line of a runtime error, and ends when told to go on', async () => {
    const client = await Debugger.launch(carts.fault);
    expect(await client.stopped()).toBe('exception @fault');
    expect(await client.stack()).toEqual(['@fault', '@caller']);
    expect(await client.values('Locals')).toMatchObject({ depth: '7' });
    expect((await client.exceptionInfoRequest({ threadId: 1 })).body.description).toMatch(carts.faultMessage);
    const { file, line } = client.place('fault');
    expect(client.output()).toBe('before\n');
    expect(client.output('stderr')).toContain(`${file}:${line}: `);
    await client.continueRequest({ threadId: 1 });
    expect(await client.next('exited')).toEqual({ exitCode: 1 });
  });

  test('without debugging, breakpoints are passed and an error ends the run', async () => {
    const client = await Debugger.launch(carts.fault, ['caller'], { noDebug: true });
    expect(await client.next('exited')).toEqual({ exitCode: 1 });
    expect(client.output('stderr')).toMatch(carts.faultMessage);
  });

  test('a cart that does not compile fails the launch, with its file and line', async () => {
    const client = new Debugger(carts.broken);
    const { file, line } = client.place('fault');
    await client.initializeRequest();
    await expect(client.launchCart()).rejects.toThrow(`${file}:${line}: `);
    await client.next('terminated');
  });

  test('reads RAM, and no further', async () => {
    const { files, address } = carts.memory;
    const { size } = requireKind(Object.keys(files)[0]).console.memory;
    const client = await Debugger.launch(files, ['stored']);
    await client.stopped();
    expect(await client.memory(address, 3)).toEqual({ address: `0x${address.toString(16)}`, data: [1, 2, 255] });
    expect((await client.memory(1, 2, `0x${address.toString(16)}`)).data).toEqual([2, 255]);
    expect((await client.memory(0, size)).data).toHaveLength(size);
    expect(await client.memory(size - 1, 4)).toMatchObject({ data: [expect.any(Number)], unreadableBytes: 3 });
    await expect(client.memory(0, 1, 'rom')).rejects.toThrow('"rom"');
  });

  test('the seed decides the random numbers', async () => {
    const draw = async (seed: number) => {
      const client = await Debugger.launch(carts.random, [], { seed });
      await client.printed('\n');
      return client.output();
    };
    const first = await draw(1);
    expect(await draw(1)).toBe(first);
    expect(await draw(2)).not.toBe(first);
  });

  test.runIf(carts.include)('stops and steps in an included file', async () => {
    const client = await Debugger.launch(carts.include!, ['included']);
    expect(await client.stopped()).toBe('breakpoint @included');
    expect(await client.stack()).toEqual(['@included', '@call']);
    expect(await client.go('stepOut')).toMatch(/^step @(call|after)$/);
  });

  test.runIf(carts.coroutine)('stops in a coroutine, and shows who resumed it', async () => {
    const client = await Debugger.launch(carts.coroutine!, ['inside']);
    expect(await client.stopped()).toBe('breakpoint @inside');
    expect(await client.stack()).toEqual(['@inside', '@resume']);
    expect(await client.values('Locals')).toMatchObject({ i: '1' });
    expect(await client.go('continue')).toBe('breakpoint @inside');
    expect(await client.values('Locals')).toMatchObject({ i: '2' });
  });
}
