import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Browser } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { failureOf } from '../../../core/machine/session/failure';
import { ProjectAdapter } from '../../../core/pixelbox/run/adapter';
import { GAME_POLICY } from '../../../core/pixelbox/run/policy';
import type { Saved } from '../../../core/pixelbox/run/protocol';
import { SiteServer } from '../../../extension/pixelbox/run/site-server';
import { build } from '../../server/pixelbox/project-on-disk';
import { bundled } from '../../support/bundled';

const POLICY = Object.entries(GAME_POLICY)
  .map(([name, sources]) => [name, ...(/script|style|connect/.test(name) ? ["'self'"] : []), ...sources].join(' '))
  .join('; ');
const PAGE = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="stylesheet" href="pixelbox-player.css"><script defer src="pixelbox-player.js"></script><body></body>`;

/** Runs in each frame: a stand-in for VS Code, and a tap on what goes to the speakers. */
function prepareWindow() {
  window.acquireVsCodeApi = () => ({ postMessage: (message) => window.toExtension(message) });
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target) {
    if (target instanceof AudioDestinationNode) connect.call(this, (window.heard = new AnalyserNode(this.context)));
    return connect.call(this, target);
  };
}

/** The player's page in a plain browser, joined to the real debug adapter and builder. */
export async function playInBrowser(browser: Browser, root: string, { stopOnEntry = false } = {}) {
  const [player, frame] = await Promise.all(['pixelbox-player', 'pixelbox-frame'].map(bundled));
  const files = [player, frame, player.replace(/js$/, 'css')].map((file) => [basename(file), readFileSync(file)]);
  const site = new Map([...files, ['index.html', Buffer.from(PAGE)]]);
  const server = new SiteServer(site, async () => site);
  const page = await browser.newPage({ viewport: { width: 640, height: 640 } });
  const output: { category: string; text: string; at?: string }[] = [];
  const events: string[] = [];
  let saved: Saved = [];
  let posted: Promise<unknown> = Promise.resolve();

  const adapter = new ProjectAdapter(
    ({ event, body }) => {
      if (event !== 'output') return void (event && events.push(event));
      const at = body.source && `${body.source.path}:${body.line}`;
      output.push({ category: body.category, text: body.output.trimEnd(), at });
    },
    {
      root,
      stopOnEntry,
      paths: { opensBinaryCarts: true, fromClient: (path) => path, toClient: (path) => path.replace(root, '') },
      build: () => build(root).catch((error) => ({ kind: 'failed', errors: [failureOf(error, root)] })),
      install: async () => false,
      openPlayer: () => {},
      saved: () => saved,
      save: (items) => void (saved = items),
      toPlayer(message) {
        const post = () => page.evaluate((data) => window.postMessage(data, '*'), message);
        posted = posted.then(() => post().catch((error) => page.isClosed() || Promise.reject(error)));
      },
    },
  );
  onTestFinished(async () => {
    adapter.end();
    await posted;
    await page.close();
    server.dispose();
  });
  await page.exposeFunction('toExtension', (message) => adapter.run.receive(message));
  await page.addInitScript(prepareWindow);
  await page.goto(await server.listen());

  const game = page.frameLocator('iframe');
  return {
    page,
    game,
    output,
    events,
    run: adapter.run,
    texts: () => output.map(({ text }) => text),
    playing: () => page.getByText(/\d+ fps/).waitFor(),
    click: (title: string) => page.locator(`.toolbar > [title="${title}"]`).click(),
    /** What goes to the speakers now. */
    sound: () =>
      game.locator('body').evaluate(() => {
        const samples = new Float32Array(2048);
        window.heard?.getFloatTimeDomainData(samples);
        return { state: window.heard?.context.state, loudness: Math.max(...samples) };
      }),
  };
}
