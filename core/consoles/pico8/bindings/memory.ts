import { type Native, NO_VALUES, type Result, type Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { MEMORY_API } from '../api/memory';
import { fromP8scii } from '../charset';
import type { Device } from '../machine/device';
import { ROM_SIZE } from '../memory-map';
import { addressOf, fixed, whole, wholeOr } from './arguments';

const fileName = (value: Value): string | undefined =>
  typeof value === 'string' && value ? fromP8scii(value) : undefined;

/** How many of the bytes asked for lie within a cart's data. */
function romLength(address: number, length: Value): number {
  return Math.max(0, Math.min(wholeOr(length, ROM_SIZE), ROM_SIZE - address));
}

export function memoryBindings(device: Device): Bindings<typeof MEMORY_API, Native> {
  const { memory } = device;

  const readMany = (address: Value, count: Value, size: number, read: (address: number) => number): Result => {
    const start = addressOf(address);
    return Array.from({ length: whole(count) }, (_, i) => read(start + i * size));
  };
  const writeMany = (args: IArguments, size: number, write: (address: number, raw: number) => void): Result => {
    const start = addressOf(args[0] as Value);
    // With no value at all, it stores a zero.
    for (let i = 1; i < Math.max(args.length, 2); i++) write(start + (i - 1) * size, fixed(args[i] as Value));
    return NO_VALUES;
  };
  const readByte = (address: number): number => memory.read(address) << 16;
  const readWord = (address: number): number => memory.read16(address) << 16;
  const readNumber = (address: number): number => memory.read32(address);
  const writeByte = (address: number, raw: number): void => memory.write(address, raw >> 16);
  const writeWord = (address: number, raw: number): void => memory.write16(address, raw >> 16);
  const writeNumber = (address: number, raw: number): void => memory.write32(address, raw);

  /* eslint-disable prefer-rest-params -- V8 reads `arguments` in place, where a rest array costs every poke an allocation. */
  return {
    peek: (address, count) =>
      count === undefined ? readByte(addressOf(address)) : readMany(address, count, 1, readByte),
    peek2: (address, count) =>
      count === undefined ? readWord(addressOf(address)) : readMany(address, count, 2, readWord),
    peek4: (address, count) =>
      count === undefined ? readNumber(addressOf(address)) : readMany(address, count, 4, readNumber),
    poke() {
      return writeMany(arguments, 1, writeByte);
    },
    poke2() {
      return writeMany(arguments, 2, writeWord);
    },
    poke4() {
      return writeMany(arguments, 4, writeNumber);
    },
    /* eslint-enable prefer-rest-params */

    memcpy(to, from, length) {
      const count = Math.max(0, whole(length));
      device.charge(2 * count + 2);
      memory.copy(addressOf(to), addressOf(from), count);
      return NO_VALUES;
    },

    memset(address, value, length) {
      const count = Math.max(0, whole(length));
      device.charge(Math.max(count, 2));
      memory.fill(addressOf(address), whole(value), count);
      return NO_VALUES;
    },

    reload: device.awaitingFiles((to, from, length, file) => {
      const name = fileName(file);
      const rom = name === undefined ? device.run.rom : device.run.shelf.open(name)?.cart.rom;
      if (!rom) {
        device.host.warn(`reload: there is no cart named ${name}`);
        return 0;
      }
      const start = addressOf(from);
      const count = romLength(start, length);
      device.charge(2 * count);
      memory.store(addressOf(to), rom.subarray(start, start + count));
      return count << 16;
    }),

    cstore: device.awaitingFiles((to, from, length, file) => {
      const name = fileName(file);
      const start = addressOf(to);
      const bytes = memory.slice(addressOf(from), romLength(start, length));
      if (bytes.length === 0) return NO_VALUES;
      device.run.shelf.store(name, start, bytes);
      if (name === undefined) device.run.rom.set(bytes, start);
      device.charge(2 * bytes.length);
      return NO_VALUES;
    }),
  };
}
