import { Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';
import type { BudgetReport, BudgetsParams } from '../../server/language/protocol';
import { describeBudgets } from './budget-text';

/** Just left of the editor's own line and column. */
const PRIORITY = 101;

/** Shows in the status bar the budgets of the cart that the active editor belongs to. */
export class BudgetBar {
  private readonly item = window.createStatusBarItem('cartwright.budgets', StatusBarAlignment.Right, PRIORITY);
  private readonly reports = new Map<string, BudgetReport>();
  private readonly parts = Disposable.from(
    this.item,
    window.onDidChangeActiveTextEditor(() => this.render()),
    window.onDidChangeVisibleTextEditors(() => this.render()),
  );

  constructor() {
    this.item.name = 'Cart Budgets';
  }

  update({ uri, report }: BudgetsParams): void {
    if (report) this.reports.set(uri, report);
    else this.reports.delete(uri);
    this.render();
  }

  dispose(): void {
    this.parts.dispose();
  }

  private render(): void {
    // While the player has the focus there is no active text editor, but the code is still in view beside it.
    const editors = window.activeTextEditor ? [window.activeTextEditor] : window.visibleTextEditors;
    const report = editors.map(({ document }) => this.reports.get(document.uri.toString())).find(Boolean);
    if (!report) return this.item.hide();
    const { text, tooltip, level } = describeBudgets(report);
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.backgroundColor = level && new ThemeColor(`statusBarItem.${level}Background`);
    this.item.show();
  }
}
