import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { ensureBrowser } from '../../../scripts/setup/browser.mjs';
import { installExtension } from '../../../scripts/setup/code-server.mjs';
import { writeVsix } from '../../../scripts/setup/vsix.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    e2e: { home: string; extensions: string; browser: string };
  }
}

/**
 * Packs and installs the extension once for the whole run. Set CARTWRIGHT_VSIX to test a ready-made package, or to
 * `none` for tests that need only the browser.
 */
export default async function setup(project: TestProject) {
  const browser = await ensureBrowser();
  const home = mkdtempSync(join(tmpdir(), 'cartwright-'));
  const clean = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  try {
    const vsix = process.env.CARTWRIGHT_VSIX ?? join(home, 'cartwright.vsix');
    if (!process.env.CARTWRIGHT_VSIX) await writeVsix(vsix);
    const extensions = join(home, 'extensions');
    if (vsix !== 'none') installExtension({ data: join(home, 'installer'), extensions }, vsix);
    project.provide('e2e', { home, extensions, browser });
  } catch (error) {
    clean();
    throw error;
  }
  return clean;
}
