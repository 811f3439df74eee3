import { commands, type ExtensionContext } from 'vscode';
import { withCart } from '../carts/chosen-cart';
import { RealConsole } from './real-console';

export function registerLaunching(context: ExtensionContext): void {
  const real = new RealConsole();
  context.subscriptions.push(
    real,
    commands.registerCommand('cartwright.runInConsole', (clicked: unknown) =>
      withCart(clicked, (cart) => real.run(cart)),
    ),
  );
}
