import type { ApiTable } from '../../../consoles/api';

const TEXT = { name: 'text', doc: 'A string.' } as const;
const PATTERN = {
  name: 'pattern',
  doc: '`.` is any character, `%a` a letter, `%d` a digit, `%s` a space, `%w` a letter or digit, `[a-f]` a set; `*`, `+`, `-` and `?` repeat; `^` and `$` anchor; brackets capture; `%` escapes.',
} as const;
const START = {
  name: 'start',
  doc: 'Where to begin, from the end if negative; 1 if left out.',
  optional: true,
} as const;
const LAYOUT = {
  name: 'layout',
  doc: 'A letter for each value: `b`, `h` and `i3` are integers of 1, 2 and 3 bytes, unsigned in capitals; `f` and `d` are floats; `z`, `s1` and `c8` are strings. `<` and `>` set the byte order.',
} as const;

export const STRING_API = {
  byte: {
    parameters: [
      TEXT,
      START,
      { name: 'last', doc: 'The last character to read; `start` if left out.', optional: true },
    ],
    returns: 'A code from 0 to 255 for each character.',
    doc: "Gives the codes of a string's characters.",
    example: 'trace(string.byte("cab",2)) -- 97',
  },
  char: {
    parameters: [{ name: '...', doc: 'Codes from 0 to 255.' }],
    returns: 'A string with one character for each code.',
    doc: 'Builds a string from character codes.',
    example: 'trace(string.char(111,107)) -- ok',
  },
  find: {
    parameters: [
      TEXT,
      PATTERN,
      START,
      { name: 'plain', doc: '`true` to take the pattern as ordinary text.', optional: true },
    ],
    returns: 'The first and last place of the match, then its captures; or `nil`.',
    doc: 'Finds where a pattern first occurs.',
    example: 'from,to=string.find("room 42","%d+")\ntrace(from.."-"..to) -- 6-7',
  },
  format: {
    parameters: [
      {
        name: 'template',
        doc: '`%d` is an integer, `%x` one in hexadecimal, `%f` or `%g` a float, `%s` any value, `%q` a Lua literal, `%%` a percent sign. `%05d` pads, and `%.2f` rounds.',
      },
      { name: '...', doc: 'A value for each `%`.' },
    ],
    returns: 'The finished text.',
    doc: 'Fills values into a template. `%d` refuses a number with a fraction.',
    example: 'trace(string.format("%05d in %.1fs",420,9.87)) -- 00420 in 9.9s',
  },
  gmatch: {
    parameters: [TEXT, PATTERN],
    returns: "An iterator that gives each match's captures, or the whole match if there are none.",
    doc: 'Walks all matches of a pattern. Here `^` is no anchor.',
    example: 'for name,hp in string.gmatch("bat=3,rat=2","(%a+)=(%d+)") do\n  trace(name.." has "..hp)\nend',
  },
  gsub: {
    parameters: [
      TEXT,
      PATTERN,
      {
        name: 'replacement',
        doc: 'A string, where `%1` is a capture and `%0` the match; a table to look the first capture up in; or a function of the captures. `nil` or `false` from those keeps the match.',
      },
      { name: 'limit', doc: 'How many to replace at most.', optional: true },
    ],
    returns: 'The new string, and the number of matches.',
    doc: 'Replaces the matches of a pattern.',
    example: 'said=string.gsub("hi, $who","%$(%a+)",{who="knight"})\ntrace(said) -- hi, knight',
  },
  len: {
    parameters: [TEXT],
    returns: 'How many bytes it has.',
    doc: 'Measures a string, as `#` does.',
    example: 'trace(string.len("lantern")) -- 7',
  },
  lower: {
    parameters: [TEXT],
    returns: 'A copy in small letters.',
    doc: 'Turns A to Z into a to z.',
    example: 'trace(string.lower("Game Over")) -- game over',
  },
  match: {
    parameters: [TEXT, PATTERN, START],
    returns: 'The captures, or the whole match if there are none; or `nil`.',
    doc: 'Takes out the first match of a pattern.',
    example: 'x,y=string.match("at 12,7","(%d+),(%d+)")\ntrace(y) -- 7',
  },
  pack: {
    parameters: [LAYOUT, { name: '...', doc: 'The values.' }],
    returns: 'A string of bytes.',
    doc: 'Stores numbers and strings in binary form.',
    example: 'saved=string.pack("<Hz",900,"ada")\ntrace(#saved) -- 6',
  },
  packsize: {
    parameters: [LAYOUT],
    returns: 'A number of bytes.',
    doc: 'Tells how long `string.pack` would make its result. The layout may not have `s` or `z`.',
    example: 'trace(string.packsize("<BBi3")) -- 5',
  },
  rep: {
    parameters: [
      TEXT,
      { name: 'count', doc: 'How many copies.' },
      { name: 'separator', doc: 'What goes between them.', optional: true },
    ],
    returns: 'The copies in one string.',
    doc: 'Repeats a string.',
    example: 'trace(string.rep("<3",3," ")) -- <3 <3 <3',
  },
  reverse: {
    parameters: [TEXT],
    returns: 'Its bytes from last to first.',
    doc: 'Turns a string around.',
    example: 'trace(string.reverse("rats")) -- star',
  },
  sub: {
    parameters: [
      TEXT,
      { name: 'first', doc: 'Where to start, from 1. A negative place counts from the end.' },
      { name: 'last', doc: 'The last character to keep; the end if left out.', optional: true },
    ],
    returns: 'That part of the string.',
    doc: 'Cuts a piece out of a string.',
    example: 'trace(string.sub("lantern",2,4)) -- ant\ntrace(("lantern"):sub(-4)) -- tern',
  },
  unpack: {
    parameters: [LAYOUT, { name: 'bytes', doc: 'A string such as `string.pack` makes.' }, START],
    returns: 'The values, then the place of the first byte not read.',
    doc: 'Reads numbers and strings from binary form.',
    example: 'score,name=string.unpack("<Hz","\\132\\3ada\\0")\ntrace(name.." "..score) -- ada 900',
  },
  upper: {
    parameters: [TEXT],
    returns: 'A copy in capitals.',
    doc: 'Turns a to z into A to Z.',
    example: 'trace(string.upper("Game Over")) -- GAME OVER',
  },
} as const satisfies ApiTable;
