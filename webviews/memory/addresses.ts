import type { MemoryRegion } from '../../core/consoles/console';
import type { MemoryTarget, Range } from './protocol';

type Memory = MemoryTarget['memory'];

export function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** With as many digits as the last address has. */
export function formatAddress({ size }: Memory, address: number): string {
  return hex(address, (size - 1).toString(16).length);
}

export function holds({ start, size }: Range, address: number): boolean {
  return address >= start && address < start + size;
}

export function namesAt({ regions }: Memory, address: number): { region?: MemoryRegion; register?: MemoryRegion } {
  const region = regions.find((each) => holds(each, address));
  return { region, register: region?.registers?.find((each) => holds(each, address)) };
}

/** Regions and registers, each region before its registers. */
export function allNamed({ regions }: Memory): MemoryRegion[] {
  return regions.flatMap((region) => [region, ...(region.registers ?? [])]);
}

/** Takes an address in hex, with or without `0x`, or a part of a name. */
export function findAddress(memory: Memory, typed: string): number | undefined {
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
