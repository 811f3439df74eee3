import { commands, workspace, type ExtensionContext } from 'vscode';
import { CartFileSystem } from './file-system';
import { claimIncludedFiles } from './included-files';
import { newCart } from './new-cart';
import { openBinaryCartsAsText } from './open-as-text';
import { CART_SCHEME } from './uris';

export function registerCarts(context: ExtensionContext): void {
  context.subscriptions.push(
    workspace.registerFileSystemProvider(CART_SCHEME, new CartFileSystem(), { isCaseSensitive: true }),
    openBinaryCartsAsText(),
    claimIncludedFiles(),
    commands.registerCommand('cartwright.newCart', newCart),
  );
}
