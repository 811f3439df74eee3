import type { Uri } from 'vscode';
import { filesOnScreen } from '../tabs';
import { cartsFor } from './owners';

/** The cart of the active editor, or else of any that shows: a player or the walkthrough may have the focus. */
export async function cartOnScreen(): Promise<Uri | undefined> {
  for (const file of filesOnScreen()) {
    const cart = (await cartsFor(file)).at(0);
    if (cart) return cart;
  }
  return undefined;
}
