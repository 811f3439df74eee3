// The language server as a web worker. It has no disk, so all files come from the editor.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { webThread } from '../../core/threads/thread';
import type { WebWorkerSetup } from './protocol';
import { serve } from './server';

self.onmessage = ({ data }: MessageEvent<WebWorkerSetup>) => {
  // A worker cannot be started from another origin, where the extension is, but it can import from one.
  const starter = new Blob([`importScripts(${JSON.stringify(data.budgetWorker)})`], { type: 'text/javascript' });
  const starterUrl = URL.createObjectURL(starter);
  // The reader takes `onmessage` over.
  serve(createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self)), {
    startBudgetThread(listener) {
      const worker = new Worker(starterUrl, { name: 'Cartwright budgets' });
      // Or else the error would count as one of this worker's too.
      worker.onerror = (event) => event.preventDefault();
      return webThread(worker, listener);
    },
  });
};
