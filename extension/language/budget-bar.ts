import { Disposable, StatusBarAlignment, ThemeColor, window, type TextDocument, type TextEditor } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type {
  Breakdown,
  BreakdownMethod,
  BudgetReport,
  BudgetsParams,
  SelectionCost,
  SelectionMethod,
  SelectionParams,
} from '../../server/language/protocol';
import { SHOW_BREAKDOWN } from './breakdown';
import { describeBudgets } from './budget-text';

const BREAKDOWN: BreakdownMethod = 'cartwright/breakdown';
const SELECTION: SelectionMethod = 'cartwright/selectionCost';
/** Just left of the editor's own line and column. */
const PRIORITY = 101;

/** Shows in the status bar the budgets of the cart that the active editor belongs to, and what its selection costs. */
export class BudgetBar {
  private readonly item = window.createStatusBarItem('cartwright.budgets', StatusBarAlignment.Right, PRIORITY);
  private readonly reports = new Map<string, BudgetReport>();
  private readonly parts = Disposable.from(
    this.item,
    window.onDidChangeActiveTextEditor(() => void this.refresh()),
    window.onDidChangeVisibleTextEditors(() => void this.refresh()),
    window.onDidChangeTextEditorSelection(({ textEditor }) => textEditor === this.editor && void this.refresh()),
  );
  private round = 0;

  constructor(private readonly client: BaseLanguageClient) {
    this.item.name = 'Cart Budgets';
    this.item.command = SHOW_BREAKDOWN;
  }

  /** The one whose cart is shown. */
  get editor(): TextEditor | undefined {
    // While the player has the focus there is no active text editor, but the code is still in view beside it.
    const editors = window.activeTextEditor ? [window.activeTextEditor] : window.visibleTextEditors;
    return editors.find(({ document }) => this.reports.has(document.uri.toString()));
  }

  update({ uri, report }: BudgetsParams): void {
    if (report) this.reports.set(uri, report);
    else this.reports.delete(uri);
    void this.refresh();
  }

  breakdown(document: TextDocument): Promise<Breakdown | null> {
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    return this.client.sendRequest(BREAKDOWN, { textDocument });
  }

  dispose(): void {
    this.parts.dispose();
  }

  private async refresh(): Promise<void> {
    const round = ++this.round;
    const { editor } = this;
    const report = editor && this.reports.get(editor.document.uri.toString());
    if (!report) return this.item.hide();
    const selected = await this.selectionCost(editor);
    if (round !== this.round) return;
    const { text, tooltip, level } = describeBudgets(report, selected);
    this.item.text = text;
    this.item.tooltip = `${tooltip}\nClick for a breakdown by file and function`;
    this.item.backgroundColor = level && new ThemeColor(`statusBarItem.${level}Background`);
    this.item.show();
  }

  private async selectionCost({ document, selections }: TextEditor): Promise<readonly SelectionCost[]> {
    const convert = this.client.code2ProtocolConverter;
    const ranges = selections.filter(({ isEmpty }) => !isEmpty).map((selection) => convert.asRange(selection));
    if (ranges.length === 0) return [];
    const params: SelectionParams = { textDocument: convert.asTextDocumentIdentifier(document), ranges };
    // The client itself says when its server is gone.
    return (await this.client.sendRequest<SelectionCost[] | null>(SELECTION, params).catch(() => null)) ?? [];
  }
}
