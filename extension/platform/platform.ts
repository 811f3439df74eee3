import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import type { StartThread } from '../../core/threads/thread';

/** All that the shared code does differently under Node and in a browser. */
export interface Platform {
  /** Each `start` of the client begins a new server, whose crash closes the connection. */
  languageClient(id: string, name: string, options: LanguageClientOptions): Promise<BaseLanguageClient>;
  readonly startTestThread: StartThread;
}
