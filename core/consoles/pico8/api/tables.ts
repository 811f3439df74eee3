import type { ApiTable } from '../../api';

const LIST = { name: 'list', doc: 'A table with items at 1, 2, 3 and so on.' } as const;
const TABLE = { name: 'table', doc: 'Any table.' } as const;

export const TABLES_API = {
  add: {
    parameters: [
      LIST,
      { name: 'value', doc: 'The new item.' },
      { name: 'index', doc: 'Where it goes, moving later items up; the end if left out.', optional: true },
    ],
    returns: 'The value.',
    doc: 'Puts an item into a list.',
    example: 'bats={}\nlocal bat=add(bats,{x=8})\nbat.y=20',
  },
  del: {
    parameters: [LIST, { name: 'value', doc: 'The item to look for.' }],
    returns: 'The item, or nothing if it was not there.',
    doc: 'Takes the first item that equals a value out of a list, and closes the gap.',
    example: 'bag={"key","gem","pie"}\ndel(bag,"gem")\nprint(bag[2]) -- pie',
  },
  deli: {
    parameters: [LIST, { name: 'index', doc: 'Which item; the last if left out.', optional: true }],
    returns: 'The item, or nothing if there was none.',
    doc: 'Takes the item at a position out of a list, and closes the gap.',
    example: 'queue={"ann","bo"}\nprint(deli(queue,1)) -- ann',
  },
  count: {
    parameters: [LIST, { name: 'value', doc: 'Count only the items that equal this.', optional: true }],
    returns: 'How many.',
    doc: "Counts a list's items.",
    example: 'print(count({6,2,6},6)) -- 2',
  },
  all: {
    parameters: [LIST],
    returns: 'An iterator over the items.',
    doc: "Walks a list, or a string's characters, in a `for` loop. The loop may `del` the item that it is on.",
    example: 'sparks={3,0,5}\nfor life in all(sparks) do\n  if (life==0) del(sparks,life)\nend',
  },
  foreach: {
    parameters: [LIST, { name: 'action', doc: 'A function that takes one item.' }],
    doc: 'Calls a function on each item of a list, in order. The function may `del` its item.',
    example: 'foreach({"north","south"},print)',
  },
  pairs: {
    parameters: [TABLE],
    returns: 'An iterator over keys and values.',
    doc: 'Walks every key of a table in a `for` loop. Do not count on the order.',
    example: 'for item,price in pairs({oil=2,map=5}) do\n  print(item..": "..price)\nend',
  },
  ipairs: {
    parameters: [LIST],
    returns: 'An iterator over positions and items.',
    doc: 'Walks a list with its positions in a `for` loop, up to the first `nil`.',
    example: 'for i,label in ipairs({"play","quit"}) do\n  print(label,8,i*8,7)\nend',
  },
  next: {
    parameters: [TABLE, { name: 'key', doc: 'The key before; left out, start at the first.', optional: true }],
    returns: 'The following key and its value, or `nil` after the last.',
    doc: 'One step of `pairs`.',
    example: 'bag={}\nif (next(bag)==nil) print("empty")',
  },
  inext: {
    parameters: [LIST, { name: 'index', doc: 'The position before; left out, start at 1.', optional: true }],
    returns: 'The following position and its item, or nothing after the last.',
    doc: 'One step of `ipairs`.',
    example: 'for i,n in inext,{10,20} do\n  print(i*n)\nend',
  },
  pack: {
    parameters: [{ name: '...', doc: 'Any values.' }],
    returns: 'A list of them, with their count in the field `n`.',
    returnsTable: true,
    doc: 'Gathers values into a table. The count includes any `nil`.',
    example: 'print(pack(1,nil,3).n) -- 3',
  },
  unpack: {
    parameters: [
      LIST,
      { name: 'first', doc: 'The first position; 1 if left out.', optional: true },
      { name: 'last', doc: 'The last position; the end if left out.', optional: true },
    ],
    returns: 'The items, as separate values.',
    doc: 'Spreads a list out into arguments or variables.',
    example: 'box={8,8,40,24,12}\nrectfill(unpack(box))',
  },
} as const satisfies ApiTable;
