import { mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Worker } from 'playwright-core';
import { inject, vi } from 'vitest';
import { BROWSER_FLAGS, SETTINGS, TIMEOUT, VsCode, type Workspace } from '../vscode';
import { serveVsCodeWeb } from './server';

const FLAGS = BROWSER_FLAGS.map((flag) => flag.replace('MAP * ', 'MAP *.localhost 127.0.0.1, MAP * '));
const WEB_SETTINGS = { ...SETTINGS, 'workbench.startupEditor': 'none' };

/** VS Code for the Web with the packaged extension's `browser` entry, on a virtual workspace. No Node is behind it. */
export class VsCodeWeb extends VsCode {
  static override async open({ files = {}, settings }: Omit<Workspace, 'copy'> = {}): Promise<VsCodeWeb> {
    const { home, extensions } = inject('e2e');
    const root = mkdtempSync(join(home, 'web'));
    const folder = join(root, 'game');
    mkdirSync(folder);
    const installed = readdirSync(extensions).find((name) => name.startsWith('cartwright.'))!;

    const server = await serveVsCodeWeb(join(extensions, installed), root, { ...WEB_SETTINGS, ...settings });
    return this.visit(server, folder, files, FLAGS);
  }

  /** Throws an error that nothing catches in the worker whose name ends so. */
  async crash(name: string): Promise<void> {
    const nameOf = (worker: Worker) => worker.evaluate(() => self.name).catch(() => '');
    const worker = await vi.waitUntil(async () => {
      const workers = this.page.workers();
      return workers[(await Promise.all(workers.map(nameOf))).findIndex((each) => each.endsWith(name))];
    }, TIMEOUT);
    const closed = new Promise((resolve) => worker.once('close', resolve));
    // The worker may be gone before it has answered.
    await worker
      .evaluate(() =>
        setTimeout(() => {
          throw new Error('on purpose');
        }),
      )
      .catch(() => {});
    await closed;
  }
}
