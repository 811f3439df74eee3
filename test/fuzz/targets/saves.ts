import { deepStrictEqual } from 'node:assert';
import { SourceFile } from '../../../core/cart/source';
import { encodeText } from '../../../core/cart/text';
import { createMachine } from '../../../core/consoles/machines';
import { openCartText } from '../../../core/consoles/registry';
import { NO_INPUT } from '../../../core/machine/input';
import { MemoryHost } from '../../../core/machine/memory-host';
import { mutateTextFile } from '../mutate';
import type { Target } from '../target';

/** Each counts its runs in its last word of saved data. */
const CARTS = {
  p8: 'pico-8 cartridge\nversion 42\n__lua__\ncartdata("a") printh(dget(63)&255) dset(63,dget(63)+1) flip()\n',
  lua: '-- script: lua\nfunction TIC() trace(pmem(255)&255) pmem(255,pmem(255)+1) end\n',
};
const HEX_WORDS = encodeText(`${'0001fffe'.repeat(8)}\n`.repeat(8));

export const saves: Target = {
  quick: 10,

  make: (random) => ({
    name: `save.${random.pick(Object.keys(CARTS))}`,
    bytes: random.oneIn(2) ? random.bytes(random.size(5000) - 1) : mutateTextFile(random, HEX_WORDS),
  }),

  run({ name, bytes }) {
    const host = new MemoryHost();
    host.readSave = (slot) => host.saves.get(slot) ?? bytes;
    const { console, program } = openCartText(new SourceFile(name, CARTS[name.split('.')[1]]), () => undefined);
    for (let runs = 0; runs < 2; runs++) createMachine(console, program, { host, seed: 0 }).run(NO_INPUT);
    const [first, second] = host.lines.map(Number);
    deepStrictEqual((second - first) & 255, 1, 'what was saved over the damaged data did not last');
  },
};
