import type { ApiTable } from '../../../consoles/api';

const THREAD = { name: 'co', doc: 'The coroutine to look at; the running one if left out.', optional: true } as const;
const FUNCTION = { name: 'f', doc: 'A function.' } as const;
const UPVALUE = { name: 'index', doc: 'Which of the outer variables that it uses, from 1.' } as const;
const VALUE = { name: 'value', doc: 'Anything.' } as const;
const COUNTER = 'local hp=3\nlocal function get() return hp end\n';

export const DEBUG_API = {
  traceback: {
    parameters: [
      THREAD,
      { name: 'message', doc: 'Text to put first.', optional: true },
      { name: 'level', doc: 'Where to begin: 1 is the function that asks.', optional: true },
    ],
    returns: 'A string with a line for each call.',
    doc: 'Lists the calls that led here. It makes a good handler for `xpcall`.',
    example: 'trace(debug.traceback("who called?"))',
  },
  getinfo: {
    parameters: [
      THREAD,
      { name: 'f', doc: 'A function, or a level: 1 is the function that asks, 2 its caller.' },
      {
        name: 'what',
        doc: 'Letters that pick fields: `S` source, `l` line, `n` name, `u` counts, `f` the function.',
        optional: true,
      },
    ],
    returns: 'A table with fields such as `short_src` and `currentline`; `nil` if there is no such level.',
    doc: 'Describes a function, or a call under way.',
    example: 'trace("line "..debug.getinfo(1,"l").currentline)',
  },
  getlocal: {
    parameters: [
      THREAD,
      { name: 'level', doc: '1 is the function that asks, 2 its caller.' },
      { name: 'index', doc: 'Which local, from 1, in the order declared.' },
    ],
    returns: 'Its name and value, or `nil`.',
    doc: 'Reads a local variable of a call under way.',
    example: 'function hit(damage)\n  local name=debug.getlocal(1,1)\n  trace(name) -- damage\nend\nhit(2)',
  },
  getupvalue: {
    parameters: [FUNCTION, UPVALUE],
    returns: 'Its name and value, or nothing.',
    doc: 'Reads an outer variable that a function uses.',
    example: `${COUNTER}name,value=debug.getupvalue(get,1)\ntrace(value) -- 3`,
  },
  setupvalue: {
    parameters: [FUNCTION, UPVALUE, VALUE],
    returns: 'Its name, or nothing.',
    doc: 'Changes an outer variable that a function uses.',
    example: `${COUNTER}debug.setupvalue(get,1,9)\ntrace(get()) -- 9`,
  },
  upvalueid: {
    parameters: [FUNCTION, UPVALUE],
    returns: 'A value that is only good for comparing.',
    doc: 'Identifies an outer variable, to tell whether two functions share it.',
    example: `${COUNTER}local function heal() hp=9 end\ntrace(debug.upvalueid(get,1)==debug.upvalueid(heal,1)) -- true`,
  },
  upvaluejoin: {
    parameters: [
      FUNCTION,
      UPVALUE,
      { name: 'other', doc: 'Another function.' },
      { name: 'other_index', doc: 'Which of its outer variables.' },
    ],
    doc: "Makes a function use another function's outer variable in place of its own.",
    example: `${COUNTER}local mana=7\ndebug.upvaluejoin(get,1,function() return mana end,1)\ntrace(get()) -- 7`,
  },
  getmetatable: {
    parameters: [VALUE],
    returns: 'The metatable, or `nil`.',
    doc: 'Finds a metatable, even one that `__metatable` hides.',
    example: 'trace(debug.getmetatable("").__index==string) -- true',
  },
  setmetatable: {
    parameters: [VALUE, { name: 'metatable', doc: 'A table, or `nil`.' }],
    returns: 'The value.',
    doc: 'Sets the metatable of any value. Other than for tables, all values of the type share it.',
    example: 'debug.setmetatable(0,{__index=math})\ntrace((2.5):floor()) -- 2',
  },
} as const satisfies ApiTable;
