import type { ApiTable } from '../../../consoles/api';

const BODY = { name: 'f', doc: 'The function that it will run.' } as const;
const COROUTINE = { name: 'co', doc: 'A coroutine.' } as const;

export const COROUTINE_API = {
  create: {
    parameters: [BODY],
    returns: 'A coroutine, not yet started.',
    doc: 'Makes a call that can stop midway and go on later, as a cutscene does over many frames.',
    example: 'scene=coroutine.create(function() trace("act 1") end)\ncoroutine.resume(scene)',
  },
  isyieldable: {
    parameters: [],
    returns: 'Whether `coroutine.yield` would work here.',
    doc: 'Tells whether the running code is inside a coroutine.',
    example: 'trace(coroutine.wrap(coroutine.isyieldable)()) -- true',
  },
  resume: {
    parameters: [
      COROUTINE,
      { name: '...', doc: 'Its arguments the first time; later, what `coroutine.yield` gives it.', optional: true },
    ],
    returns: '`true` and what it yielded or returned, or `false` and an error.',
    doc: 'Runs a coroutine until it yields or ends. An error in it goes unseen unless the result is checked.',
    example:
      'co=coroutine.create(function(n) coroutine.yield(n*2) end)\nok,twice=coroutine.resume(co,4)\ntrace(twice) -- 8',
  },
  running: {
    parameters: [],
    returns: 'The coroutine, and whether it is the main one.',
    doc: 'Finds the coroutine that is running now.',
    example: 'co,is_main=coroutine.running()\ntrace(is_main) -- true',
  },
  status: {
    parameters: [COROUTINE],
    returns: '`"suspended"`, `"running"`, `"normal"` (it waits for another) or `"dead"`.',
    doc: 'Tells whether a coroutine can go on.',
    example: 'co=coroutine.create(function() end)\ncoroutine.resume(co)\ntrace(coroutine.status(co)) -- dead',
  },
  wrap: {
    parameters: [BODY],
    returns: 'A function that resumes it and gives what it yields.',
    doc: 'Makes a coroutine that is used like a function. Its errors reach the caller.',
    example:
      'wave=coroutine.wrap(function()\n  for n=1,9 do coroutine.yield(n*5) end\nend)\nwave()\ntrace(wave()) -- 10',
  },
  yield: {
    parameters: [{ name: '...', doc: 'What to hand to the resumer.', optional: true }],
    returns: 'What the next resume passes in.',
    doc: 'Stops the running coroutine until it is resumed.',
    example:
      'talk=coroutine.wrap(function()\n  trace("hello")\n  coroutine.yield()\n  trace("goodbye")\nend)\ntalk()\ntalk()',
  },
} as const satisfies ApiTable;
