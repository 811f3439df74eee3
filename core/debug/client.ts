import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { nameOf } from '../cart/paths';
import type { Place } from '../cart/problem';
import { kindOf } from '../consoles/registry';
import type { Output } from '../machine/session/protocol';
import type { ClientPaths } from './environment';

/** Up to this many lines go one to an event, which lets a client fold repeats. More go as one. */
const SEPARATE_LINES = 20;

interface ClientPlace {
  source: Dap.Source;
  line: number;
  column: number;
}

/** The editor at the other end: sends to it, and speaks of places as it asked in `initialize`. */
export class Client {
  private settings: Partial<Dap.InitializeRequestArguments> = {};
  private seq = 1;
  /** The files whose text the adapter serves. A source reference is an index here, plus one. */
  private readonly served: string[] = [];

  constructor(
    private readonly send: (message: Dap.Response | Dap.Event) => void,
    private readonly paths: ClientPaths,
  ) {}

  configure(settings: Partial<Dap.InitializeRequestArguments>): void {
    this.settings = settings;
  }

  respond({ seq, command }: Dap.Request, outcome: Pick<Dap.Response, 'success' | 'message' | 'body'>): void {
    this.send({ seq: this.seq++, type: 'response', request_seq: seq, command, ...outcome });
  }

  event<E extends Dap.Event>(event: string, body?: E['body']): void {
    this.send({ seq: this.seq++, type: 'event', event, body });
  }

  print({ kind, lines }: Output): void {
    const category = kind === 'print' ? 'stdout' : 'console';
    for (const text of lines.length <= SEPARATE_LINES ? lines : [lines.join('\n')]) {
      this.event<Dap.OutputEvent>('output', { category, output: `${text}\n` });
    }
  }

  printError(message: string, place?: Place): void {
    this.event<Dap.OutputEvent>('output', {
      category: 'stderr',
      output: `${message}\n`,
      ...(place && this.place(place)),
    });
  }

  place({ file, line, column }: Place): ClientPlace {
    return {
      source: this.source(file),
      line: this.toClientLine(line),
      column: this.settings.columnsStartAt1 === false ? column - 1 : column,
    };
  }

  toClientLine(line: number): number {
    return this.settings.linesStartAt1 === false ? line - 1 : line;
  }

  fromClientLine(line: number): number {
    return this.settings.linesStartAt1 === false ? line + 1 : line;
  }

  fromClientColumn(column: number): number {
    return this.settings.columnsStartAt1 === false ? column + 1 : column;
  }

  /** Tells the client to read variables and memory again, if it can be told. */
  invalidate(): void {
    if (this.settings.supportsInvalidatedEvent)
      this.event<Dap.InvalidatedEvent>('invalidated', { areas: ['variables'] });
  }

  pathOf({ path, sourceReference }: Dap.Source): string | undefined {
    if (sourceReference) return this.served[sourceReference - 1];
    return path ? this.paths.fromClient(path) : undefined;
  }

  private source(file: string): Dap.Source {
    const source = {
      name: nameOf(file),
      path: this.paths.toClient(file, this.settings.pathFormat === 'uri' ? 'uri' : 'path'),
    };
    if (this.paths.opensBinaryCarts || kindOf(file)?.format.isText !== false) return source;
    if (!this.served.includes(file)) this.served.push(file);
    return { ...source, sourceReference: this.served.indexOf(file) + 1 };
  }
}
