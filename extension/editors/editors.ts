import { commands, type CustomTextEditorProvider, type Uri, ViewColumn, type WebviewPanel } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { type EditorKind, NOUNS, type Subject, type View } from '../../core/editing/editing';
import { documentUri } from '../carts/uris';
import { loadPage } from '../webview-page';
import type { Edited } from './edited';
import { EditedCart } from './edited-cart';
import { EditorLink } from './editor-link';

export const viewTypeOf = (kind: EditorKind): string => `cartwright.${kind}Editor`;

/** A hidden page stays loaded, so that its sound plays on and no edit is caught half way. */
export const RETAINED = { webviewOptions: { retainContextWhenHidden: true } };

/** One kind of editor on one document. */
interface Slot {
  readonly uri: Uri;
  readonly kind: EditorKind;
  /** The cart or the project, whose editors open side by side. */
  readonly owner: Uri;
}

interface OpenEditor extends Slot {
  readonly panel: WebviewPanel;
  readonly link: EditorLink;
}

/** The sprite, map, sound and music editors that are open. */
export class Editors {
  private readonly all = new Set<OpenEditor>();
  /** For the editor that is about to open. */
  private wanted: Subject | undefined;

  constructor(private readonly extension: Uri) {}

  /** The document of the editor that has the focus. */
  get activeCart(): Uri | undefined {
    return [...this.all].find(({ panel }) => panel.active)?.uri;
  }

  open(cart: Uri, kind: EditorKind, subject?: Subject): Promise<void> {
    const uri = documentUri(cart);
    return this.show({ uri, kind, owner: uri }, viewTypeOf(kind), subject);
  }

  /** Shows an editor where it is, or else opens it among its owner's other editors, or beside the code. */
  async show({ uri, kind, owner }: Slot, viewType: string, subject?: Subject): Promise<void> {
    const siblings = [...this.all].filter((editor) => editor.owner.toString() === owner.toString());
    const existing = siblings.find((editor) => editor.kind === kind && editor.uri.toString() === uri.toString());
    if (existing) {
      existing.panel.reveal();
      if (subject) existing.link.show(subject);
      return;
    }
    this.wanted = subject;
    const viewColumn = siblings.at(0)?.panel.viewColumn ?? ViewColumn.Beside;
    await commands.executeCommand('vscode.openWith', uri, viewType, { viewColumn, preview: false });
  }

  providerFor(kind: EditorKind): CustomTextEditorProvider {
    return {
      resolveCustomTextEditor: (document, panel) => {
        const { uri } = document;
        const openOther = (other: View): Promise<void> => this.open(uri, other.kind, other.subject);
        this.attach({ uri, kind, owner: uri }, panel, new EditedCart(document), openOther);
      },
    };
  }

  /** Fills a panel with an editor. */
  attach(slot: Slot, panel: WebviewPanel, edited: Edited, openOther: (view: View) => Promise<void>): void {
    const { uri, kind } = slot;
    const link = new EditorLink(edited, panel.webview, this.wanted, openOther);
    const editor = { ...slot, panel, link };
    this.wanted = undefined;
    this.all.add(editor);
    // All of a cart's editors would otherwise have the same tab. VS Code heeds this from 1.106 on.
    panel.title = `${nameOf(uri.path)} (${NOUNS[kind]})`;
    panel.onDidDispose(() => {
      this.all.delete(editor);
      link.dispose();
    });
    loadPage(panel.webview, this.extension, kind);
  }
}
