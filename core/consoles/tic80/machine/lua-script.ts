import { LuaScript } from '../../../lua/script';
import { createBuiltIns } from '../bindings/index';
import { TIC80_LUA } from './language';
import type { ScriptMaker } from './machine';

export const createLuaScript: ScriptMaker = (program, options, device) =>
  new LuaScript(TIC80_LUA, program, options, (caller) => createBuiltIns(device, caller));
