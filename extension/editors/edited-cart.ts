import { type Disposable, type TextDocument, type Uri, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { requireKind } from '../../core/consoles/registry';
import { type Item, type Mention, mentionsOf } from '../../core/editing/mentions';
import type { Patch } from '../../core/editing/patch';
import { damageOf } from '../../core/editing/text-edits';
import { loadCart } from '../../core/workspace/project-files';
import type { Reading } from '../../webviews/ui/editor/protocol';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { storageUri } from '../carts/uris';
import type { Edited } from './edited';
import { parseDocument, patchDocument } from './patch-document';

/** A cart's text document, which is its only copy. */
export class EditedCart implements Edited {
  readonly stored: Uri;
  readonly stem: string;

  constructor(private readonly document: TextDocument) {
    this.stored = storageUri(document.uri);
    this.stem = nameOf(this.stored.path).slice(0, -requireKind(this.stored.path).format.extension.length);
  }

  read(): Reading {
    const [{ console }, cart] = [requireKind(this.stored.path), parseDocument(this.document)];
    return { consoleId: console.id, data: console.editing.dataOf(cart), damage: damageOf(cart) };
  }

  apply(patch: Patch): Promise<void> {
    return patchDocument(this.document, patch);
  }

  watch(onChange: () => void): Disposable {
    return workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document === this.document && contentChanges.length > 0) onChange();
    });
  }

  async mentions(item: Item): Promise<Mention[]> {
    const { console, program } = await loadCart(new EditorFiles(this.stored), pathOf(this.stored));
    const { codeOf } = await import('../../core/code/code-of');
    return mentionsOf(codeOf(console, program), item);
  }
}
