import { Worker } from 'node:worker_threads';
import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { nodeThread } from '../../core/threads/thread';
import { ANALYSIS_FLAGS } from '../../core/workspace/node-flags';
import type { Platform } from './platform';

export function nodePlatform(context: ExtensionContext): Platform {
  const server = {
    module: context.asAbsolutePath('dist/language-server.js'),
    transport: TransportKind.stdio,
    options: { execArgv: ANALYSIS_FLAGS },
  };
  return {
    languageClient: (id, name, options) => new LanguageClient(id, name, server, options),
    startTestThread: (listener) => nodeThread(new Worker(context.asAbsolutePath('dist/test-worker.js')), listener),
  };
}
