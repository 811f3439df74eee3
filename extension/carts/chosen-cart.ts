import { Uri } from 'vscode';
import { reportingFailure, showInformation } from '../notices';
import { cartOnScreen } from './on-screen';
import { cartsFor } from './owners';
import { plainErrors } from './plain-errors';

/** Does a command's work on the cart whose file was clicked, or else on the one on screen. */
export async function withCart(clicked: unknown, work: (cart: Uri) => Promise<void>): Promise<void> {
  // Source control gives an object that has the file's URI.
  const given = (clicked as { resourceUri?: unknown } | undefined)?.resourceUri ?? clicked;
  const file = typeof given === 'string' ? Uri.parse(given) : given;
  const cart = file instanceof Uri ? (await cartsFor(file)).at(0) : await cartOnScreen();
  if (cart) await reportingFailure(() => plainErrors(() => work(cart)));
  else void showInformation('Open a cart first.');
}
