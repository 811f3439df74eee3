import type { ExtensionContext } from 'vscode';
import { onFirstCartCode } from '../carts/first-code';
import type { Platform } from '../platform/platform';

export function registerTesting(context: ExtensionContext, platform: Platform): void {
  context.subscriptions.push(
    onFirstCartCode(async () => (await import('./controller')).startController(context, platform)),
  );
}
