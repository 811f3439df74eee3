import type { DebugSession } from 'vscode';
import type { CustomRequests } from '../../core/debug/custom-requests';
import type { Answer, Params } from '../../core/machine/session/channel';
import { reportingFailure, showError } from '../notices';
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
  else void showError('No cart is running. Start one with F5.');
}
