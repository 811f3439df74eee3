// Every notification goes through here, since most quote a cart, a file's name or another program.
import { window } from 'vscode';
import { messageOf } from '../core/machine/session/channel';

/** Each gives the action that was chosen, if any. */
type Notice = (text: string, ...actions: string[]) => Thenable<string | undefined>;

export const showError: Notice = (text, ...actions) => window.showErrorMessage(withoutLinks(text), ...actions);
export const showWarning: Notice = (text, ...actions) => window.showWarningMessage(withoutLinks(text), ...actions);
export const showInformation: Notice = (text, ...actions) =>
  window.showInformationMessage(withoutLinks(text), ...actions);

/** Asks in a dialog whether to go ahead with `action`. */
export async function confirm(question: string, action: string, detail?: string): Promise<boolean> {
  return (await window.showWarningMessage(question, { modal: true, detail }, action)) === action;
}

export async function reportingFailure(job: () => unknown): Promise<void> {
  try {
    await job();
  } catch (error) {
    void showError(messageOf(error));
  }
}

/** In a label, `$(name)` would become an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

/** A notification makes a link, even to a command, of `[text](target)`. */
function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
