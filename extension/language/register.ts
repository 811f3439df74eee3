import { commands, type ExtensionContext } from 'vscode';
import { onFirstCartCode } from '../carts/first-code';
import type { Platform } from '../platform/platform';
import { SHOW_BREAKDOWN, showBreakdown } from './breakdown';
import type { BudgetBar } from './budget-bar';

export function registerLanguage(context: ExtensionContext, platform: Platform): void {
  let bar: BudgetBar | undefined;
  context.subscriptions.push(
    commands.registerCommand(SHOW_BREAKDOWN, () => showBreakdown(bar)),
    onFirstCartCode(async () => {
      bar = await (await import('./client')).startClient(context, platform);
    }),
  );
}
