import type { ExtensionContext } from 'vscode';
import { registerCarts } from './carts/register';
import { registerDebugging } from './debug/register';
import { registerEditors } from './editors/register';
import { registerExport } from './export/register';
import { registerGit } from './git/register';
import { registerImport } from './import/register';
import { registerLanguage } from './language/register';
import { registerLaunching } from './launch/register';
import { registerTesting } from './testing/register';
import { registerLibrary } from './library/register';
import { registerPixelboxRunning } from './pixelbox/run/register';
import { registerPixelboxTypes } from './pixelbox/types/register';

export function activate(context: ExtensionContext): void {
  registerCarts(context);
  registerLanguage(context);
  registerDebugging(context);
  registerEditors(context);
  registerExport(context);
  registerImport(context);
  registerLibrary(context);
  registerGit(context);
  registerTesting(context);
  registerLaunching(context);
  registerPixelboxTypes(context);
  registerPixelboxRunning(context);
}
