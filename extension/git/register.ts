import { commands, type ExtensionContext } from 'vscode';
import { withCart } from '../carts/chosen-cart';
import { compareWithHead, registerTextComparison } from './compare';
import { setUpGit } from './set-up';

export function registerGit(context: ExtensionContext): void {
  context.subscriptions.push(
    ...registerTextComparison(),
    commands.registerCommand('cartwright.compareWithHead', (clicked: unknown) => withCart(clicked, compareWithHead)),
    commands.registerCommand('cartwright.setUpGit', () => setUpGit(context.asAbsolutePath('dist/cli.js'))),
  );
}
