import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { createConnection } from 'vscode-languageserver/node';
import { nodeThread } from '../../core/threads/thread';
import { diskStorage } from './disk';
import { serve } from './server';

/** Serves one editor on stdin and stdout, until it says to exit or goes away. */
export function startLanguageServer(): void {
  serve(createConnection(process.stdin, process.stdout), {
    disk: diskStorage,
    collectYoung: () => globalThis.gc?.({ type: 'minor' }),
    startBudgetThread: (listener) => nodeThread(new Worker(join(__dirname, 'budget-worker.js')), listener),
  });
}
