import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import {
  createMessageConnection,
  MessageType,
  StreamMessageReader,
  StreamMessageWriter,
  type CompletionItem,
  type Diagnostic,
  type Hover,
  type InitializeResult,
  type MarkupContent,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import type { BudgetReport } from '../../../server/language/protocol';
import { bundled } from '../../support/bundled';

/** The code starts on line 3, as the protocol counts. */
export const cart = (code: string, data = '') =>
  `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n${data}`;

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** Marks the cursor in a text. */
const CURSOR = '‸';
const DRAWS_PICTURES = { general: { markdown: { parser: 'marked' } } };

/** An editor that speaks to the real server over stdio, on a temporary folder, for the length of one test. */
export async function startEditor(
  files: Record<string, string | Uint8Array> = {},
  options = {},
  editorCapabilities: object = DRAWS_PICTURES,
) {
  const [program] = await Promise.all(['language-server', 'budget-worker'].map(bundled));
  const folder = mkdtempSync(join(tmpdir(), 'my game '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const uriOf = (name: string) => (/^\w+:/.test(name) ? name : URI.file(join(folder, name)).toString());
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const server = spawn(process.execPath, [program], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const diagnostics = new Map<string, Diagnostic[]>();
  const budgets = new Map<string, BudgetReport | undefined>();
  const log: string[] = [];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (sent) => void diagnostics.set(sent.uri, sent.diagnostics),
  );
  connection.onNotification('cartwright/budgets', (sent) => void budgets.set(sent.uri, sent.report));
  connection.onNotification(
    'window/logMessage',
    ({ type, message }) => void (type < MessageType.Info && log.push(message)),
  );
  connection.listen();
  onTestFinished(async () => {
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    expect(await once(server, 'exit')).toEqual([0, null]);
    connection.dispose();
    expect(log).toEqual([]);
  });
  const { capabilities } = await connection.sendRequest<InitializeResult>('initialize', {
    rootUri: uriOf(''),
    capabilities: editorCapabilities,
    initializationOptions: { budgets: true, ...options },
  });
  await connection.sendNotification('initialized', {});

  const versions = new Map<string, number>();

  /** Opens a document with this text, or edits it to this text. Gives the place of the cursor mark. */
  async function type(name: string, marked: string, languageId = name.includes('.p8') ? 'pico8' : 'lua') {
    const uri = uriOf(name);
    const text = marked.replace(CURSOR, '');
    const version = (versions.get(uri) ?? 0) + 1;
    versions.set(uri, version);
    await (version === 1
      ? connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version, text } })
      : connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }));
    const lines = marked.split(CURSOR)[0].split('\n');
    return { textDocument: { uri }, position: { line: lines.length - 1, character: lines.at(-1)!.length } };
  }

  async function completions(name: string, marked: string) {
    return (
      (await connection.sendRequest<CompletionItem[] | null>('textDocument/completion', await type(name, marked))) ?? []
    );
  }

  return {
    connection,
    capabilities,
    uriOf,
    type,
    completions,
    labels: async (name: string, marked: string) => (await completions(name, marked)).map(({ label }) => label),
    async hover(name: string, marked: string) {
      const hover = await connection.sendRequest<Hover | null>('textDocument/hover', await type(name, marked));
      return hover && { text: (hover.contents as MarkupContent).value, range: hover.range };
    },
    close(name: string) {
      versions.delete(uriOf(name));
      return connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
    },
    changeOnDisk(name: string, content: string) {
      write(name, content);
      return connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: [{ uri: uriOf(name), type: 2 }],
      });
    },
    /** As `line:character code: message`. */
    problems: (name: string) =>
      (diagnostics.get(uriOf(name)) ?? []).map(
        ({ range: { start }, code, message }) => `${start.line}:${start.character} ${code}: ${message}`,
      ),
    report: (name: string) => budgets.get(uriOf(name)),
    used: (name: string) =>
      Object.fromEntries(budgets.get(uriOf(name))?.budgets.map(({ id, used }) => [id, used]) ?? []),
  };
}
