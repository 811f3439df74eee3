import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { expect, onTestFinished } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { kindOf, openCartText } from '../../../core/consoles/registry';
import { serveDebugSession } from '../../../server/debug/stream-server';

/** Contents by relative path; the first is the cart. A line is named by `@name` in a comment at its end. */
export type Files = Record<string, string | Uint8Array>;

const THREAD = { threadId: 1 };

/** An editor's end of the protocol, with an adapter at the other and the files in a temporary folder. */
export class Debugger extends DebugClient {
  readonly folder = mkdtempSync(join(tmpdir(), 'cartwright dap '));
  private readonly events: Dap.Event[] = [];
  private readonly taken = new Set<Dap.Event>();

  constructor(private readonly files: Files) {
    super('', '', 'cartwright');
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    const [input, output] = [new PassThrough(), new PassThrough()];
    const served = serveDebugSession(input, output);
    this.connect(output, input);
    for (const name of ['initialized', 'stopped', 'continued', 'output', 'breakpoint', 'exited', 'terminated']) {
      this.on(name, (event) => this.events.push(event));
    }
    onTestFinished(async () => {
      input.end();
      await served;
      rmSync(this.folder, { recursive: true });
    });
  }

  /** Goes through the start of a session as VS Code does. */
  static async launch(files: Files, breakpoints: string[] = [], options: object = {}): Promise<Debugger> {
    const client = new Debugger(files);
    await client.initializeRequest();
    const launched = client.launchCart(options);
    await Promise.all([launched, client.next('initialized')]);
    await client.breakAt(...breakpoints);
    await client.configurationDoneRequest();
    return client;
  }

  launchCart(options: object = {}) {
    return this.launchRequest({ program: this.path(Object.keys(this.files)[0]), ...options } as object);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** A string for a cart that is not stored as text is its text form. */
  write(name: string, content: string | Uint8Array): void {
    if (typeof content === 'string' && kindOf(name)?.format.isText === false) {
      const { format, program } = openCartText(new SourceFile(name, content), () => undefined);
      content = format.fromProgram(program);
    }
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  /** Where a marker is. */
  place(marker: string): { file: string; line: number } {
    const found = this.markers().find((each) => each.marker === marker);
    if (!found) throw new Error(`No line is marked @${marker}`);
    return found;
  }

  /** Replaces all breakpoints. */
  async breakAt(...markers: string[]): Promise<Dap.Breakpoint[]> {
    const places = markers.map((marker) => this.place(marker));
    const set = [];
    for (const name of Object.keys(this.files)) {
      const breakpoints = places.filter(({ file }) => file === name).map(({ line }) => ({ line }));
      const { body } = await this.setBreakpointsRequest({ source: { path: this.path(name) }, breakpoints });
      set.push(...body.breakpoints);
    }
    return set;
  }

  /** The body of the earliest event of this kind that has not been asked for. */
  async next(name: string) {
    const find = () => this.events.find((event) => event.event === name && !this.taken.has(event));
    while (!find()) await new Promise((resolve) => this.once(name, resolve));
    const event = find()!;
    this.taken.add(event);
    return event.body;
  }

  /** Waits for a stop, and gives its reason and the marker of its line: `breakpoint @add`. */
  async stopped(): Promise<string> {
    const { reason } = await this.next('stopped');
    return `${reason} ${this.nameOf((await this.frames())[0])}`;
  }

  async go(
    command: 'continue' | 'next' | 'stepIn' | 'stepOut' | 'pause' | 'stepBack' | 'reverseContinue',
  ): Promise<string> {
    await this.send(command, THREAD);
    return this.stopped();
  }

  /** The cart's own frames, innermost first. */
  async frames(): Promise<Dap.StackFrame[]> {
    return (await this.stackTraceRequest(THREAD)).body.stackFrames.filter(({ source }) => source);
  }

  async stack(): Promise<string[]> {
    return (await this.frames()).map((frame) => this.nameOf(frame));
  }

  /** The values in a scope by name, or in what `path` leads to from there. */
  async values(scope: string, { frame = 0, path = [] as string[] } = {}): Promise<Record<string, string>> {
    const { scopes } = (await this.scopesRequest({ frameId: (await this.frames())[frame].id })).body;
    const open = async ({ variablesReference }: { variablesReference: number }) =>
      (await this.variablesRequest({ variablesReference })).body.variables;
    let variables = await open(scopes.find(({ name }) => name === scope)!);
    for (const step of path) variables = await open(variables.find(({ name }) => name === step)!);
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  /** In the innermost frame, or with `isRunning` in none. */
  async value(expression: string, { context = 'watch', isRunning = false } = {}): Promise<string> {
    const frameId = isRunning ? undefined : (await this.frames())[0].id;
    return (await this.evaluateRequest({ expression, context, frameId })).body.result;
  }

  /** Replaces the breakpoints of a marker's file with one there. */
  async breakWith(marker: string, options: Partial<Dap.SourceBreakpoint>): Promise<Dap.Breakpoint> {
    const { file, line } = this.place(marker);
    const { body } = await this.setBreakpointsRequest({
      source: { path: this.path(file) },
      breakpoints: [{ line, ...options }],
    });
    return body.breakpoints[0];
  }

  async memory(offset: number, count: number, memoryReference = 'ram') {
    const { body } = await this.send('readMemory', { memoryReference, offset, count });
    return { ...body, data: [...Buffer.from(body.data, 'base64')] };
  }

  output(category = 'stdout'): string {
    const events = this.events.filter(({ event, body }) => event === 'output' && body.category === category);
    return events.map(({ body }) => body.output).join('');
  }

  async printed(text: string): Promise<void> {
    await expect.poll(() => this.output(), { timeout: 30_000 }).toContain(text);
  }

  private nameOf({ source, line }: Dap.StackFrame): string {
    const found = this.markers().find((each) => this.path(each.file) === source?.path && each.line === line);
    return found ? `@${found.marker}` : `${basename(source?.path ?? '')}:${line}`;
  }

  private markers() {
    return Object.entries(this.files).flatMap(([file, content]) =>
      (typeof content === 'string' ? content.split('\n') : []).flatMap((text, index) => {
        const marker = /@(\w+)\s*$/.exec(text)?.[1];
        return marker ? [{ marker, file, line: index + 1 }] : [];
      }),
    );
  }
}
