import { TabInputCustom, TabInputText, type Uri, window } from 'vscode';
import { cartsFor } from './owners';

/** The cart of the active editor, or else of any that shows: a player or the walkthrough may have the focus. */
export async function cartOnScreen(): Promise<Uri | undefined> {
  const { activeTabGroup, all } = window.tabGroups;
  for (const { activeTab } of [activeTabGroup, ...all]) {
    const input = activeTab?.input;
    const cart =
      (input instanceof TabInputText || input instanceof TabInputCustom) && (await cartsFor(input.uri)).at(0);
    if (cart) return cart;
  }
  return undefined;
}
