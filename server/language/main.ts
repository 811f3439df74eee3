import { createConnection } from 'vscode-languageserver/node';
import { budgetThread } from './budget-thread';
import { diskStorage } from './disk';
import { serve } from './server';

/** Serves one editor on stdin and stdout, until it says to exit or goes away. */
export function startLanguageServer(): void {
  serve(createConnection(process.stdin, process.stdout), { storage: diskStorage, measureSlowly: budgetThread() });
}
