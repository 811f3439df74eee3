import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { chromium, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { expect, inject, vi } from 'vitest';
import { kindOf } from '../../../core/consoles/registry';
import { startCodeServer } from '../../../scripts/setup/code-server.mjs';
import { CACHE, ROOT } from '../../../scripts/setup/shell.mjs';

export interface Workspace {
  /** A folder to copy, such as `examples/lantern`. */
  copy?: string;
  /** Contents by relative path. */
  files?: Record<string, string | Uint8Array>;
  settings?: Record<string, unknown>;
}

export const TIMEOUT = Number(process.env.CARTWRIGHT_E2E_TIMEOUT ?? 40_000);
export const BROWSER_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
export const SETTINGS = {
  'files.autoSave': 'off',
  // None of these is tested, and each costs time.
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'git.enabled': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'workbench.reduceMotion': 'on',
  'workbench.tips.enabled': false,
};

/** Asserts on something that takes a while: `await eventually(() => code.statusBar()).toContain('tokens')`. */
export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: TIMEOUT, interval: 100 });

/** The editor draws spaces as no-break spaces. */
const plain = (text: string) => text.replaceAll('\u00a0', ' ');

/** A real VS Code with the packaged extension, on a temporary workspace, driven as a person would. */
export class VsCode {
  static latest: VsCode | undefined;

  protected constructor(
    readonly page: Page,
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  static async open({ copy, files = {}, settings }: Workspace = {}): Promise<VsCode> {
    const { home, extensions } = inject('e2e');
    const data = mkdtempSync(join(home, 'w'));
    const folder = join(data, 'game');
    mkdirSync(folder);
    if (copy) cpSync(resolve(ROOT, copy), folder, { recursive: true });

    const server = await startCodeServer({ data, extensions }, { settings: { ...SETTINGS, ...settings } });
    return this.visit({ url: server.urlFor(folder), stop: server.stop }, folder, files);
  }

  /** Takes over the server, and stops it on closing. */
  protected static async visit<Kind extends VsCode>(
    server: { url: string; stop(): Promise<void> },
    folder: string,
    files: NonNullable<Workspace['files']>,
    args = BROWSER_FLAGS,
  ): Promise<Kind> {
    let browser;
    const close = async () => {
      await browser?.close();
      await server.stop();
    };
    try {
      browser = await chromium.launch({ executablePath: inject('e2e').browser, args });
      const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, locale: 'en-US' });
      page.setDefaultTimeout(TIMEOUT);
      const code = (VsCode.latest = new this(page, folder, close));
      for (const [name, content] of Object.entries(files)) code.write(name, content);
      await page.goto(server.url);
      await page.locator('.explorer-folders-view').waitFor();
      await code.extensionIsKnown();
      return code as Kind;
    } catch (error) {
      await close();
      throw error;
    }
  }

  read(name: string): Buffer {
    return readFileSync(join(this.folder, name));
  }

  /** Writes a file behind the editor's back. */
  write(name: string, content: string | Uint8Array): void {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  /** What VS Code has put by of unsaved documents, for hot exit. */
  backups(): string {
    const files = readdirSync(dirname(this.folder), { recursive: true, withFileTypes: true });
    const backups = files.filter((file) => file.isFile() && file.parentPath.includes('Backups'));
    return backups.map((file) => readFileSync(join(file.parentPath, file.name), 'utf8')).join('\n');
  }

  /**
   * A browser stores the window's layout every few seconds, and may miss the last time. This waits until the stored
   * one matches, and then keeps it as it is, so that a reload comes back to this moment.
   */
  async holdStoredLayout(wanted: RegExp): Promise<void> {
    await eventually(() => this.page.evaluate(storedLayout)).toMatch(wanted);
    await this.page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (value, key) {
        return put.call(this, value, key === 'memento/workbench.parts.editor' ? 'unused' : key);
      };
    });
  }

  /** Clicks down to a file in the Explorer. */
  async clickInExplorer(path: string): Promise<void> {
    const explorer = this.page.locator('.explorer-folders-view');
    if (!(await explorer.isVisible())) await this.runCommand('View: Show Explorer');
    for (const name of path.split('/')) {
      const item = explorer.getByRole('treeitem', { name, exact: true });
      if ((await item.getAttribute('aria-expanded')) !== 'true') await item.click();
    }
  }

  /** Opens a file from the Explorer and leaves the cursor in its text. */
  async openFile(path: string): Promise<void> {
    const name = encodeURIComponent(path.split('/').at(-1)!);
    const asText = kindOf(path)?.format.isText === false ? '[data-uri^="cart:"]' : '';
    const editor = this.page.locator(`.editor-group-container.active .monaco-editor[data-uri*="/${name}"]${asText}`);
    // VS Code takes in custom editors only once it is idle. Until then a binary cart opens as it is stored.
    const open = async () => {
      await this.clickInExplorer(path);
      await editor
        .locator('.view-line')
        .first()
        .waitFor({ timeout: TIMEOUT / 4 });
    };
    await vi.waitFor(open, { timeout: TIMEOUT });
    await this.runCommand('View: Focus Active Editor Group');
  }

  /** Runs a command by its title in the palette, such as `Cartwright: New Cart`. */
  async runCommand(title: string): Promise<void> {
    const label = this.page.locator('.label-name').getByText(title, { exact: true });
    const row = this.page.locator('.quick-input-list .monaco-list-row').filter({ has: label }).first();
    // The palette closes when something else takes the focus, and lists only what was enabled as it opened.
    const choose = async () => {
      await this.quickOpen(`>${title}`);
      await row.waitFor({ timeout: 4000 }).catch(async (error) => {
        await this.press('Escape');
        throw error;
      });
      await row.click({ timeout: 8000 });
    };
    await vi.waitFor(choose, { timeout: TIMEOUT });
  }

  async goTo(line: number, column = 1): Promise<void> {
    await this.quickOpen(`:${line}:${column}`);
    await this.page.locator('.quick-input-list').getByText(`line ${line}`).waitFor();
    await this.page.keyboard.press('Enter');
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    await this.page.locator('.editor-instance .monaco-editor.focused').waitFor();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Puts text at the cursor in one go, without the completions that typing would set off. */
  async insert(text: string): Promise<void> {
    await this.page.keyboard.insertText(text);
  }

  /** A line on screen that holds this text. */
  line(text: string): Locator {
    return this.page.locator('.editor-instance .view-line', { hasText: text }).first();
  }

  /** Points at the start of `text` on screen until a hover shows, and gives what it says. */
  async hover(text: string): Promise<string> {
    const hover = this.page.locator('.monaco-hover:visible').filter({ hasNotText: 'Loading...' }).first();
    await eventually(async () => {
      await this.page.mouse.move(0, 0);
      const { x, y } = await this.line(text).evaluate(pointAt, text);
      await this.page.mouse.move(x, y, { steps: 3 });
      await hover.waitFor({ timeout: 3000 });
      // Lenses and swatches that come late move the text from under the pointer.
      expect(await this.line(text).evaluate(pointAt, text)).toEqual({ x, y });
      return hover.innerText();
    }).not.toBe('');
    return plain(await hover.innerText());
  }

  async statusBar(): Promise<string> {
    return plain(await this.page.locator('.statusbar').innerText());
  }

  async notifications(): Promise<string> {
    return (await this.page.locator('.notification-list-item-message').allInnerTexts()).join('\n');
  }

  /** The page inside a visible webview; with several on screen, `index` picks one in the order they were made. */
  webview(index = 0): FrameLocator {
    const outer = this.page.locator('iframe.webview.ready:visible').nth(index);
    return outer.contentFrame().locator('#active-frame').contentFrame();
  }

  /** Saves .cache/screenshots/NAME.png. */
  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(CACHE, 'screenshots', `${name}.png`), animations: 'disabled' });
  }

  /** In a new profile, a binary cart that is clicked any sooner goes to the text editor. */
  private async extensionIsKnown(): Promise<void> {
    const title = 'Cartwright: New Cart';
    const isListed = async () => {
      // The palette gathers its commands only as it opens.
      await this.press('Escape', 'F1');
      await this.page.locator('.quick-input-box input').fill(`>${title}`, { timeout: 3000 });
      await this.page.locator('.quick-input-list').getByText(title, { exact: true }).waitFor({ timeout: 1000 });
      await this.press('Escape');
    };
    await vi.waitFor(isListed, { timeout: TIMEOUT });
    // VS Code sets up its custom editors only once the page is idle, which takes long on a busy machine.
    await this.page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)).then(() => {}));
  }

  private async quickOpen(text: string): Promise<void> {
    const input = this.page.locator('.quick-input-box input');
    await eventually(async () => {
      // A focused webview may keep the key for itself.
      await this.page.evaluate(
        () => document.activeElement instanceof HTMLIFrameElement && document.activeElement.blur(),
      );
      await this.page.keyboard.press('F1');
      await input.fill(text, { timeout: 3000 });
      return input.inputValue();
    }).toBe(text);
  }
}

/** Runs in the page: the middle of the first character of `text` within a line. */
function pointAt(line: Element, text: string) {
  let offset = line.textContent!.replaceAll('\u00a0', ' ').indexOf(text);
  const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  while (nodes.nextNode() && offset >= nodes.currentNode.textContent!.length) {
    offset -= nodes.currentNode.textContent!.length;
  }
  const range = document.createRange();
  range.setStart(nodes.currentNode, offset);
  range.setEnd(nodes.currentNode, offset + 1);
  const { x, y, width, height } = range.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Runs in the page: the editors that VS Code would bring back. */
async function storedLayout() {
  const resultOf = (request: IDBRequest) =>
    new Promise((resolve) => (request.onsuccess = resolve)).then(() => request.result);
  const names = (await indexedDB.databases()).map(({ name }) => name!).filter((name) => name.includes('web-state'));
  const layouts = names.map(async (name) => {
    const database = await resultOf(indexedDB.open(name));
    const store = database.transaction('ItemTable').objectStore('ItemTable');
    return resultOf(store.get('memento/workbench.parts.editor')).finally(() => database.close());
  });
  return (await Promise.all(layouts)).join();
}
