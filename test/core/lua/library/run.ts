import { Source, SourceFile } from '../../../../core/cart/source';
import { TIC80_LUA } from '../../../../core/consoles/tic80/machine/language';
import { plainText } from '../../../../core/lua/library/text-of';
import { LuaFunction, type Native, NO_VALUES, type Value } from '../../../../core/lua/runtime/values';
import type { Vm } from '../../../../core/lua/runtime/vm';
import { LuaScript } from '../../../../core/lua/script';
import { MemoryHost } from '../../../../core/machine/memory-host';
import { stopEverywhere } from '../../machine/debugger/rig';

interface Options {
  /** By path; the code itself is /game/main.lua. */
  files?: Record<string, string>;
  /** Suspend before every statement. */
  stepwise?: boolean;
  natives?: (vm: Vm) => Record<string, Native>;
}

/** Runs Lua 5.3 with a `print`, and gives all the values that it printed, joined by spaces. */
export function lua(code: string, { files = {}, stepwise = false, natives }: Options = {}): string {
  const file = new SourceFile('/game/main.lua', code);
  const cart = { file, sections: [], rom: new Uint8Array(), problems: [] };
  const host = new MemoryHost((path) => (path in files ? new TextEncoder().encode(files[path]) : undefined));
  const printed: Value[] = [];
  const program = { cart, source: Source.of(file), includes: [], problems: [] };
  const script = new LuaScript(TIC80_LUA, program, { host, seed: 0, debug: stepwise }, () => ({
    print: (...values) => (printed.push(...values), NO_VALUES),
  }));
  script.restart();
  for (const [name, native] of Object.entries(natives?.(script.vm) ?? {}))
    script.vm.globals.set(name, new LuaFunction(native));
  if (stepwise) stopEverywhere(script.debuggee);
  for (;;) {
    const interruption = script.proceed();
    if (!interruption) return printed.map((value) => plainText(script.vm, value)).join(' ');
    if (interruption.kind === 'error') throw interruption.error;
  }
}
