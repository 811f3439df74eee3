import type { ApiTable } from '../../api';

const TEXT = { name: 'text', doc: 'A string.' } as const;
const VALUE = { name: 'value', doc: 'Anything.' } as const;

export const STRINGS_API = {
  tostr: {
    parameters: [
      VALUE,
      {
        name: 'flags',
        doc: '1 (or `true`) for hexadecimal, 2 to read the 32 bits as one integer, 3 for both.',
        optional: true,
      },
    ],
    returns: 'A string.',
    doc: 'Turns a value into text. Numbers get at most four decimals; `nil` becomes `[nil]`.',
    example: 'print(tostr(1.5,1)) -- 0x0001.8000\nprint(tostr(1,2)) -- 65536',
  },
  tonum: {
    parameters: [
      TEXT,
      {
        name: 'flags',
        doc: 'A sum of: 1 for hexadecimal without `0x`, 2 for an integer that fills all 32 bits, 4 to get 0 on failure.',
        optional: true,
      },
    ],
    returns: 'The number, or nothing if the text is not one.',
    doc: 'Reads a number from text, in decimal, `0x` hexadecimal or `0b` binary.',
    example: 'print(tonum("2.5")*2) -- 5\nprint(tonum("c0",1)) -- 192',
  },
  chr: {
    parameters: [{ name: '...', doc: 'Character codes, 0 to 255.' }],
    returns: 'A string with one character for each code.',
    doc: 'Builds a string from P8SCII codes.',
    example: 'print(chr(111,107)) -- ok',
  },
  ord: {
    parameters: [
      TEXT,
      { name: 'index', doc: 'Which character; 1 if left out.', optional: true },
      { name: 'count', doc: 'How many in a row; 1 if left out.', optional: true },
    ],
    returns: 'One code for each character; nothing past the end.',
    doc: "Gives the P8SCII codes of a string's characters.",
    example: 'print(ord("cab",2)) -- 97',
  },
  sub: {
    parameters: [
      TEXT,
      { name: 'first', doc: 'Where to start, from 1. A negative place counts from the end.' },
      { name: 'last', doc: 'The last character to keep; the end if left out.', optional: true },
    ],
    returns: 'That part of the string.',
    doc: 'Cuts a piece out of a string.',
    example: 'print(sub("lantern",2,4)) -- ant\nprint(sub("lantern",-4)) -- tern',
  },
  split: {
    parameters: [
      TEXT,
      {
        name: 'separator',
        doc: 'The character to cut at, `","` if left out; or a number, for pieces of that length.',
        optional: true,
      },
      { name: 'convert', doc: 'Pass `false` to keep pieces that look like numbers as strings.', optional: true },
    ],
    returns: 'A list of the pieces.',
    returnsTable: true,
    doc: 'Cuts a string into a list. A whole table of data written this way costs two tokens.',
    example: 'bat=split"bat,3,0.5"\nprint(bat[2]+1) -- 4',
  },
  tostring: {
    parameters: [VALUE],
    returns: 'A string.',
    doc: "Standard Lua's way to turn a value into text. It calls a table's `__tostring`.",
    example: 'print("found: "..tostring(true))',
  },
} as const satisfies ApiTable;
