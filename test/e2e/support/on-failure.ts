import { afterEach, beforeEach } from 'vitest';
import { VsCode } from './vscode';

let hasFailed = false;

// A file's tests share one window, so after a failure the rest would only wait out their timeouts.
beforeEach(({ skip }) => skip(hasFailed));

afterEach(async ({ task }) => {
  if (task.result?.state !== 'fail') return;
  hasFailed = true;
  if (VsCode.latest?.page.isClosed() === false)
    await VsCode.latest.screenshot(`failed ${task.name.replace(/\W+/g, ' ')}`);
});
