import {
  Disposable,
  MarkdownString,
  OverviewRulerLane,
  type TextDocumentChangeEvent,
  type TextEditor,
  type TextEditorDecorationType,
  ThemeColor,
  type Uri,
  window,
  workspace,
} from 'vscode';
import { type Heat, heatAfter, HOTTEST } from '../../../core/profile/heat';
import { clientPaths } from '../locations';

/** Paints a profile onto the lines of every editor that shows the cart's code. */
export class HeatView implements Disposable {
  private readonly levels = Array.from({ length: HOTTEST + 1 }, (_, level) => decorationFor(level));
  private readonly listeners = Disposable.from(
    window.onDidChangeVisibleTextEditors(() => this.paint()),
    workspace.onDidChangeTextDocument((event) => this.follow(event)),
  );
  private cart: Uri | undefined;
  private heat: readonly Heat[] = [];

  show(cart: Uri | undefined, heat: readonly Heat[]): void {
    this.cart = cart;
    this.heat = heat;
    this.paint();
  }

  dispose(): void {
    Disposable.from(this.listeners, ...this.levels).dispose();
  }

  private fileOf(uri: Uri): string | undefined {
    return this.cart && clientPaths(this.cart).fromClient(uri.toString());
  }

  private follow({ document, contentChanges }: TextDocumentChangeEvent): void {
    const file = this.fileOf(document.uri);
    if (file === undefined || contentChanges.length === 0) return;
    for (const { range, text } of contentChanges) {
      const { start, end } = range;
      // Whole lines that come or go leave the next one as it was.
      const sparesLast = end.character === 0 && (text.endsWith('\n') || (text === '' && start.character === 0));
      const linesGained = text.split('\n').length - 1 - (end.line - start.line);
      const last = sparesLast ? end.line : end.line + 1;
      this.heat = heatAfter(this.heat, { file, first: start.line + 1, last, linesGained });
    }
    this.paint();
  }

  private paint(): void {
    window.visibleTextEditors.forEach((editor) => this.paintEditor(editor));
  }

  private paintEditor(editor: TextEditor): void {
    const { document } = editor;
    const file = this.fileOf(document.uri);
    const heat = this.heat.filter((spot) => spot.file === file && spot.line <= document.lineCount);
    this.levels.forEach((decoration, level) => {
      const options = heat
        .filter((spot) => spot.level === level)
        .map(({ line, label, hover }) => ({
          range: document.lineAt(line - 1).range,
          hoverMessage: new MarkdownString(hover),
          renderOptions: label ? { after: { contentText: label } } : undefined,
        }));
      editor.setDecorations(decoration, options);
    });
  }
}

/** A see-through orange suits light and dark themes alike. */
function decorationFor(level: number): TextEditorDecorationType {
  const orange = (most: number): string => `rgba(255, 110, 20, ${(most * level) / HOTTEST})`;
  return window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: orange(0.3),
    overviewRulerColor: orange(1),
    overviewRulerLane: OverviewRulerLane.Left,
    after: { color: new ThemeColor('descriptionForeground'), fontStyle: 'italic', margin: '0 0 0 2em' },
  });
}
