// The entry under Node: on the desktop, and on a remote machine.
import * as fs from 'node:fs';
import type { ExtensionContext } from 'vscode';
import { saveThrough } from './carts/save-file';
import { registerEverywhere } from './everywhere';
import { registerGit } from './git/register';
import { registerLaunching } from './launch/register';
import { registerPixelboxRunning } from './pixelbox/run/register';
import { registerPixelboxTypes } from './pixelbox/types/register';
import { nodePlatform } from './platform/node';

export function activate(context: ExtensionContext): void {
  saveThrough(fs);
  registerEverywhere(context, nodePlatform(context));

  // Node only. In package.json, each of their commands has `!cartwright.inBrowser` in its `enablement`.
  registerGit(context);
  registerLaunching(context);
  registerPixelboxTypes(context);
  registerPixelboxRunning(context);
}
