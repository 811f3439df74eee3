import { commands, Disposable, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { LANGUAGE_IDS } from '../../core/consoles/registry';
import type { BudgetsMethod, BudgetsParams, InitializationOptions } from '../../server/language/protocol';
import { EDIT_COMMANDS } from '../editors/register';
import type { Platform } from '../platform/platform';
import { SHOW_BREAKDOWN, showBreakdown } from './breakdown';
import { BudgetBar } from './budget-bar';
import { recovery } from './recovery';
import { serveFiles } from './serve-files';

const BUDGETS: BudgetsMethod = 'cartwright/budgets';
/** Besides those of the workspace's folders. Old versions from source control are left out, lest their problems be listed too. */
const SCHEMES = ['file', 'cart', 'untitled', 'vscode-vfs'];

export function registerLanguage(context: ExtensionContext, platform: Platform): void {
  const schemes = [...new Set([...SCHEMES, ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri.scheme)])];
  // The client shows why if it cannot start.
  const start = (): void => void client.start().catch(() => undefined);
  const client = platform.languageClient('cartwright', 'Cartwright', {
    documentSelector: LANGUAGE_IDS.flatMap((language) => schemes.map((scheme) => ({ language, scheme }))),
    initializationOptions: { budgets: true, files: true, editCommands: EDIT_COMMANDS } satisfies InitializationOptions,
    errorHandler: recovery(start),
  });
  const bar = new BudgetBar(client);

  // Any Lua or JavaScript file wakes the extension; only a cart's code is worth a server.
  let isStarted = false;
  const startFor = ({ languageId }: TextDocument): void => {
    if (isStarted || !LANGUAGE_IDS.includes(languageId)) return;
    isStarted = true;
    start();
  };

  context.subscriptions.push(
    bar,
    ...serveFiles(client),
    commands.registerCommand(SHOW_BREAKDOWN, () => showBreakdown(client, bar.editor)),
    client.onNotification(BUDGETS, (params: BudgetsParams) => bar.update(params)),
    workspace.onDidOpenTextDocument(startFor),
    new Disposable(() => client.isRunning() && client.stop()),
  );
  workspace.textDocuments.forEach(startFor);
}
