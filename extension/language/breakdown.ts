import { QuickPickItemKind, Range, ThemeIcon, Uri, window, type QuickPickItem } from 'vscode';
import { documentUri } from '../carts/uris';
import { showInformation } from '../notices';
import { breakdownRows, type BreakdownRow } from './breakdown-rows';
import type { BudgetBar } from './budget-bar';

export const SHOW_BREAKDOWN = 'cartwright.showBudgetBreakdown';

type Item = QuickPickItem & { readonly row?: BreakdownRow };

/** Lists where the budget of the bar's cart goes, and leads to what is picked. */
export async function showBreakdown(bar: BudgetBar | undefined): Promise<void> {
  const editor = bar?.editor;
  const breakdown = editor && (await bar.breakdown(editor.document));
  if (!breakdown?.files.length) {
    void showInformation('Open the Lua code of a cart to see where its budget goes.');
    return;
  }
  const { files, functions } = breakdownRows(breakdown);
  const picked = await window.showQuickPick([...group('Files', files), ...group('Functions', functions)], {
    title: `Where the ${breakdown.label} go`,
    placeHolder: 'Go to a file or a function',
    matchOnDescription: true,
  });
  if (!picked?.row) return;
  const { uri, range } = picked.row;
  await window.showTextDocument(documentUri(Uri.parse(uri)), {
    viewColumn: editor?.viewColumn,
    selection: range && new Range(range.start.line, range.start.character, range.end.line, range.end.character),
  });
}

function group(title: string, rows: readonly BreakdownRow[]): Item[] {
  return [
    { label: title, kind: QuickPickItemKind.Separator },
    ...rows.map((row) => ({ label: row.label, description: row.description, iconPath: new ThemeIcon(row.icon), row })),
  ];
}
