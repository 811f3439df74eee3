import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type Position,
  type Range,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { ANALYSIS_FLAGS } from '../../core/workspace/node-flags';
import type { BudgetsParams } from '../../server/language/protocol';
import { timed } from './figures';

/** An editor with one document, and a server of its own on stdio. */
export class LanguageClient {
  private readonly server = spawn(process.execPath, [...ANALYSIS_FLAGS, join(__dirname, '../language-server.js')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  // With a timeout, a server that is stopped in mid-message leaves a timer that keeps this process alive.
  private readonly reader = Object.assign(new StreamMessageReader(this.server.stdout), { partialMessageTimeout: 0 });
  private readonly connection = createMessageConnection(this.reader, new StreamMessageWriter(this.server.stdin));
  private readonly events = new EventEmitter();
  private uri = '';
  private version = 0;
  private tokens: number | undefined;

  static async start(folder: string): Promise<LanguageClient> {
    const client = new LanguageClient();
    const { connection, events } = client;
    connection.onNotification('textDocument/publishDiagnostics', () => void events.emit('diagnostics'));
    connection.onNotification('cartwright/budgets', ({ report }: BudgetsParams) => {
      const tokens = report?.budgets[0].used;
      if (tokens !== client.tokens) events.emit('tokens');
      client.tokens = tokens;
    });
    connection.listen();
    const rootUri = URI.file(folder).toString();
    await connection.sendRequest('initialize', { rootUri, capabilities: {}, initializationOptions: { budgets: true } });
    await connection.sendNotification('initialized', {});
    return client;
  }

  open(path: string, languageId: string, text: string): Promise<void> {
    this.uri = URI.file(path).toString();
    const textDocument = { uri: this.uri, languageId, version: this.version, text };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  edit(range: Range, text: string): Promise<void> {
    const textDocument = { uri: this.uri, version: ++this.version };
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument,
      contentChanges: [{ range, text }],
    });
  }

  /** Resolves when the server next sends these, changed. */
  next(event: 'diagnostics' | 'tokens'): Promise<unknown> {
    return once(this.events, event, { signal: AbortSignal.timeout(60_000) });
  }

  /** How long a request takes. Throws unless the answer holds `expected`, so that no empty answer is timed. */
  async time(method: string, position: Position, expected: string): Promise<number> {
    const params = { textDocument: { uri: this.uri }, position };
    let answer: unknown;
    const time = await timed(
      async () => (answer = await this.connection.sendRequest(`textDocument/${method}`, params)),
    );
    if (!JSON.stringify(answer).includes(expected)) throw new Error(`the answer to ${method} lacks "${expected}"`);
    return time;
  }

  async stop(): Promise<void> {
    this.server.kill();
    await once(this.server, 'exit');
    this.connection.dispose();
  }
}
