import type { ApiTable } from '../../api';

const TABLE = { name: 'table', doc: 'Any table.' } as const;
const KEY = { name: 'key', doc: 'Which field.' } as const;
const COROUTINE = { name: 'coroutine', doc: 'What `cocreate` gave.' } as const;

export const LANGUAGE_API = {
  type: {
    parameters: [{ name: 'value', doc: 'Anything.' }],
    returns: '`"nil"`, `"boolean"`, `"number"`, `"string"`, `"table"`, `"function"` or `"thread"`.',
    doc: 'Names the kind of a value.',
    example: 'print(type({})) -- table',
  },
  assert: {
    parameters: [
      { name: 'condition', doc: 'What should hold.' },
      { name: 'message', doc: 'What the error says.', optional: true },
    ],
    returns: 'Its arguments.',
    doc: 'Raises a runtime error if the condition is `false` or `nil`.',
    example: 'rooms={"hall"}\nassert(rooms[1],"room 1 is missing")',
  },
  select: {
    parameters: [
      { name: 'index', doc: 'The first value to keep, from the end if negative; or `"#"`.' },
      { name: '...', doc: 'Any values.' },
    ],
    returns: 'The values from that one on, or for `"#"` their count.',
    doc: 'Picks from a run of values without making a table.',
    example: 'print(select("#",4,5,6)) -- 3\nprint(select(-1,4,5,6)) -- 6',
  },
  setmetatable: {
    parameters: [TABLE, { name: 'metatable', doc: 'A table of metamethods, or `nil` for none.' }],
    returns: 'The table.',
    doc: 'Gives a table behaviour: `__index` for missing fields, `__add` and its like for operators, `__call`, `__tostring` and more.',
    example: 'monster={hp=3}\nbat=setmetatable({},{__index=monster})\nprint(bat.hp) -- 3',
  },
  getmetatable: {
    parameters: [TABLE],
    returns: 'The metatable, or `nil`.',
    doc: 'Gives what `setmetatable` set.',
    example: 'vector={}\nv=setmetatable({},vector)\nprint(getmetatable(v)==vector) -- true',
  },
  rawget: {
    parameters: [TABLE, KEY],
    returns: "The table's own value.",
    doc: 'Reads a field without asking `__index`.',
    example: 'bat=setmetatable({},{__index={hp=3}})\nprint(rawget(bat,"hp")==nil) -- true',
  },
  rawset: {
    parameters: [TABLE, KEY, { name: 'value', doc: 'What to store.' }],
    returns: 'The table.',
    doc: 'Writes a field without asking `__newindex`.',
    example: 'sealed=setmetatable({},{__newindex=function() end})\nrawset(sealed,"hp",3)\nprint(sealed.hp) -- 3',
  },
  rawequal: {
    parameters: [
      { name: 'a', doc: 'Anything.' },
      { name: 'b', doc: 'Anything.' },
    ],
    returns: 'Whether they are the very same value.',
    doc: 'Compares two values without asking `__eq`.',
    example: 'print(rawequal({},{})) -- false',
  },
  rawlen: {
    parameters: [{ name: 'value', doc: 'A table or a string.' }],
    returns: 'Its length.',
    doc: 'Measures as `#` does, without asking `__len`.',
    example: 'print(rawlen({7,8})) -- 2',
  },
  trace: {
    parameters: [
      { name: 'coroutine', doc: 'Whose calls to list; the running code if left out.', optional: true },
      { name: 'message', doc: 'A line to put first.', optional: true },
      { name: 'skip', doc: 'How many of the innermost calls to leave out.', optional: true },
    ],
    returns: 'A string with a line for each call.',
    doc: 'Describes the call stack. Use it to find where a coroutine failed.',
    example: 'job=cocreate(function() return 1+{} end)\nok,why=coresume(job)\nif (not ok) printh(trace(job,why))',
  },
  cocreate: {
    parameters: [{ name: 'body', doc: 'The function to run.' }],
    returns: 'A coroutine that has not started.',
    doc: 'Makes a coroutine: a function that can stop halfway with `yield` and go on later. It suits cutscenes and animations.',
    example:
      'walk=cocreate(function()\n  for x=0,120 do\n    cls()\n    circ(x,64,3,7)\n    yield()\n  end\nend)\nfunction _draw()\n  coresume(walk)\nend',
  },
  coresume: {
    parameters: [
      COROUTINE,
      { name: '...', doc: "The function's arguments the first time, then the results of `yield`.", optional: true },
    ],
    returns: '`true` and what it yielded or returned, or `false` and an error message.',
    doc: 'Runs a coroutine until it yields or ends. An error inside does not stop the cart, so wrap the call in `assert` to see it.',
    example: 'job=cocreate(print)\nassert(coresume(job,"hello"))',
  },
  costatus: {
    parameters: [COROUTINE],
    returns: '`"suspended"`, `"running"`, `"normal"` (it resumed another) or `"dead"`.',
    doc: 'Tells whether a coroutine can go on.',
    example: 'job=cocreate(function() end)\ncoresume(job)\nprint(costatus(job)) -- dead',
  },
  yield: {
    parameters: [{ name: '...', doc: 'Values for `coresume` to return.', optional: true }],
    returns: 'What the next `coresume` passes.',
    doc: 'Pauses the running coroutine and goes back to the code that resumed it.',
    example: 'job=cocreate(function() yield(7) end)\nok,n=coresume(job)\nprint(n) -- 7',
  },
} as const satisfies ApiTable;
