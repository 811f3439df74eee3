import { commands, Disposable, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { ANALYSIS_FLAGS } from '../../core/workspace/node-flags';
import { LANGUAGE_IDS } from '../../core/consoles/registry';
import type { BudgetsMethod, BudgetsParams, InitializationOptions } from '../../server/language/protocol';
import { EDIT_COMMANDS } from '../editors/register';
import { SHOW_BREAKDOWN, showBreakdown } from './breakdown';
import { BudgetBar } from './budget-bar';

const BUDGETS: BudgetsMethod = 'cartwright/budgets';
/** Old versions from source control are left out, lest their problems be listed too. */
const SCHEMES = ['file', 'cart', 'untitled'];

export function registerLanguage(context: ExtensionContext): void {
  const client = new LanguageClient(
    'cartwright',
    'Cartwright',
    {
      module: context.asAbsolutePath('dist/language-server.js'),
      transport: TransportKind.stdio,
      options: { execArgv: ANALYSIS_FLAGS },
    },
    {
      documentSelector: LANGUAGE_IDS.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme }))),
      initializationOptions: { budgets: true, editCommands: EDIT_COMMANDS } satisfies InitializationOptions,
    },
  );
  const bar = new BudgetBar(client);

  // Any Lua or JavaScript file wakes the extension; only a cart's code is worth a server. The client shows why if it cannot start.
  let isStarted = false;
  const startFor = ({ languageId }: TextDocument): void => {
    if (isStarted || !LANGUAGE_IDS.includes(languageId)) return;
    isStarted = true;
    client.start().catch(() => undefined);
  };

  context.subscriptions.push(
    bar,
    commands.registerCommand(SHOW_BREAKDOWN, () => showBreakdown(client, bar.editor)),
    client.onNotification(BUDGETS, (params: BudgetsParams) => bar.update(params)),
    workspace.onDidOpenTextDocument(startFor),
    new Disposable(() => client.isRunning() && client.stop()),
  );
  workspace.textDocuments.forEach(startFor);
}
