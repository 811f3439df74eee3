import { Disposable, Range, type TestController, type TestItem, type Uri, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { UnreadableFile } from '../../core/cart/problem';
import { cartsAmong, TESTED_EXTENSIONS } from '../../core/testing/discovery';
import { loadSuite } from '../../core/testing/load-suite';
import { filesOf, type Suite, type TestName } from '../../core/testing/suite';
import { IncludeIndex } from '../../core/workspace/include-index';
import { likelihoodIn } from '../../core/workspace/project-files';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { documentUri, storageUri } from '../carts/uris';

const PATTERN = `**/*{${TESTED_EXTENSIONS.join(',')}}`;
const NEVER_SEARCHED = '**/{node_modules,.*}/**';
const SETTLE_MS = 400;

/** What an item stands for. `cart` is where the cart is stored. */
export interface Listed extends Required<TestName> {
  readonly item: TestItem;
  readonly cart: Uri;
}

/** Keeps the Test Explorer's items in step with the files, saved or not: a cart, its files, and their tests. */
export class TestTree implements Disposable {
  private readonly listed = new WeakMap<TestItem, Listed>();
  /** By item id, the carts on show and the paths that their tests depend on. */
  private readonly carts = new Map<string, { readonly cart: Uri; readonly paths: readonly string[] }>();
  private readonly changed = new Map<string, Uri>();
  private readonly subscriptions: Disposable;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(private readonly controller: TestController) {
    const watcher = workspace.createFileSystemWatcher(PATTERN);
    // Of a folder that goes, only the folder is reported.
    const removals = workspace.createFileSystemWatcher('**', true, true, false);
    const note = (uri: Uri): void => this.note(storageUri(uri));
    this.subscriptions = Disposable.from(
      watcher,
      removals,
      watcher.onDidCreate(note),
      watcher.onDidChange(note),
      removals.onDidDelete(note),
      workspace.onDidOpenTextDocument(({ uri }) => note(uri)),
      workspace.onDidChangeTextDocument(({ document }) => note(document.uri)),
      workspace.onDidCloseTextDocument(({ uri }) => note(uri)),
      workspace.onDidChangeWorkspaceFolders(() => void this.searchAll()),
    );
  }

  async searchAll(): Promise<void> {
    const known = [...this.carts.values()].map(({ cart }) => cart);
    for (const uri of [...known, ...workspace.textDocuments.map(({ uri }) => storageUri(uri))]) this.note(uri);
    // Last, since on a virtual file system that cannot be searched VS Code never answers.
    for (const uri of await workspace.findFiles(PATTERN, NEVER_SEARCHED)) this.note(uri);
    return this.settled();
  }

  /** Takes in the changes so far. */
  settled(): Promise<void> {
    clearTimeout(this.timer);
    const done = this.queue.then(() => this.update());
    this.queue = done.catch(() => {});
    return done;
  }

  /** The tests in some items, or in all, without those under `excluded`. */
  testsIn(items: readonly TestItem[] | undefined, excluded: readonly TestItem[] = []): Listed[] {
    const under = (item: TestItem): Listed[] => {
      const own = this.listed.get(item);
      if (excluded.includes(item)) return [];
      return own ? [own] : [...item.children].flatMap(([, child]) => under(child));
    };
    return [...new Set((items ?? [...this.controller.items].map(([, item]) => item)).flatMap(under))];
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  private note(uri: Uri): void {
    const mayMatter =
      TESTED_EXTENSIONS.some((end) => uri.path.toLowerCase().endsWith(end)) || this.cartsUsing(uri).length > 0;
    if (!mayMatter || !workspace.fs.isWritableFileSystem(uri.scheme) || uri.path.includes('/node_modules/')) return;
    this.changed.set(uri.toString(), uri);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.settled(), SETTLE_MS);
  }

  private cartsUsing(uri: Uri): Uri[] {
    const path = pathOf(uri);
    const uses = (used: string): boolean => used === path || used.startsWith(`${path}/`);
    return [...this.carts.values()].flatMap(({ cart, paths }) =>
      cart.scheme === uri.scheme && paths.some(uses) ? cart : [],
    );
  }

  private async update(): Promise<void> {
    const changed = [...this.changed.values()];
    this.changed.clear();
    const rootOf = (uri: Uri): string => uri.with({ path: '/' }).toString();
    for (const [root, anchor] of new Map(changed.map((uri) => [rootOf(uri), uri]))) {
      const files = new EditorFiles(anchor);
      const index = new IncludeIndex(files);
      const uris = changed.filter((uri) => rootOf(uri) === root);
      const found = await cartsAmong(files, uris.map(pathOf), (path) => index.includersOf(path));
      const onShow = uris.flatMap((uri) => this.cartsUsing(uri).map(pathOf));
      for (const path of new Set([...found, ...onShow])) this.show(files.uriOf(path), await suiteAt(files, path));
    }
  }

  private show(cart: Uri, suite: Suite | undefined): void {
    const { controller } = this;
    const id = cart.toString();
    if (!suite || suite.tests.length + suite.faults.length === 0) {
      this.carts.delete(id);
      return controller.items.delete(id);
    }
    const places = [...suite.tests, ...suite.faults].map(({ place }) => place.file);
    this.carts.set(id, { cart, paths: [...filesOf(suite.program), ...places] });

    const top = controller.items.get(id) ?? controller.createTestItem(id, nameOf(cart.path), documentUri(cart));
    const folder = workspace.asRelativePath(cart).slice(0, -nameOf(cart.path).length - 1);
    top.description = folder || undefined;
    top.error =
      suite.faults.map(({ place, reason }) => `${nameOf(place.file)}:${place.line}: ${reason}`).join('\n') || undefined;
    controller.items.add(top);
    const files = [...new Set(suite.tests.map(({ place }) => place.file))];
    // The cart's own tests stand right under it.
    const children = files.flatMap((file) => {
      if (file === pathOf(cart)) return this.itemsFor(cart, suite, file, top);
      const group =
        top.children.get(file) ?? controller.createTestItem(file, nameOf(file), documentUri(cart.with({ path: file })));
      group.children.replace(this.itemsFor(cart, suite, file, group));
      return group;
    });
    top.children.replace(children);
  }

  /** An item that was there is kept, with its last result. */
  private itemsFor(cart: Uri, { tests }: Suite, file: string, parent: TestItem): TestItem[] {
    return tests
      .filter(({ place }) => place.file === file)
      .map(({ name, place, endLine }) => {
        const item =
          parent.children.get(name) ??
          this.controller.createTestItem(name, name, documentUri(cart.with({ path: file })));
        item.range = new Range(place.line - 1, place.column - 1, endLine - 1, Number.MAX_SAFE_INTEGER);
        this.listed.set(item, { item, cart, name, file });
        return item;
      });
  }
}

/** The language server tells what is wrong with a file that cannot be read. */
async function suiteAt(files: EditorFiles, path: string): Promise<Suite | undefined> {
  try {
    return (await likelihoodIn(files, path)) === 'no' ? undefined : await loadSuite(files, path);
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}
