import type { ApiTable } from '../../api';

const ADDRESS = { name: 'address', doc: 'A place in RAM, 0 to 0xffff.', role: 'address' } as const;
const READ = [ADDRESS, { name: 'count', doc: 'How many to read in a row; 1 if left out.', optional: true }] as const;
const WRITE = [ADDRESS, { name: '...', doc: 'The values, stored one after another.' }] as const;
const ROM_LENGTH = { name: 'length', doc: 'How many bytes; 0x4300 if left out.', optional: true } as const;

export const MEMORY_API = {
  peek: {
    parameters: READ,
    returns: 'One number from 0 to 255 for each byte.',
    doc: 'Reads bytes from RAM. For one byte, `@address` is quicker.',
    example: 'color(9)\nprint(peek(0x5f25)) -- 9, the pen',
  },
  peek2: {
    parameters: READ,
    returns: 'One whole number for each two bytes.',
    doc: 'Reads signed 16-bit numbers from RAM, low byte first. For one, `%address` is quicker.',
    example: 'camera(-20,0)\nprint(peek2(0x5f28)) -- -20',
  },
  peek4: {
    parameters: READ,
    returns: 'One number for each four bytes.',
    doc: 'Reads whole 16.16 numbers from RAM, low byte first. For one, `$address` is quicker.',
    example: 'poke(0x4300,0,0x80,2,0)\nprint(peek4(0x4300)) -- 2.5',
  },
  poke: {
    parameters: WRITE,
    doc: "Writes bytes to RAM: the low 8 bits of each value's whole part.",
    example: 'poke(0x6000,0x88,0xcc) -- 2 red pixels, 2 blue',
  },
  poke2: {
    parameters: WRITE,
    doc: "Writes each value's whole part to RAM as two bytes, low byte first.",
    example: 'poke2(0x5f28,-8,-8) -- camera(-8,-8)',
  },
  poke4: {
    parameters: WRITE,
    doc: 'Writes each value to RAM as four bytes, fraction included, low byte first.',
    example: 'poke4(0x6000,0x7777.7777) -- 8 white pixels',
  },
  memcpy: {
    parameters: [
      { name: 'to', doc: 'Where the copy starts.', role: 'address' },
      { name: 'from', doc: 'Where the original starts.', role: 'address' },
      { name: 'length', doc: 'How many bytes.' },
    ],
    doc: 'Copies bytes within RAM. The two stretches may overlap.',
    example: 'memcpy(0x6000,0x6040,0x1fc0) -- scroll up a row',
    cost: '2 cycles a byte, plus 2.',
  },
  memset: {
    parameters: [ADDRESS, { name: 'value', doc: 'The byte to repeat.' }, { name: 'length', doc: 'How many bytes.' }],
    doc: 'Fills a stretch of RAM with one byte.',
    example: 'memset(0x6000,0x11,64*8) -- 8 dark blue rows',
    cost: '1 cycle a byte, and at least 2.',
  },
  reload: {
    parameters: [
      { name: 'to', doc: 'A place in RAM.', optional: true, role: 'address' },
      { name: 'from', doc: 'A place in the cart, below 0x4300.', optional: true, role: 'address' },
      ROM_LENGTH,
      { name: 'filename', doc: 'Another cart to read from.', optional: true },
    ],
    doc: 'Copies art, map or sound from a cart into RAM. With no arguments it restores all of them.',
    example: 'mset(3,3,1)\nreload(0x2000,0x2000,0x1000) -- the map as drawn',
    cost: 'Grows with the number of bytes.',
  },
  cstore: {
    parameters: [
      { name: 'to', doc: 'A place in the cart, below 0x4300.', optional: true, role: 'address' },
      { name: 'from', doc: 'A place in RAM.', optional: true, role: 'address' },
      ROM_LENGTH,
      { name: 'filename', doc: 'Another cart to write to, beside this one.', optional: true },
    ],
    doc: "Copies RAM into a cart's art, map or sound, and saves the cart. With no arguments it stores all of them.",
    example: 'mset(3,3,1)\ncstore(0x2000,0x2000,0x1000,"level.p8")',
    cost: 'Grows with the number of bytes.',
  },
} as const satisfies ApiTable;
