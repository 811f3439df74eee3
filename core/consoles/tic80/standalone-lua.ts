import { createLuaScript } from './machine/lua-script';
import { standaloneWith } from './standalone';

export const STANDALONE = standaloneWith(createLuaScript);
