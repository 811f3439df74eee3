import type { MemoryMap, MemoryRegion } from '../../core/consoles/console';
import type { Range } from './protocol';
import { holds } from './ranges';
import type { Selection } from './view-props';

export function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** With as many digits as the last address has. */
export function formatAddress({ size }: MemoryMap, address: number): string {
  return hex(address, (size - 1).toString(16).length);
}

export function formatRange(memory: MemoryMap, { start, size }: Range): string {
  return (size === 1 ? [start] : [start, start + size - 1]).map((end) => `0x${formatAddress(memory, end)}`).join('–');
}

export function namesAt({ regions }: MemoryMap, address: number): { region?: MemoryRegion; register?: MemoryRegion } {
  const region = regions.find((each) => holds(each, address));
  return { region, register: region?.registers?.find((each) => holds(each, address)) };
}

/** Regions and registers, each region before its registers. */
export function allNamed({ regions }: MemoryMap): MemoryRegion[] {
  return regions.flatMap((region) => [region, ...(region.registers ?? [])]);
}

/** Takes an address in hex, with or without `0x`, or a part of a name. */
export function findAddress(memory: MemoryMap, typed: string): number | undefined {
  const text = typed.trim().toLowerCase();
  if (text === '') return undefined;
  const named = allNamed(memory);
  const byName =
    named.find(({ name }) => name.toLowerCase().startsWith(text)) ??
    named.find(({ name }) => name.toLowerCase().includes(text));
  // Letters alone, such as `ca`, are more likely the start of a name.
  if (!/^(0x)?[0-9a-f]+$/.test(text) || (byName && !/\d/.test(text))) return byName?.start;
  const address = parseInt(text, 16);
  return address < memory.size ? address : undefined;
}

/** Takes what `findAddress` does, or two of those with `..` between them. */
export function findSelection(memory: MemoryMap, typed: string): Selection | undefined {
  const whole = findAddress(memory, typed);
  if (whole !== undefined) return { address: whole };
  const [from, to = ''] = typed.split(/\.\.?|–/);
  const address = findAddress(memory, from);
  const anchor = to.trim() === '' ? address : findAddress(memory, to);
  return address === undefined || anchor === undefined ? undefined : { address, anchor };
}
