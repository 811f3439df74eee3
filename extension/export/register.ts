import { commands, type ExtensionContext, Uri } from 'vscode';
import { withCart } from '../carts/chosen-cart';
import { exportInteractively } from './export';

export function registerExport(context: ExtensionContext): void {
  const runtime = Uri.joinPath(context.extensionUri, 'dist');
  context.subscriptions.push(
    commands.registerCommand('cartwright.export', (clicked: unknown) =>
      withCart(clicked, (cart) => exportInteractively(cart, runtime)),
    ),
  );
}
