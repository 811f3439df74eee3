import { type DebugSession, window } from 'vscode';
import type { CustomRequests } from '../../core/debug/custom-requests';
import { type Answer, messageOf, type Params } from '../../core/machine/session/channel';
import type { Sessions } from './sessions';

export async function request<Name extends keyof CustomRequests>(
  session: DebugSession,
  name: Name,
  ...args: Params<CustomRequests[Name]>
): Promise<Answer<CustomRequests[Name]>> {
  return (await session.customRequest(name, args[0])) as Answer<CustomRequests[Name]>;
}

/** Does a command's work on the cart that is running, and tells the user if it cannot. */
export async function withSession({ current }: Sessions, job: (session: DebugSession) => unknown): Promise<void> {
  if (current) await reportingFailure(() => job(current));
  else showError('No cart is running. Start one with F5.');
}

export async function reportingFailure(job: () => unknown): Promise<void> {
  try {
    await job();
  } catch (error) {
    showError(messageOf(error));
  }
}

export function showError(text: string): void {
  void window.showErrorMessage(withoutLinks(text));
}

/** A notification makes a link, even to a command, of `[text](target)`, and the text may quote the cart. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** In a label, `$(name)` would become an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}
