import type { CheckFacts } from '../check-facts';
import { GLYPHS } from './charset';

/** The system's own functions, as shrinko8 lists them, and the prompt's commands from the manual. */
const UNDESCRIBED = `_mark_cpu _startframe _update_framerate _set_mainloop_exists _map_display _get_menu_item_selected
  _pausemenu set_draw_slice cd dir export folder import info mkdir reboot save shutdown`;

const TURNS = 'which takes turns, not radians';

export const CHECK_FACTS: CheckFacts = {
  // The glyphs of buttons and fill patterns are constants.
  otherGlobals: [...UNDESCRIBED.split(/\s+/), ...GLYPHS.slice(0x80, 0x9a)],
  waysToGlobals: [],
  loaders: [],
  calledBare: ['assert', 'music', 'print', 'srand'],
  lacks: {
    math: {},
    'math.abs': { use: 'abs' },
    'math.ceil': { use: 'ceil' },
    'math.floor': { use: 'flr' },
    'math.max': { use: 'max', upTo: 2 },
    'math.min': { use: 'min', upTo: 2 },
    'math.sqrt': { use: 'sqrt' },
    'math.randomseed': { use: 'srand' },
    'math.pi': { use: '3.1416' },
    'math.huge': { use: '0x7fff.ffff' },
    'math.random': { advice: 'use rnd(n), which gives a fraction from 0 up to n' },
    'math.sin': { advice: `use sin, ${TURNS}, and has the opposite sign` },
    'math.cos': { advice: `use cos, ${TURNS}` },
    'math.atan': { advice: 'use atan2(dx,dy), which gives turns' },
    'math.atan2': { advice: 'use atan2(dx,dy), which gives turns' },
    'math.pow': { advice: 'use the ^ operator' },
    'math.fmod': { advice: 'use the % operator' },
    string: {},
    'string.sub': { use: 'sub' },
    'string.char': { use: 'chr' },
    'string.byte': { advice: 'use ord(text,index,count)' },
    'string.len': { advice: 'use the # operator' },
    'string.format': { advice: 'join the parts with ..' },
    table: {},
    'table.insert': { use: 'add', upTo: 2 },
    'table.remove': { use: 'deli' },
    'table.pack': { use: 'pack' },
    'table.unpack': { use: 'unpack' },
    coroutine: {},
    'coroutine.create': { use: 'cocreate' },
    'coroutine.resume': { use: 'coresume' },
    'coroutine.status': { use: 'costatus' },
    'coroutine.yield': { use: 'yield' },
    os: {},
    'os.clock': { use: 'time' },
    'os.time': { advice: 'stat(80) to stat(95) give the date' },
    'os.date': { advice: 'stat(80) to stat(95) give the date' },
    io: {},
    'io.write': { advice: 'use printh' },
    'debug.traceback': { use: 'trace' },
    utf8: {},
    _G: { use: '_ENV' },
    tonumber: { use: 'tonum', upTo: 1 },
    error: { advice: 'use assert(false,message) or stop(message)' },
    pcall: { advice: 'coresume(cocreate(f)) also catches errors' },
    xpcall: { advice: 'coresume(cocreate(f)) also catches errors' },
    require: { advice: 'use #include' },
    dofile: { advice: 'use #include' },
    collectgarbage: { advice: 'stat(0) collects garbage' },
  },
};
