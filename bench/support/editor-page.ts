import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { Console } from '../../core/consoles/console';
import type { EditorKind } from '../../core/editing/editing';
import type { Message } from '../../core/machine/session/channel';

interface EditorPage {
  readonly page: Page;
  /** How many edits the page has sent to the document. */
  edits(): Promise<number>;
  /** The milliseconds of CPU that the page's thread has used, which other work on the machine hardly changes. */
  cpu(): Promise<number>;
}

/** An editor's bundle in a page of its own. Its document opens, and then never answers again. */
export async function openEditor(
  browser: Browser,
  kind: EditorKind,
  target: Console,
  data: Uint8Array,
): Promise<EditorPage> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
  page.on('pageerror', (error) => {
    throw error;
  });
  const sent = await page.evaluateHandle(
    ([consoleId, base64]) => {
      const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const methods: string[] = [];
      const postMessage = (message: Message): void => {
        if (message.kind !== 'call') return;
        methods.push(message.method);
        const value = { consoleId, name: 'bench', data, damage: [] };
        if (message.method === 'open') window.postMessage({ kind: 'result', id: message.id, value }, '*');
      };
      Object.assign(window, { acquireVsCodeApi: () => ({ postMessage, getState() {}, setState() {} }) });
      return methods;
    },
    [target.id, Buffer.from(data).toString('base64')],
  );
  await page.addStyleTag({ path: join(__dirname, `../${kind}.css`) });
  await page.addScriptTag({ path: join(__dirname, `../${kind}.js`) });
  await page.locator('.viewport canvas[style]').waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return {
    page,
    edits: () => sent.evaluate((methods) => methods.filter((method) => method === 'edit').length),
    async cpu() {
      const { metrics } = await session.send('Performance.getMetrics');
      return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
    },
  };
}
