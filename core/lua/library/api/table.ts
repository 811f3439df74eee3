import type { ApiTable } from '../../../consoles/api';

const LIST = { name: 'list', doc: 'A table with items from 1.' } as const;
const VALUE = { name: 'value', doc: 'The new item.' } as const;
const RANGE = [
  { name: 'first', doc: 'The first index; 1 if left out.', optional: true },
  { name: 'last', doc: 'The last index; `#list` if left out.', optional: true },
] as const;

export const TABLE_API = {
  concat: {
    parameters: [LIST, { name: 'separator', doc: 'What goes between the items.', optional: true }, ...RANGE],
    returns: 'One string.',
    doc: 'Joins a list of strings and numbers.',
    example: 'trace(table.concat({"key","map",3},", ")) -- key, map, 3',
  },
  insert: {
    parameters: [LIST, VALUE],
    overloads: [[LIST, { name: 'index', doc: 'Where it goes, from 1 to `#list+1`.' }, VALUE]],
    doc: 'Adds an item at the end, or at an index, moving later ones up.',
    example: 'bag={"map"}\ntable.insert(bag,"key")\ntable.insert(bag,1,"rope")\ntrace(bag[3]) -- key',
  },
  move: {
    parameters: [
      LIST,
      { name: 'first', doc: 'The first index to copy.' },
      { name: 'last', doc: 'The last one.' },
      { name: 'to', doc: 'Where the first copy goes.' },
      { name: 'target', doc: 'The table to copy into; `list` if left out.', optional: true },
    ],
    returns: 'The target.',
    doc: 'Copies a run of items. The two runs may overlap.',
    example: 'copy=table.move({4,5,6},1,3,1,{})\ntrace(copy[2]) -- 5',
  },
  pack: {
    parameters: [{ name: '...', doc: 'Any values.' }],
    returns: 'A list of them, with their count in `n`.',
    doc: 'Gathers values in a table, counting `nil`s too.',
    example: 'trace(table.pack(1,nil,nil).n) -- 3',
  },
  remove: {
    parameters: [LIST, { name: 'index', doc: 'Which item; the last if left out.', optional: true }],
    returns: 'The item.',
    doc: 'Takes an item out, moving later ones down. To remove several in a loop, go backwards.',
    example: 'queue={"bat","rat"}\ntrace(table.remove(queue,1)) -- bat',
  },
  sort: {
    parameters: [
      LIST,
      {
        name: 'before',
        doc: 'A function of two items: true if the first belongs before the second, false if they tie. `<` if left out.',
        optional: true,
      },
    ],
    doc: 'Puts a list in order, in place. Items that tie may swap.',
    example: 'scores={20,90,50}\ntable.sort(scores,function(a,b) return a>b end)\ntrace(scores[1]) -- 90',
  },
  unpack: {
    parameters: [LIST, ...RANGE],
    returns: 'The items, as separate values.',
    doc: 'Spreads a list out, for a call or an assignment.',
    example: 'trace(math.max(table.unpack{3,8,5})) -- 8',
  },
} as const satisfies ApiTable;
