import { type Console, hasLua, type MemoryRegion } from '../consoles/console';
import type { GivenValue, Subject } from './value';

export function explainAddress({ console }: Subject, { value, parameter, others }: GivenValue): string | undefined {
  const bits = others.has('addressBits') ? others.get('addressBits') : (parameter.unitBits ?? 8);
  if (!bits || 8 % bits !== 0) return undefined;
  const firstBit = unsigned(console, Math.floor(value)) * bits;
  const address = Math.floor(firstBit / 8);
  const { regions, size } = console.memory;
  const region = regionAt(regions, address);
  if (!region) return `**Outside RAM**, which goes from 0 to \`${hex(size - 1)}\`.`;

  const register = regionAt(region.registers ?? [], address);
  const low = firstBit % 8;
  const part = bits === 8 ? '' : bits === 1 ? `, bit ${low}` : `, bits ${low} to ${low + bits - 1}`;
  const { name, start, doc } = register ?? region;
  return [
    `**${name}**${address > start ? ` + ${address - start}` : ''}: \`${hex(address)}\`${part}`,
    doc,
    `In *${region.name}*, \`${hex(region.start)}\` to \`${hex(region.start + region.size - 1)}\`.`,
  ].join('\n\n');
}

/** Four hex digits or more. */
export function looksLikeAddress(numeral: string): boolean {
  return /^0x0*[1-9a-f][\da-f]{3,}$/i.test(numeral);
}

/** Whether a number is likely an address wherever it stands: the start of a region or of a register. */
export function isLandmark({ memory }: Console, value: number): boolean {
  const region = regionAt(memory.regions, value);
  return region !== undefined && [region, ...(region.registers ?? [])].some(({ start }) => start === value);
}

/** In 16.16, the numbers from 0x8000 on are negative. */
function unsigned(console: Console, whole: number): number {
  return hasLua(console) && console.dialect.numbers === 'fixed' ? whole & 0xffff : whole;
}

function regionAt(regions: readonly MemoryRegion[], address: number): MemoryRegion | undefined {
  return regions.find(({ start, size }) => start <= address && address < start + size);
}

function hex(address: number): string {
  return `0x${address.toString(16).padStart(4, '0')}`;
}
