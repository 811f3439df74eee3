import { type Disposable, env, Uri, type Webview, window, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import type { Place } from '../../core/cart/problem';
import type { Subject, View } from '../../core/editing/editing';
import type { Item, Mention } from '../../core/editing/mentions';
import { Channel, type Message } from '../../core/machine/session/channel';
import type { EditorHost, EditorPage, FileFilter, MapRequest, OpenedCart } from '../../webviews/ui/editor/protocol';
import { plainErrors } from '../carts/plain-errors';
import { saveFile } from '../carts/save-file';
import { revealPlace } from '../debug/locations';
import { confirm } from '../notices';
import type { Edited } from './edited';
import { PageFeed } from './page-feed';

/** Typing code changes no data, so there is no hurry to look. */
const SETTLE_MS = 30;

/** Serves one editor's page. */
export class EditorLink implements EditorHost, Disposable {
  private readonly stored: Uri;
  private readonly feed: PageFeed;
  private readonly listeners: Disposable[];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly edited: Edited,
    webview: Webview,
    subject: Subject | undefined,
    readonly openEditor: (view: View) => Promise<void>,
  ) {
    const channel = new Channel<EditorHost, EditorPage>(
      (message) => this.listeners.length > 0 && void webview.postMessage(message),
      this,
    );
    const page: EditorPage = {
      documentChanged: (change) => channel.notify('documentChanged', change),
      reopened: (opened) => channel.notify('reopened', opened),
      show: (wanted) => channel.notify('show', wanted),
    };
    this.stored = edited.stored;
    this.feed = new PageFeed(edited, page, subject);
    this.listeners = [
      webview.onDidReceiveMessage((message: Message) => channel.receive(message)),
      edited.watch(() => {
        clearTimeout(this.timer);
        this.timer = setTimeout(() => void this.feed.update(), SETTLE_MS);
      }),
    ];
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const listener of this.listeners.splice(0)) listener.dispose();
  }

  show(subject: Subject): void {
    this.feed.show(subject);
  }

  open(): Promise<OpenedCart> {
    return plainErrors(() => this.feed.open());
  }

  edit(edit: Parameters<EditorHost['edit']>[0]): Promise<void> {
    return plainErrors(() => this.feed.edit(edit));
  }

  async changeMaps(request: MapRequest): Promise<void> {
    await plainErrors(() => this.edited.changeMaps?.(request));
    await this.feed.update();
  }

  reveal(place: Place): Promise<void> {
    return revealPlace(this.stored, place);
  }

  async mentions(item: Item): Promise<Mention[]> {
    return this.edited.mentions?.(item) ?? [];
  }

  async confirm({ message, detail, action }: Parameters<EditorHost['confirm']>[0]): Promise<boolean> {
    return confirm(message, action, detail);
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
    const file = await window.showSaveDialog({
      defaultUri: Uri.joinPath(this.stored, '..', this.edited.stem + suffix),
      filters: filtersOf(filter),
    });
    if (file) await saveFile(file, bytes);
  }
}

function filtersOf({ label, extensions }: FileFilter): Record<string, string[]> {
  return { [label]: [...extensions] };
}
