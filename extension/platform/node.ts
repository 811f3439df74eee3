import { Worker } from 'node:worker_threads';
import type { ExtensionContext } from 'vscode';
import { nodeThread } from '../../core/threads/thread';
import { ANALYSIS_FLAGS } from '../../core/workspace/node-flags';
import type { Platform } from './platform';

export function nodePlatform(context: ExtensionContext): Platform {
  return {
    async languageClient(id, name, options) {
      const { LanguageClient, TransportKind } = await import('vscode-languageclient/node');
      const server = {
        module: context.asAbsolutePath('dist/language-server.js'),
        transport: TransportKind.stdio,
        options: { execArgv: ANALYSIS_FLAGS },
      };
      return new LanguageClient(id, name, server, options);
    },
    startTestThread: (listener) => nodeThread(new Worker(context.asAbsolutePath('dist/test-worker.js')), listener),
  };
}
