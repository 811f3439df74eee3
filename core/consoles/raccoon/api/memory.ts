import type { ApiTable } from '../../api';
import { required } from '../../api-parameters';

const ADDRESS = required('address', '0 to 0x7fff.', 'address');
const LENGTH = required('length', 'In bytes.');
const WORD = 'The high byte comes first, and a byte outside RAM is an error.';

export const MEMORY_API = {
  read: {
    parameters: [ADDRESS],
    returns: '0 to 255, or `undefined` if the address is fractional or outside RAM.',
    doc: 'Reads a byte.',
    example: 'mset(0, 0, 7);\ndebug(read(0x1800)); // 7',
  },
  read16: {
    parameters: [ADDRESS],
    returns: '-32768 to 32767.',
    doc: `Reads a signed number of two bytes. ${WORD}`,
    example: 'cam(-40, 0);\ndebug(read16(0x5f90)); // -40',
  },
  read32: {
    parameters: [ADDRESS],
    returns: 'A signed 32-bit number.',
    doc: `Reads a signed number of four bytes. ${WORD}`,
    example: 'write(0x5401, 1);\ndebug(read32(0x5400)); // 65536',
  },
  write: {
    parameters: [ADDRESS, required('value', 'Its low 8 bits are kept.')],
    doc: 'Writes a byte. Nothing happens if the address is fractional or outside RAM.',
    example: 'write(0x6000, 0x21); // the first two pixels\ndebug(pget(1, 0)); // 2',
  },
  write16: {
    parameters: [ADDRESS, required('value', 'Its low 16 bits are kept.')],
    doc: `Writes a number as two bytes. ${WORD}`,
    example: 'write16(0x5400, 258);\ndebug(read(0x5401)); // 2',
  },
  write32: {
    parameters: [ADDRESS, required('value', 'Its low 32 bits are kept.')],
    doc: `Writes a number as four bytes. ${WORD}`,
    example: 'write32(0x5400, -1);\ndebug(read(0x5403)); // 255',
  },
  memcpy: {
    parameters: [required('to', 'An address.', 'address'), required('from', 'An address.', 'address'), LENGTH],
    doc: 'Copies bytes, even between stretches that overlap. It stops at the end of RAM, and a negative address counts back from there.',
    example: 'memcpy(0x6000, 0x6040, 127 * 64); // scrolls the screen up',
  },
  memset: {
    parameters: [ADDRESS, required('value', 'A byte.'), LENGTH],
    doc: 'Fills bytes with one value. It stops at the end of RAM, and a negative address counts back from there.',
    example: 'memset(0x1800, 0, 128 * 64); // empties the map',
  },
} as const satisfies ApiTable;
