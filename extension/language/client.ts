import { Disposable, workspace, type ExtensionContext } from 'vscode';
import { LANGUAGE_IDS } from '../../core/consoles/registry';
import type { BudgetsMethod, BudgetsParams, InitializationOptions } from '../../server/language/protocol';
import { EDIT_COMMANDS } from '../editors/register';
import type { Platform } from '../platform/platform';
import { BudgetBar } from './budget-bar';
import { recovery } from './recovery';
import { serveFiles } from './serve-files';

const BUDGETS: BudgetsMethod = 'cartwright/budgets';
/** Besides those of the workspace's folders. Old versions from source control are left out, lest their problems be listed too. */
const SCHEMES = ['file', 'cart', 'untitled', 'vscode-vfs'];

/** Starts the language server, and gives the status bar's item that follows it. */
export async function startClient({ subscriptions }: ExtensionContext, platform: Platform): Promise<BudgetBar> {
  const schemes = [...new Set([...SCHEMES, ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme)])];
  // The client shows why if it cannot start.
  const start = (): void => void client.start().catch(() => undefined);
  const client = await platform.languageClient('cartwright', 'Cartwright', {
    documentSelector: LANGUAGE_IDS.flatMap((language) => schemes.map((scheme) => ({ language, scheme }))),
    initializationOptions: { budgets: true, files: true, editCommands: EDIT_COMMANDS } satisfies InitializationOptions,
    errorHandler: recovery(start),
  });
  const bar = new BudgetBar(client);
  subscriptions.push(
    bar,
    ...serveFiles(client),
    client.onNotification(BUDGETS, (params: BudgetsParams) => bar.update(params)),
    new Disposable(() => client.isRunning() && client.stop()),
  );
  start();
  return bar;
}
