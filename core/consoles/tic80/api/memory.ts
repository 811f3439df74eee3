import type { ApiTable } from '../../api';

const ADDRESS = { name: 'addr', doc: '0 to 0x17fff, for whole bytes.', role: 'address' } as const;
const BITS = {
  name: 'bits',
  doc: '1, 2, 4 or 8; 8 if left out. The address counts in units of this size.',
  optional: true,
  role: 'addressBits',
} as const;
const SIZE = { name: 'size', doc: 'How many bytes. If any lies outside RAM, nothing happens.' } as const;
const DESTINATION = { name: 'dest', doc: 'The first address to write.', role: 'address' } as const;

const BIT = {
  name: 'addr',
  doc: "A byte's address times 8, plus 0 to 7 from its lowest bit up.",
  role: 'address',
  unitBits: 1,
} as const;
const PAIR = {
  name: 'addr',
  doc: "A byte's address times 4, plus 0 to 3 from its lowest bits up.",
  role: 'address',
  unitBits: 2,
} as const;
const NIBBLE = {
  name: 'addr',
  doc: "A byte's address times 2, plus 1 for its upper half.",
  role: 'address',
  unitBits: 4,
} as const;

export const MEMORY_API = {
  peek: {
    parameters: [ADDRESS, BITS],
    returns: 'An integer; 0 outside RAM.',
    doc: 'Reads a byte of RAM, or part of one.',
    example: 'function TIC()\n  cls()\n  print("music row "..peek(0x13ffe))\nend',
  },
  poke: {
    parameters: [ADDRESS, { name: 'value', doc: 'Bits that do not fit are dropped.' }, BITS],
    doc: 'Writes a byte of RAM, or part of one.',
    example: 'function TIC()\n  poke(0x3ff9,math.random(-2,2)) -- shake the screen\nend',
  },
  peek1: {
    parameters: [BIT],
    returns: '0 or 1.',
    doc: 'Reads one bit of RAM.',
    example: 'function TIC()\n  cls()\n  print(peek1(0xff80*8+4)) -- 1 while button A is down\nend',
  },
  poke1: {
    parameters: [BIT, { name: 'value', doc: '0 or 1.' }],
    doc: 'Writes one bit of RAM.',
    example: 'function TIC()\n  poke1(0x13fff*8,0) -- the music stops looping\nend',
  },
  peek2: {
    parameters: [PAIR],
    returns: '0 to 3.',
    doc: 'Reads two bits of RAM: a pixel of a sprite with four colours.',
    example: 'function TIC()\n  cls()\n  print(peek2(0x4000*4)) -- the first pixel of tile 0\nend',
  },
  poke2: {
    parameters: [PAIR, { name: 'value', doc: '0 to 3.' }],
    doc: 'Writes two bits of RAM: a pixel of a sprite with four colours.',
    example: 'function TIC()\n  poke2(0x4000*4,3) -- the first pixel of tile 0\nend',
  },
  peek4: {
    parameters: [NIBBLE],
    returns: '0 to 15.',
    doc: 'Reads four bits of RAM: a pixel of the screen or of a sprite.',
    example: 'function TIC()\n  cls(peek4(0x4000*2+64)) -- the colour in the corner of tile 1\nend',
  },
  poke4: {
    parameters: [NIBBLE, { name: 'value', doc: '0 to 15.' }],
    doc: 'Writes four bits of RAM: a pixel, or an entry of the palette map.',
    example: 'function TIC()\n  poke4(0x3ff0*2+4,2) -- draw colour 4 as 2\n  spr(1,8,8)\n  poke4(0x3ff0*2+4,4)\nend',
  },
  memcpy: {
    parameters: [DESTINATION, { name: 'source', doc: 'The first address to read.', role: 'address' }, SIZE],
    doc: 'Copies bytes within RAM. The two stretches may overlap.',
    example: 'function TIC()\n  memcpy(0,120,120*135) -- scroll the screen up a row\nend',
  },
  memset: {
    parameters: [DESTINATION, { name: 'value', doc: '0 to 255.' }, SIZE],
    doc: 'Sets a stretch of RAM to one byte.',
    example: 'function TIC()\n  memset(0,0x98,120*8) -- stripes along the top\nend',
  },
  pmem: {
    parameters: [
      { name: 'index', doc: 'The slot, 0 to 255.' },
      {
        name: 'value',
        doc: 'An integer to store, of which 32 bits are kept. Left out, the slot is only read.',
        optional: true,
      },
    ],
    returns: 'What the slot held before, from 0 to 4294967295.',
    doc: 'Reads or writes a number that is kept from one run to the next. Give the cart a `-- saveid:` tag, or the console loses the numbers when the cart changes.',
    example: 'function BOOT() pmem(0,pmem(0)+1) end\nfunction TIC()\n  cls()\n  print("run number "..pmem(0))\nend',
  },
  sync: {
    parameters: [
      {
        name: 'mask',
        doc: 'A sum of 1 tiles, 2 sprites, 4 map, 8 sounds, 16 music, 32 palette, 64 flags and 128 screen. Left out or 0: all.',
        optional: true,
      },
      { name: 'bank', doc: '0 to 7; 0 if left out.', optional: true },
      {
        name: 'tocart',
        doc: "True copies from RAM into the bank instead. Cartwright leaves the cart's file as it is.",
        optional: true,
      },
    ],
    doc: "Loads data from one of the cart's eight banks into RAM. Each kind of data can be moved once a frame.",
    example: 'function TIC()\n  if btnp(4) then sync(4,0) end -- undo every mset\n  map()\nend',
  },
} as const satisfies ApiTable;
