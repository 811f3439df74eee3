import { type Disposable, env, type TextDocument, Uri, type Webview, window, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { type Place, type Problem, UnreadableFile } from '../../core/cart/problem';
import { SourceFile } from '../../core/cart/source';
import type { Console } from '../../core/consoles/console';
import { requireKind } from '../../core/consoles/registry';
import type { Subject, View } from '../../core/editing/editing';
import { type Item, type Mention, mentionsOf } from '../../core/editing/mentions';
import { diff, type Patch } from '../../core/editing/patch';
import { damageOf } from '../../core/editing/text-edits';
import { codeOf } from '../../core/code/code-of';
import { Channel, type Message } from '../../core/machine/session/channel';
import { loadCart } from '../../core/workspace/project-files';
import type { EditorHost, EditorPage, FileFilter, OpenedCart } from '../../webviews/ui/editor/protocol';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { saveFile } from '../carts/save-file';
import { storageUri } from '../carts/uris';
import { revealPlace } from '../debug/locations';
import { parseDocument, patchDocument } from './patch-document';

/** Typing code changes no data, so there is no hurry to look. */
const SETTLE_MS = 30;

/** Keeps one editor's page and the cart's document in step. The document is the only copy. */
export class EditorLink implements EditorHost, Disposable {
  private readonly console: Console;
  private readonly stored: Uri;
  private readonly page: Channel<EditorHost, EditorPage>;
  private readonly listeners: Disposable[];
  /** What the page knows of the document. Missing until it has asked. */
  private known: { data: Uint8Array; damage: string } | undefined;
  private answered = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly document: TextDocument,
    webview: Webview,
    private subject: Subject | undefined,
    readonly openEditor: (view: View) => Promise<void>,
  ) {
    this.console = requireKind(document.uri.path).console;
    this.stored = storageUri(document.uri);
    this.page = new Channel<EditorHost, EditorPage>(
      (message) => this.listeners.length > 0 && void webview.postMessage(message),
      this,
    );
    this.listeners = [
      webview.onDidReceiveMessage((message: Message) => this.page.receive(message)),
      workspace.onDidChangeTextDocument((event) => {
        if (event.document !== document || event.contentChanges.length === 0) return;
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.update(), SETTLE_MS);
      }),
    ];
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const listener of this.listeners.splice(0)) listener.dispose();
  }

  show(subject: Subject): void {
    if (this.known) this.page.notify('show', subject);
    else this.subject = subject;
  }

  open(): OpenedCart {
    const cart = parseDocument(this.document);
    const { subject } = this;
    const [data, damage] = [this.console.editing.dataOf(cart), damageOf(cart)];
    this.known = { data, damage: JSON.stringify(damage) };
    this.answered = 0;
    this.subject = undefined;
    return { consoleId: this.console.id, name: nameOf(cart.file.path), data, damage, subject };
  }

  edit({ id, patch }: { id: number; patch: Patch }): Promise<void> {
    return patchDocument(this.document, patch).finally(() => this.update(id));
  }

  reveal(place: Place): Promise<void> {
    return revealPlace(this.stored, place);
  }

  async mentions(item: Item): Promise<Mention[]> {
    const { console, program } = await loadCart(new EditorFiles(this.stored), pathOf(this.stored));
    return mentionsOf(codeOf(console, program), item);
  }

  async confirm({ message, detail, action }: Parameters<EditorHost['confirm']>[0]): Promise<boolean> {
    return (await window.showWarningMessage(message, { modal: true, detail }, action)) === action;
  }

  async readClipboard(): Promise<string> {
    return env.clipboard.readText();
  }

  async writeClipboard(text: string): Promise<void> {
    await env.clipboard.writeText(text);
  }

  async pickFile(filter: FileFilter): Promise<{ name: string; bytes: Uint8Array } | undefined> {
    const [file] =
      (await window.showOpenDialog({ defaultUri: Uri.joinPath(this.stored, '..'), filters: filtersOf(filter) })) ?? [];
    return file && { name: nameOf(file.path), bytes: new Uint8Array(await workspace.fs.readFile(file)) };
  }

  async saveFile({ suffix, filter, bytes }: Parameters<EditorHost['saveFile']>[0]): Promise<void> {
    const name = nameOf(this.stored.path).slice(0, -requireKind(this.stored.path).format.extension.length) + suffix;
    const file = await window.showSaveDialog({
      defaultUri: Uri.joinPath(this.stored, '..', name),
      filters: filtersOf(filter),
    });
    if (file) await saveFile(file, bytes);
  }

  private update(answered = this.answered): void {
    const { known } = this;
    if (!known) return;
    const { data, damage } = this.read(known.data);
    const patch = diff(known.data, data);
    this.known = { data, damage: JSON.stringify(damage) };
    if (patch.length === 0 && answered === this.answered && this.known.damage === known.damage) return;
    this.answered = answered;
    this.page.notify('documentChanged', { patch, answered, damage });
  }

  /** While the text is no cart at all, the editor keeps what it showed. */
  private read(last: Uint8Array): { data: Uint8Array; damage: Problem[] } {
    try {
      const cart = parseDocument(this.document);
      return { data: this.console.editing.dataOf(cart), damage: damageOf(cart) };
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      return {
        data: last,
        damage: [new SourceFile(error.file, '').problem({ start: 0, end: 0 }, 'error', 'unreadable', error.reason)],
      };
    }
  }
}

function filtersOf({ label, extensions }: FileFilter): Record<string, string[]> {
  return { [label]: [...extensions] };
}
