import { LUA_53_CODE } from '../../../lua/compile/lua53-code';
import { LUA_53_WORDING } from '../../../lua/runtime/errors';
import type { Language } from '../../../lua/runtime/language';
import { LUA_53_NUMBERS } from '../../../lua/runtime/lua53/numbers';
import { TIC80_DIALECT } from '../dialect';

export const TIC80_LUA: Language = {
  dialect: TIC80_DIALECT,
  numbers: LUA_53_NUMBERS,
  numberCode: LUA_53_CODE,
  wording: LUA_53_WORDING,
  exposesGlobals: true,
  reusesClosures: true,
  maxCalls: 200_000,
  // The console sets no limit; this one keeps the editor alive.
  maxMemory: 64 * 1024 * 1024,
};
