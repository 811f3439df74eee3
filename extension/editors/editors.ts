import {
  commands,
  type CustomTextEditorProvider,
  type TextDocument,
  type Uri,
  ViewColumn,
  type WebviewPanel,
} from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { type EditorKind, NOUNS, type Subject } from '../../core/editing/editing';
import { documentUri } from '../carts/uris';
import { loadPage } from '../webview-page';
import { EditorLink } from './editor-link';

export const viewTypeOf = (kind: EditorKind): string => `cartwright.${kind}Editor`;

interface OpenEditor {
  readonly kind: EditorKind;
  readonly panel: WebviewPanel;
  readonly link: EditorLink;
}

/** The sprite, map, sound and music editors that are open. */
export class Editors {
  private readonly all = new Set<OpenEditor>();
  /** For the editor that is about to open. */
  private wanted: Subject | undefined;

  constructor(private readonly extension: Uri) {}

  /** The cart of the editor that has the focus. */
  get activeCart(): Uri | undefined {
    return [...this.all].find(({ panel }) => panel.active)?.link.document.uri;
  }

  /** Shows a cart's editor where it is, or else opens it among the cart's other editors, or beside the code. */
  async open(cart: Uri, kind: EditorKind, subject?: Subject): Promise<void> {
    const uri = documentUri(cart);
    const ofCart = [...this.all].filter(({ link }) => link.document.uri.toString() === uri.toString());
    const existing = ofCart.find((editor) => editor.kind === kind);
    if (existing) {
      existing.panel.reveal();
      if (subject) existing.link.show(subject);
      return;
    }
    this.wanted = subject;
    const viewColumn = ofCart.at(0)?.panel.viewColumn ?? ViewColumn.Beside;
    await commands.executeCommand('vscode.openWith', uri, viewTypeOf(kind), { viewColumn, preview: false });
  }

  providerFor(kind: EditorKind): CustomTextEditorProvider {
    return { resolveCustomTextEditor: (document, panel) => this.resolve(kind, document, panel) };
  }

  private resolve(kind: EditorKind, document: TextDocument, panel: WebviewPanel): void {
    const link = new EditorLink(document, panel.webview, this.wanted, (other) =>
      this.open(document.uri, other.kind, other.subject),
    );
    const editor = { kind, panel, link };
    this.wanted = undefined;
    this.all.add(editor);
    // All of a cart's editors would otherwise have the same tab. VS Code heeds this from 1.106 on.
    panel.title = `${nameOf(document.uri.path)} (${NOUNS[kind]})`;
    panel.onDidDispose(() => {
      this.all.delete(editor);
      link.dispose();
    });
    loadPage(panel.webview, this.extension, kind);
  }
}
