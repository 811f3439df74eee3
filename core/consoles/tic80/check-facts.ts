import type { CheckFacts } from '../check-facts';

const UNDESCRIBED = `string.dump package.config package.cpath package.loadlib package.searchers package.searchpath
  debug.debug debug.gethook debug.getregistry debug.getuservalue debug.sethook debug.setlocal debug.setuservalue`;

export const CHECK_FACTS: CheckFacts = {
  otherGlobals: UNDESCRIBED.split(/\s+/),
  waysToGlobals: ['_G', 'load'],
  loaders: ['require', 'dofile', 'loadfile'],
  calledBare: [],
  lacks: {
    io: {},
    'io.write': { advice: 'use trace' },
    os: {},
    'os.time': { use: 'tstamp' },
    'os.exit': { use: 'exit' },
    'os.clock': { advice: 'use time, which gives milliseconds' },
    utf8: {},
    unpack: { use: 'table.unpack' },
    loadstring: { use: 'load' },
    setfenv: { advice: 'use _ENV' },
    getfenv: { advice: 'use _ENV' },
    'table.getn': { advice: 'use the # operator' },
  },
};
