import type { ExtensionContext } from 'vscode';
import { registerCarts } from './carts/register';
import { registerDebugging } from './debug/register';
import { registerEditors } from './editors/register';
import { registerExport } from './export/register';
import { registerImport } from './import/register';
import { registerLanguage } from './language/register';
import { registerLibrary } from './library/register';
import type { Platform } from './platform/platform';
import { registerTesting } from './testing/register';

/**
 * What works under Node and in a browser alike. Nothing that this reaches may import `node:*`.
 * To keep activation short, each part imports the bulk of its code when it is first used.
 */
export function registerEverywhere(context: ExtensionContext, platform: Platform): void {
  registerCarts(context);
  registerLanguage(context, platform);
  registerDebugging(context);
  registerEditors(context);
  registerExport(context);
  registerImport(context);
  registerLibrary(context);
  registerTesting(context, platform);
}
