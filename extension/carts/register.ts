import { commands, workspace, type ExtensionContext } from 'vscode';
import { CartFileSystem } from './file-system';
import { claimFiles } from './claims';
import { newCart } from './new-cart';
import { openAsCart, openBinaryCartsAsText } from './open-as-text';
import { CART_SCHEME } from './uris';

export function registerCarts(context: ExtensionContext): void {
  context.subscriptions.push(
    workspace.registerFileSystemProvider(CART_SCHEME, new CartFileSystem(), { isCaseSensitive: true }),
    openBinaryCartsAsText(),
    claimFiles(),
    commands.registerCommand('cartwright.newCart', newCart),
    commands.registerCommand('cartwright.openAsCart', openAsCart),
  );
}
