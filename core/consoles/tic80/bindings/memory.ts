import { LuaError } from '../../../lua/runtime/errors';
import { toNumber } from '../../../lua/runtime/lua53/numbers';
import { integerOf } from '../../../lua/runtime/lua53/representation';
import { type Native, NO_VALUES, type Result, truthy } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Bindings } from '../../api';
import type { MEMORY_API } from '../api/memory';
import { BANK_COUNT } from '../banks';
import type { Device } from '../machine/device';
import { PERSISTENT, RAM_SIZE } from '../memory-map';
import { usage, whole } from './arguments';

const PERSISTENT_COUNT = 256;

const isWidth = (bits: number): boolean => bits === 8 || bits === 4 || bits === 2 || bits === 1;
const fits = (address: number, size: number): boolean => size >= 0 && address >= 0 && address + size <= RAM_SIZE;

export function memoryBindings({ ram, cartridge }: Device, caller: Caller): Bindings<typeof MEMORY_API, Native> {
  const words = new DataView(ram.buffer, ram.byteOffset + PERSISTENT);

  // An address counts in units of `bits`.
  const read = (address: number, bits: number): number => {
    const bit = address * bits;
    return isWidth(bits) && bit >= 0 && bit < RAM_SIZE * 8 ? (ram[bit >> 3] >> (bit & 7)) & ((1 << bits) - 1) : 0;
  };
  const write = (address: number, value: number, bits: number): Result => {
    const bit = address * bits;
    const mask = ((1 << bits) - 1) << (bit & 7);
    if (isWidth(bits) && bit >= 0 && bit < RAM_SIZE * 8)
      ram[bit >> 3] = (ram[bit >> 3] & ~mask) | ((value << (bit & 7)) & mask);
    return NO_VALUES;
  };
  const reader = (bits: number): Native =>
    function (address) {
      if (arguments.length !== 1) throw usage(`peek${bits}(addr)`);
      return read(whole(address), bits);
    };
  const writer = (bits: number): Native =>
    function (address, value) {
      if (arguments.length !== 2) throw usage(`poke${bits}(addr, val)`);
      return write(whole(address), whole(value), bits);
    };

  return {
    peek(address, bits) {
      if (arguments.length < 1) throw usage('peek(addr [, bits])');
      return read(whole(address), arguments.length === 2 ? whole(bits) : 8);
    },
    poke(address, value, bits) {
      if (arguments.length < 2) throw usage('poke(addr, val [, bits])');
      return write(whole(address), whole(value), arguments.length === 3 ? whole(bits) : 8);
    },
    peek1: reader(1),
    peek2: reader(2),
    peek4: reader(4),
    poke1: writer(1),
    poke2: writer(2),
    poke4: writer(4),

    memcpy(to, from, length) {
      if (arguments.length !== 3) throw usage('memcpy(dest, src, size)');
      const [target, source, size] = [whole(to), whole(from), whole(length)];
      if (!fits(target, size) || !fits(source, size)) return NO_VALUES;
      ram.copyWithin(target, source, source + size);
      caller.spend(size >> 8);
      return NO_VALUES;
    },

    memset(to, value, length) {
      if (arguments.length !== 3) throw usage('memset(dest, val, size)');
      const [target, size] = [whole(to), whole(length)];
      if (!fits(target, size)) return NO_VALUES;
      ram.fill(whole(value), target, target + size);
      caller.spend(size >> 8);
      return NO_VALUES;
    },

    pmem(index, value) {
      if (arguments.length < 1) throw usage('pmem(index [, val])');
      const slot = whole(index);
      if (slot < 0 || slot >= PERSISTENT_COUNT) throw new LuaError('invalid persistent tic index');
      const before = words.getUint32(slot * 4, true);
      // As on the console, a number with a fraction is stored as 0.
      if (arguments.length > 1)
        words.setUint32(slot * 4, Number(BigInt(integerOf(toNumber(value)) ?? 0) & 0xffffffffn), true);
      return before;
    },

    sync(mask, bank, toCart) {
      if (whole(bank) < 0 || whole(bank) >= BANK_COUNT) throw new LuaError('sync() error, invalid bank');
      cartridge.sync(whole(mask), whole(bank), truthy(toCart));
      return NO_VALUES;
    },
  };
}
