// The requests about RAM.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { bytesToString, stringToBytes } from '../cart/text';
import type { RamQuery, RamRange, RamSample } from '../machine/session/protocol';
import type { MachineChannel } from './inspection';

export const RAM_REFERENCE = 'ram';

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
    data: btoa(bytesToString(bytes)),
    unreadableBytes: wanted - bytes.length || undefined,
  };
}

export async function writeMemory(
  machine: MachineChannel,
  { memoryReference, offset = 0, data, allowPartial }: Dap.WriteMemoryArguments,
): Promise<Dap.WriteMemoryResponse['body']> {
  const start = addressOf(memoryReference) + offset;
  const bytes = stringToBytes(atob(data));
  const fits =
    Number.isInteger(start) &&
    start >= 0 &&
    (allowPartial || (await machine.call('readMemory', { start, count: bytes.length })).length === bytes.length);
  if (!fits) throw new Error(`${bytes.length} bytes at ${start} do not lie within RAM.`);
  return { bytesWritten: await machine.call('writeMemory', { start, bytes }) };
}

export async function sampleMemory(
  machine: MachineChannel,
  { ranges, seenStop }: RamQuery,
): Promise<RamSample<string>> {
  const { stop, parts } = await machine.call('sampleMemory', { ranges: wellFormed(ranges), seenStop });
  return { stop, parts: parts.map(({ start, bytes }) => ({ start, bytes: btoa(bytesToString(bytes)) })) };
}

/** Throws unless each of the ranges holds some bytes, and all of them in RAM. */
export async function requireInRam(machine: MachineChannel, ranges: readonly RamRange[]): Promise<void> {
  for (const { start, size } of wellFormed(ranges)) {
    const fits = size > 0 && (await machine.call('readMemory', { start: start + size - 1, count: 1 })).length > 0;
    if (!fits) throw new Error(`${size} bytes at ${start} do not lie within RAM.`);
  }
}

function wellFormed(ranges: readonly RamRange[]): readonly RamRange[] {
  const isRange = (range: Partial<RamRange> | null): boolean =>
    [range?.start, range?.size].every((count = -1) => Number.isInteger(count) && count >= 0);
  if (ranges instanceof Array && ranges.every(isRange)) return ranges;
  throw new Error('"ranges" must be a list of "start" and "size", each a whole number and not negative.');
}

export function addressOf(reference: string): number {
  if (reference === RAM_REFERENCE) return 0;
  if (/^(0x[0-9a-f]+|\d+)$/i.test(reference)) return Number(reference);
  throw new Error(`Unknown memory reference "${reference}": use "${RAM_REFERENCE}" or an address.`);
}
