import type { ApiTable } from '../../../consoles/api';

const VALUE = { name: 'value', doc: 'Anything.' } as const;
const TABLE = { name: 'table', doc: 'A table.' } as const;
const KEY = { name: 'key', doc: 'Any value but `nil`.' } as const;
const CALLEE = { name: 'f', doc: 'The function to call.' } as const;
const ARGUMENTS = { name: '...', doc: 'What to pass to it.', optional: true } as const;
const FILE = { name: 'file', doc: 'Ignored.', optional: true } as const;

export const BASE_API = {
  assert: {
    parameters: [
      VALUE,
      { name: 'message', doc: 'The error to raise; "assertion failed!" if left out.', optional: true },
    ],
    returns: 'All of its arguments.',
    doc: 'Raises an error if the value is `nil` or `false`.',
    example: 'lives=assert(tonumber("3"),"not a number")\ntrace(lives) -- 3',
  },
  collectgarbage: {
    parameters: [
      { name: 'option', doc: '`"count"` to measure the heap; `"collect"` if left out.', optional: true },
      { name: 'amount', doc: 'For the options that tune the collector.', optional: true },
    ],
    returns: 'For `"count"`, the kilobytes in use.',
    doc: 'Talks to the garbage collector. Memory is freed without it, so games mostly use it to see how much they hold.',
    example: 'trace(collectgarbage("count").." KB")',
  },
  dofile: {
    parameters: [FILE],
    doc: 'Only raises an error, since a cart may not run files by their path. Use `require`.',
    example: 'trace((pcall(dofile,"level.lua"))) -- false',
  },
  error: {
    parameters: [
      { name: 'message', doc: 'A string, or any other value for `pcall` to catch.' },
      {
        name: 'level',
        doc: 'Whose line goes in front of a string: 1 (if left out) for this one, 2 for the caller, 0 for none.',
        optional: true,
      },
    ],
    doc: 'Raises an error, which stops the cart unless `pcall` catches it.',
    example: 'ok,why=pcall(function() error("no exit",0) end)\ntrace(why) -- no exit',
  },
  getmetatable: {
    parameters: [VALUE],
    returns: 'The metatable, its `__metatable` field if it has one, or `nil`.',
    doc: 'Finds the table that gives a value its behaviour.',
    example: 'Bat={}\nbat=setmetatable({},Bat)\ntrace(getmetatable(bat)==Bat) -- true',
  },
  ipairs: {
    parameters: [TABLE],
    returns: 'An iterator that gives each index and item.',
    doc: 'Walks a list in order, from 1 until the first `nil`.',
    example: 'for i,name in ipairs{"bat","rat"} do\n  trace(i..": "..name)\nend',
  },
  load: {
    parameters: [
      { name: 'code', doc: 'Lua source, or a function that gives it piece by piece.' },
      { name: 'name', doc: 'What error messages call it.', optional: true },
      { name: 'mode', doc: 'Must contain `t`, for text.', optional: true },
      { name: 'env', doc: 'The table that holds its globals.', optional: true },
    ],
    returns: 'A function, or `nil` and the syntax error.',
    doc: 'Compiles text to a function, without running it.',
    example: 'spot=load("return {x=4,y=9}")()\ntrace(spot.y) -- 9',
  },
  loadfile: {
    parameters: [FILE],
    doc: 'Only raises an error, since a cart may not read files by their path. Use `require`.',
    example: 'trace((pcall(loadfile,"level.lua"))) -- false',
  },
  next: {
    parameters: [TABLE, { name: 'key', doc: 'The key given last time; leave it out to begin.', optional: true }],
    returns: 'The following key and its value, or `nil` after the last.',
    doc: 'Takes one step through a table. It is also the quick way to tell an empty one.',
    example: 'bag={}\ntrace(next(bag)==nil) -- true',
  },
  pairs: {
    parameters: [TABLE],
    returns: 'An iterator that gives each key and value.',
    doc: 'Walks every entry of a table, in an order not to be relied on. Entries may be changed or removed on the way, but not added.',
    example: 'for item,count in pairs{keys=2,bombs=5} do\n  trace(item.." x"..count)\nend',
  },
  pcall: {
    parameters: [CALLEE, ARGUMENTS],
    returns: '`true` and its results, or `false` and the error.',
    doc: 'Calls a function and catches any error in it.',
    example: 'ok=pcall(function() return boss.hp end)\ntrace(ok) -- false',
  },
  rawequal: {
    parameters: [
      { name: 'a', doc: 'Anything.' },
      { name: 'b', doc: 'Anything.' },
    ],
    returns: 'Whether they are the same value.',
    doc: 'Compares without asking `__eq`.',
    example: 'trace(rawequal({},{})) -- false',
  },
  rawget: {
    parameters: [TABLE, KEY],
    returns: 'What the table itself holds there.',
    doc: 'Reads an entry without asking `__index`.',
    example: 'bat=setmetatable({},{__index={hp=3}})\ntrace(rawget(bat,"hp")==nil) -- true',
  },
  rawlen: {
    parameters: [{ name: 'value', doc: 'A table or a string.' }],
    returns: 'Its length.',
    doc: 'Measures without asking `__len`.',
    example: 'trace(rawlen{5,6,7}) -- 3',
  },
  rawset: {
    parameters: [TABLE, KEY, VALUE],
    returns: 'The table.',
    doc: 'Writes an entry without asking `__newindex`.',
    example: 'locked=setmetatable({},{__newindex=error})\nrawset(locked,"gold",9)\ntrace(locked.gold) -- 9',
  },
  select: {
    parameters: [
      { name: 'index', doc: 'Where to start, from the end if negative; or `"#"` to count.' },
      { name: '...', doc: 'Any values.' },
    ],
    returns: 'The values from that place on, or how many there are.',
    doc: "Picks from a function's extra arguments, `nil`s included.",
    example: 'trace(select("#",1,nil,nil)) -- 3\ntrace(select(-1,"a","b")) -- b',
  },
  setmetatable: {
    parameters: [
      TABLE,
      { name: 'metatable', doc: 'A table with fields such as `__index` or `__add`; `nil` to take it away.' },
    ],
    returns: 'The table.',
    doc: 'Gives a table behaviour: defaults, methods or operators.',
    example: 'bat=setmetatable({},{__index={hp=3}})\ntrace(bat.hp) -- 3',
  },
  tonumber: {
    parameters: [VALUE, { name: 'base', doc: 'From 2 to 36, to read an integer in that base.', optional: true }],
    returns: 'The number, or `nil` if the text is not one.',
    doc: 'Reads a number from text.',
    example: 'trace(tonumber("2.5")) -- 2.5\ntrace(tonumber("c0",16)) -- 192',
  },
  tostring: {
    parameters: [VALUE],
    returns: 'A string.',
    doc: 'Turns a value into text, by its `__tostring` if it has one. A whole float keeps its `.0`.',
    example: 'trace("half: "..tostring(8/2)) -- half: 4.0',
  },
  type: {
    parameters: [VALUE],
    returns: '`"nil"`, `"boolean"`, `"number"`, `"string"`, `"table"`, `"function"` or `"thread"`.',
    doc: 'Names the kind of a value.',
    example: 'trace(type({})) -- table',
  },
  xpcall: {
    parameters: [
      CALLEE,
      { name: 'handler', doc: 'Gets the error while the failed calls can still be looked at.' },
      ARGUMENTS,
    ],
    returns: "`true` and the function's results, or `false` and what the handler gave.",
    doc: 'Calls a function and passes any error in it through a handler.',
    example: 'ok,report=xpcall(error,debug.traceback,"lost")\ntrace(report)',
  },
  require: {
    parameters: [{ name: 'name', doc: 'The module: `"world.caves"` is `world/caves.lua` beside the cart.' }],
    returns: 'What the module returned, or `true`.',
    doc: 'Runs a module the first time that it is asked for, and remembers its result.',
    example: 'package.preload.rules=function() return {lives=3} end\ntrace(require("rules").lives) -- 3',
  },
  _G: {
    kind: 'constant',
    parameters: [],
    doc: 'The table that holds the globals.',
    example: 'level2="caves"\ntrace(_G["level"..2]) -- caves',
  },
  _VERSION: {
    kind: 'constant',
    parameters: [],
    doc: 'The version of the language, as text.',
    example: 'trace(_VERSION) -- Lua 5.3',
  },
} as const satisfies ApiTable;
