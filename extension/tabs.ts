import { type Tab, TabInputCustom, TabInputText, type Uri, window } from 'vscode';

/** The file that a text editor or one of ours has in this tab. */
export function fileOfTab(tab: Tab | undefined): Uri | undefined {
  const input = tab?.input;
  return input instanceof TabInputText || input instanceof TabInputCustom ? input.uri : undefined;
}

/** Those of the tabs in front, the active one's first. */
export function filesOnScreen(): Uri[] {
  const { activeTabGroup, all } = window.tabGroups;
  return [...new Set([activeTabGroup, ...all])].flatMap(({ activeTab }) => fileOfTab(activeTab) ?? []);
}
