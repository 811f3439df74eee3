// The requests that only look at a machine.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Channel } from '../machine/session/channel';
import type { AdapterSide, MachineSide } from '../machine/session/protocol';
import type { Client } from './client';

export type MachineChannel = Channel<AdapterSide, MachineSide>;

export const RAM_REFERENCE = 'ram';

export async function stackTrace(
  machine: MachineChannel,
  client: Client,
  { startFrame = 0, levels }: Dap.StackTraceArguments,
): Promise<Dap.StackTraceResponse['body']> {
  const { frames, total } = await machine.call('stack', { start: startFrame, count: levels || undefined });
  return {
    totalFrames: total,
    stackFrames: frames.map(({ id, name, place }) =>
      place ? { id, name, ...client.place(place) } : { id, name, line: 0, column: 0, presentationHint: 'subtle' },
    ),
  };
}

export async function scopes(
  machine: MachineChannel,
  { frameId }: Dap.ScopesArguments,
): Promise<Dap.ScopesResponse['body']> {
  return {
    scopes: (await machine.call('scopes', frameId)).map(({ name, kind, reference }) => ({
      name,
      presentationHint: kind === 'locals' ? 'locals' : undefined,
      variablesReference: reference,
      expensive: false,
    })),
  };
}

export async function variables(
  machine: MachineChannel,
  { variablesReference, start = 0, count }: Dap.VariablesArguments,
): Promise<Dap.VariablesResponse['body']> {
  const all = await machine.call('variables', variablesReference);
  return {
    variables: all
      .slice(start, count ? start + count : undefined)
      .map(({ name, value, type, reference }) => ({ name, value, type, variablesReference: reference })),
  };
}

export async function readMemory(
  machine: MachineChannel,
  { memoryReference, offset = 0, count }: Dap.ReadMemoryArguments,
): Promise<Dap.ReadMemoryResponse['body']> {
  const start = addressOf(memoryReference) + offset;
  if (!Number.isInteger(start) || !Number.isInteger(count) || count < 0) {
    throw new Error('"offset" and "count" must be whole numbers, and "count" not negative.');
  }
  // The answer starts at the first byte that exists.
  const first = Math.max(start, 0);
  const wanted = Math.max(start + count - first, 0);
  const bytes = await machine.call('readMemory', { start: first, count: wanted });
  return {
    address: `0x${first.toString(16)}`,
    data: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
    unreadableBytes: wanted - bytes.length || undefined,
  };
}

function addressOf(reference: string): number {
  if (reference === RAM_REFERENCE) return 0;
  if (/^(0x[0-9a-f]+|\d+)$/i.test(reference)) return Number(reference);
  throw new Error(`Unknown memory reference "${reference}": use "${RAM_REFERENCE}" or an address.`);
}
