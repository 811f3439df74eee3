import { type ExtensionContext, Uri } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { type StartThread, webThread } from '../../core/threads/thread';
import type { WebWorkerSetup } from '../../server/language/protocol';
import type { Platform } from './platform';
import { ThreadTransports } from './thread-transports';

export function webPlatform({ extensionUri }: ExtensionContext): Platform {
  const urlOf = (bundle: string): string => Uri.joinPath(extensionUri, 'dist', `${bundle}.js`).toString(true);
  const starter =
    (bundle: string): StartThread =>
    (listener) => {
      const worker = new Worker(urlOf(bundle));
      // Or else the error would count as one of the extension host's too.
      worker.onerror = (event) => event.preventDefault();
      return webThread(worker, listener);
    };
  const startServer: StartThread = (listener) => {
    const thread = starter('web-language-server')(listener);
    thread.post({ budgetWorker: urlOf('web-budget-worker') } satisfies WebWorkerSetup);
    return thread;
  };
  return {
    languageClient: async (id, name, options) =>
      new LanguageClient(id, name, async () => new ThreadTransports(startServer), options),
    startTestThread: starter('web-test-worker'),
  };
}
