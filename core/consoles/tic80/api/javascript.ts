// Where JavaScript's built-ins differ from Lua's is a fact from TIC-80's source.
import type { ApiEntry, ApiGroup, ApiParameter } from '../../api';
import type { ConsoleJavaScript } from '../../console';
import { OWN_API } from './index';
import { JAVASCRIPT_EXAMPLES, type Name } from './javascript-examples';

interface Difference extends Pick<Partial<ApiEntry>, 'doc' | 'returns'> {
  /** Their docs, by name. */
  readonly parameters?: Readonly<Record<string, string>>;
}

const KEYED_BY_0 = { transparent: 'A colour that is not drawn, or an array of them; 0 if left out. -1 draws all.' };

const DIFFERENCES: Partial<Record<Name, Difference>> = {
  MENU: {
    doc: "Called when the player picks an item of the game's menu, which Escape opens. A `// menu:` tag names the items, with spaces between them.",
  },
  time: { returns: 'Milliseconds, with a fraction.' },
  spr: {
    parameters: {
      transparent: 'A colour that is not drawn, or an array of them. -1, the default, draws all.',
      flip: '1 or `true` swaps left and right, 2 top and bottom, and 3 both.',
      width: 'In sprites of 8 pixels; 1 if left out.',
    },
  },
  map: {
    doc: 'Draws a part of the map, which is 240 by 136 cells and repeats in all directions. Unlike in Lua, colour 0 is left out unless `transparent` is -1.',
    parameters: {
      ...KEYED_BY_0,
      remap:
        'A function that is given `tile, column, row` for each cell, and returns the tile to draw there, or an array `[tile, flip, rotate]`.',
    },
  },
  ttri: { parameters: KEYED_BY_0 },
  textri: { parameters: KEYED_BY_0 },
  fset: { parameters: { value: 'True sets it; false or 0 clears it.' } },
  font: { parameters: { width: 'Of a space, or with `fixed` of every character; 8 if left out.' } },
  mouse: {
    returns:
      'An array `[x, y, left, middle, right, scrollX, scrollY]`: the position in pixels, whether each button is down, and how far the wheel has turned sideways and up.',
  },
  sfx: {
    parameters: {
      note: 'An integer from 0 to 95, in semitones, or a name from `"C-1"` to `"B-8"`, such as `"F#4"`. 57 and `"A-5"` are 440 Hz. Left out: the note saved with the sound.',
      volume: '0 to 15, or an array `[left, right]`; 15 if left out.',
    },
  },
  pmem: {
    returns: 'What the slot held before, from -2147483648 to 2147483647.',
    doc: 'Reads or writes a number that is kept from one run to the next. Give the cart a `// saveid:` tag, or the console loses the numbers when the cart changes.',
  },
};

function inJavaScript(name: Name, entry: ApiEntry): ApiEntry {
  const { parameters: docs = {}, ...texts } = DIFFERENCES[name] ?? {};
  // Each argument is read by itself.
  const parameters = entry.parameters.map((each): ApiParameter => ({
    ...each,
    doc: docs[each.name] ?? each.doc,
    needsNext: false,
  }));
  return { ...entry, ...texts, parameters, example: JAVASCRIPT_EXAMPLES[name] };
}

export const JAVASCRIPT: ConsoleJavaScript = {
  languageId: 'tic80-js',
  api: OWN_API.map(({ title, entries }): ApiGroup => ({
    title,
    entries: Object.fromEntries(
      Object.entries(entries).map(([name, entry]) => [name, inJavaScript(name as Name, entry)]),
    ),
  })),
};
