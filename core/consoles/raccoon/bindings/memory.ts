import { LuaError } from '../../../lua/runtime/errors';
import type { Native, Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { MEMORY_API } from '../api/memory';
import { RAM_SIZE } from '../memory-map';
import { real } from './arguments';

export function memoryBindings(ram: Uint8Array): Bindings<typeof MEMORY_API, Native> {
  const words = new DataView(ram.buffer);
  return {
    read: (address) => ram[real(address)],
    read16: (address) => words.getInt16(wordAt(address, 2)),
    read32: (address) => words.getInt32(wordAt(address, 4)),
    write: (address, value) => void (ram[real(address)] = real(value)),
    write16: (address, value) => void words.setInt16(wordAt(address, 2), real(value)),
    write32: (address, value) => void words.setInt32(wordAt(address, 4), real(value)),
    memcpy: (to, from, length) => void ram.copyWithin(real(to), real(from), real(from) + real(length)),
    memset: (address, value, length) => void ram.fill(real(value), real(address), real(address) + real(length)),
  };
}

function wordAt(address: Value, size: number): number {
  const at = Math.trunc(real(address)) || 0;
  if (at < 0 || at + size > RAM_SIZE) throw new LuaError(`the ${size} bytes at address ${at} are not all within RAM`);
  return at;
}
