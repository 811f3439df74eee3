import { describe, expect, test } from 'vitest';
import { Debugger, type Files } from './debugger';

/** The cart with which a console takes the suite for all that goes beyond plain breakpoints and steps. */
interface HistoryCarts {
  /**
   * `@first` sets the globals `hero.x` and `ticks` to 0, and then `big` gets the items 1 to 500. Each frame adds 1 to
   * `ticks` at `@tick`; sets `a` and then `b` to it at `@pair`; calls `move(2)` every third frame at `@call`, where
   * `@move` adds the parameter `by` times `step` to `hero.x`; stores `ticks` at `address` at `@poke`; clears the
   * screen at `@clear`, and fills its top left corner with the same colour at `@box`; and prints `ticks`, a colon and
   * a random number at `@log`.
   */
  game(step: string): Files;
  address: number;
  /** Statements that never end. */
  endless: string;
}

export function historySuite({ game, address, endless }: HistoryCarts): void {
  const stoppedAt = async (marker: string, condition = '', options = {}) => {
    const client = await Debugger.launch(game('1'), [], { stopOnEntry: true, ...options });
    await client.stopped();
    await client.breakWith(marker, { condition });
    expect(await client.go('continue')).toBe(`breakpoint @${marker}`);
    await client.breakAt();
    return client;
  };
  const watch = async (client: Debugger, info: object) => {
    const { dataId } = (await client.send('dataBreakpointInfo', info)).body;
    expect((await client.send('setDataBreakpoints', { breakpoints: [{ dataId }] })).body.breakpoints).toMatchObject([
      { verified: true },
    ]);
  };
  const scope = async (client: Debugger, name: string) => {
    const { scopes } = (await client.scopesRequest({ frameId: (await client.frames())[0].id })).body;
    return scopes.find((each) => each.name === name)!.variablesReference;
  };
  const child = async (client: Debugger, variablesReference: number, name: string) =>
    (await client.variablesRequest({ variablesReference })).body.variables.find((each) => each.name === name)!;

  describe('breakpoints', () => {
    test('with a condition and a hit count', async () => {
      const client = await stoppedAt('log');
      await client.breakWith('pair', { condition: 'ticks%2==0', hitCondition: '2' });
      expect([await client.go('continue'), await client.value('ticks')]).toEqual(['breakpoint @pair', '4']);
      expect(await client.breakWith('pair', { hitCondition: 'soon' })).toMatchObject({ verified: false });
    });

    test('that log, set while the cart runs', async () => {
      const client = await Debugger.launch(game('1'));
      await client.printed('1:');
      await client.breakWith('move', { logMessage: 'by {by}, twice {by*2}' });
      await expect.poll(() => client.output('console'), { timeout: 30_000 }).toContain('by 2, twice 4\n');
    });

    test('on a function', async () => {
      const client = await stoppedAt('tick');
      await client.setFunctionBreakpointsRequest({ breakpoints: [{ name: 'move' }] });
      expect(await client.go('continue')).toBe('function breakpoint @move');
    });

    test('at a column', async () => {
      const client = await stoppedAt('tick');
      const { file, line } = client.place('pair');
      const { breakpoints } = (await client.send('breakpointLocations', { source: { path: client.path(file) }, line }))
        .body;
      expect(breakpoints).toHaveLength(2);
      await client.breakWith('pair', { column: breakpoints[1].column, condition: 'ticks==2' });
      await client.go('continue');
      expect([await client.value('a'), await client.value('b')]).toEqual(['2', '1']);
    });

    test('on a global, a field and RAM', async () => {
      const client = await stoppedAt('log');
      await watch(client, { name: 'b', variablesReference: await scope(client, 'Globals') });
      expect(await client.go('continue')).toBe('data breakpoint @pair');
      const hero = await child(client, await scope(client, 'Globals'), 'hero');
      await watch(client, { name: 'x', variablesReference: hero.variablesReference });
      expect(await client.go('continue')).toBe('data breakpoint @move');
      await watch(client, { name: String(address - 1), asAddress: true, bytes: 2 });
      expect([await client.go('continue'), await client.value('ticks')]).toEqual(['data breakpoint @poke', '3']);
    });
  });

  describe('the RAM viewer', () => {
    const breakOn = async (client: Debugger, ranges?: unknown) =>
      (await client.send('cartwright/ramBreakpoints', { ranges })).body.ranges;
    const ranges = [{ start: address - 1, size: 2 }];

    test("has breakpoints beside the client's, and neither replaces the other", async () => {
      const client = await stoppedAt('tick', 'ticks==2');
      await watch(client, { name: 'hero.x' });
      await breakOn(client, ranges);
      expect(await client.go('continue')).toBe('data breakpoint @move');
      await client.send('setDataBreakpoints', { breakpoints: [] });
      await client.continueRequest({ threadId: 1 });
      const { description, hitBreakpointIds } = await client.next('stopped');
      expect([description, hitBreakpointIds]).toEqual([expect.stringContaining(address.toString(16)), undefined]);
      expect([(await client.stack())[0], await breakOn(client)]).toEqual(['@poke', ranges]);

      await watch(client, { name: 'hero.x' });
      await breakOn(client, []);
      expect([await client.go('continue'), await client.value('ticks')]).toEqual(['data breakpoint @move', '6']);
    });

    test('keeps its breakpoints through a restart and a bad request', async () => {
      const client = await stoppedAt('tick', 'ticks==2');
      await breakOn(client, ranges);
      await expect(breakOn(client, [{ start: address, size: 1 << 20 }])).rejects.toThrow('within RAM');
      await expect(breakOn(client, [{ start: -1 }])).rejects.toThrow('"ranges"');
      await client.send('restart', {});
      await client.stopped();
      expect([await client.go('continue'), await client.value('ticks')]).toEqual(['data breakpoint @poke', '1']);
    });

    test('gets what it shows of a running cart, and all of a stopped one, once a stop', async () => {
      const client = await Debugger.launch(game('1'), [], { noDebug: true });
      const sample = async (seenStop?: string) =>
        (await client.send('cartwright/sampleMemory', { ranges, seenStop })).body;
      await client.printed('1:');
      await expect(breakOn(client, ranges)).rejects.toThrow('F5');
      expect(await sample()).toEqual({ parts: [{ start: address - 1, bytes: expect.stringMatching(/^...=$/) }] });
      await client.pauseRequest({ threadId: 1 });
      await client.next('stopped');
      const { stop, parts } = await sample();
      expect([...Buffer.from(parts[0].bytes, 'base64')]).toEqual((await client.memory(0, 1 << 20)).data);
      expect(await sample(stop)).toEqual({ stop, parts: [] });
      await client.send('writeMemory', { memoryReference: 'ram', offset: 9, data: btoa('x') });
      expect(atob((await sample(stop)).parts[0].bytes)[9]).toBe('x');
    });
  });

  describe('inspection', () => {
    test('evaluates in the chosen frame, and sets variables and memory', async () => {
      const client = await stoppedAt('move');
      expect(await client.value('by+ticks')).toBe('5');
      await client.setVariableRequest({
        variablesReference: await scope(client, 'Locals'),
        name: 'by',
        value: 'by*10',
      });
      await client.value('hero.x=100', { context: 'repl' });
      await client.send('writeMemory', { memoryReference: 'ram', offset: address + 1, data: btoa('\x07') });
      await client.go('stepOut');
      expect([await client.value('hero.x'), (await client.memory(address, 2)).data]).toEqual(['120', [2, 7]]);
      await expect(
        client.send('writeMemory', { memoryReference: 'ram', offset: 1 << 20, data: 'AA==' }),
      ).rejects.toThrow('RAM');
    });

    test('evaluates while the cart runs', async () => {
      const client = await Debugger.launch(game('1'));
      await client.printed('1:');
      await client.value('ticks=9000', { context: 'repl', isRunning: true });
      await client.printed('9001:');
    });

    test('an endless watch times out', async () => {
      const client = await stoppedAt('log');
      await expect(client.value(endless)).rejects.toThrow('Timed out');
      expect(await client.value('ticks')).toBe('1');
    });

    test("pages a long list, and shows the console's state", async () => {
      const client = await stoppedAt('log');
      const { variablesReference, indexedVariables } = await child(client, await scope(client, 'Globals'), 'big');
      const { variables } = (
        await client.variablesRequest({ variablesReference, filter: 'indexed', start: 400, count: 2 })
      ).body;
      expect([indexedVariables, variables.map(({ value }) => value)]).toEqual([500, ['401', '402']]);
      expect(await client.values('Console', { path: ['buttons'] })).toMatchObject({ 'player 0': 'none' });
    });
  });

  describe('time travel', () => {
    test('steps back, with variables and RAM, and prints nothing twice', async () => {
      const client = await stoppedAt('tick', 'ticks==3');
      const printed = client.output();
      expect([await client.go('stepBack'), await client.go('stepBack')]).toEqual([
        expect.stringMatching(/^step /),
        expect.stringMatching(/^step /),
      ]);
      await client.breakAt('poke');
      expect(await client.go('reverseContinue')).toBe('breakpoint @poke');
      expect([await client.value('ticks'), (await client.memory(address, 1)).data]).toEqual(['3', [2]]);
      await client.go('continue');
      expect([await client.value('ticks'), client.output()]).toEqual(['4', printed]);
    });

    test('goes back to a change, and else to the start', async () => {
      const client = await stoppedAt('tick', 'ticks==4');
      await watch(client, { name: 'hero.x' });
      expect([await client.go('reverseContinue'), await client.value('ticks')]).toEqual(['data breakpoint @move', '3']);
      await client.send('setDataBreakpoints', { breakpoints: [] });
      expect(await client.go('reverseContinue')).toBe('entry @first');
    });

    test('seeks to a frame', async () => {
      const client = await stoppedAt('tick', 'ticks==5');
      await client.send('cartwright/seek', { frame: 2 });
      expect([await client.stopped(), await client.value('ticks')]).toEqual(['goto @tick', '2']);
    });

    test('a recording brings the same run back, whatever the seed', async () => {
      const first = await stoppedAt('tick', 'ticks==3', { seed: 5 });
      first.write('bug.input', (await first.send('cartwright/recording')).body.text);
      const second = await stoppedAt('tick', 'ticks==3', { seed: 6, recording: first.path('bug.input') });
      expect(second.output()).toBe(first.output());
    });
  });

  test('names the calls that drew a pixel', async () => {
    const client = await stoppedAt('log');
    const { calls } = (await client.send('cartwright/pixelHistory', { x: 3, y: 3 })).body;
    expect(calls.map(({ stack }) => stack[0].place.line)).toEqual([
      client.place('clear').line,
      client.place('box').line,
    ]);
    expect([await client.stack(), await client.value('ticks')]).toEqual([['@log'], '1']);
  });

  test('profiles the frames that were played', async () => {
    const client = await stoppedAt('tick', 'ticks==6');
    const { roots, lastFrame } = (await client.send('cartwright/profile', { first: 2 })).body;
    expect([lastFrame, roots]).toMatchObject([
      6,
      [{ children: [{ name: 'move', lines: expect.arrayContaining([expect.objectContaining({ hits: 2 })]) }] }],
    ]);
  });

  test('reloads changed code and keeps the state, but not code that does not compile', async () => {
    const client = await stoppedAt('tick', 'ticks==3');
    const save = (step: string) => Object.entries(game(step)).forEach(([name, content]) => client.write(name, content));
    save('50');
    expect((await client.send('cartwright/reload')).body.changed).toEqual(['move']);
    save(')');
    await expect(client.send('cartwright/reload')).rejects.toThrow(`:${client.place('move').line}: `);
    await client.breakWith('tick', { condition: 'ticks==6' });
    expect([await client.go('continue'), await client.value('hero.x')]).toEqual(['breakpoint @tick', '102']);
    await client.send('cartwright/redraw');
    expect(await client.value('ticks')).toBe('6');
  });
}
