// What the panels of carts and of Pixelbox games have in common.
import { commands, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';

/** Where the choice of no sound is kept. */
export const MUTED = 'player.muted';

export function openPlayerPanel(extension: Uri, game: string): WebviewPanel {
  // The game lives in the page, so the page must outlast being hidden.
  const panel = window.createWebviewPanel('cartwright.player', `Play ${game}`, ViewColumn.Beside, {
    retainContextWhenHidden: true,
  });
  panel.iconPath = Uri.joinPath(extension, 'syntaxes', 'cart-icon.svg');
  return panel;
}

/** Otherwise the file of a breakpoint would open on top of the game. The group goes away with its only tab. */
export function lockGroupOf(panel: WebviewPanel): void {
  if (panel.active && window.tabGroups.activeTabGroup.tabs.length === 1 && window.tabGroups.all.length > 1) {
    void commands.executeCommand('workbench.action.lockEditorGroup');
  }
}
