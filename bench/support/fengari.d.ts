declare module 'fengari' {
  type State = object;
  export function to_luastring(text: string): Uint8Array;
  export const lua: { lua_tojsstring(state: State, index: number): string };
  export const lualib: { luaL_openlibs(state: State): void };
  export const lauxlib: { luaL_newstate(): State; luaL_dostring(state: State, code: Uint8Array): number };
}
