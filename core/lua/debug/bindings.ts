import type { Variable } from '../analysis/scopes';
import type { Chunk } from '../compile/chunk';
import type { LuaFrame } from '../runtime/thread';
import type { Box, LuaFunction, Value } from '../runtime/values';

/** A variable of a suspended call or a closure. */
export interface Binding {
  readonly variable: Variable;
  value: Value;
  /** Missing for a local that no closure shares. */
  readonly box?: Box;
}

function boxed(variable: Variable, box: Box): Binding {
  return {
    variable,
    box,
    get value() {
      return box.value;
    },
    set value(value) {
      box.value = value;
    },
  };
}

function inRegister(variable: Variable, registers: unknown[], index: number): Binding {
  return {
    variable,
    get value() {
      return registers[index] as Value;
    },
    set value(value) {
      registers[index] = value;
    },
  };
}

/** In the order of declaration, without those that are shadowed. */
export function localsOf({ site, registers }: LuaFrame): Binding[] {
  const found = new Map<string, Binding>();
  for (let local = site.locals; local; local = local.previous) {
    const { variable, register } = local;
    if (found.has(variable.name)) continue;
    found.set(
      variable.name,
      variable.isCaptured ? boxed(variable, registers[register] as Box) : inRegister(variable, registers, register),
    );
  }
  return [...found.values()].reverse();
}

export function upvaluesOf({ proto, upvalues }: LuaFrame | LuaFunction): Binding[] {
  return proto?.upvalues.map((variable, index) => boxed(variable, upvalues[index])) ?? [];
}

export function extraArgumentsOf({ proto, registers }: LuaFrame): readonly Value[] {
  return proto.node.isVararg ? (registers[proto.code.registerCount] as Value[]) : [];
}

/** A local at the top of a chunk's file, which any of its functions could have used. */
export function fileLocal(chunk: Chunk, name: string, offset = Infinity): Binding | undefined {
  const variable = chunk.topLevelLocals.get(name);
  const box = chunk.vm.localsOfFile(chunk.path).get(name);
  return variable && box && variable.scope.start <= offset ? boxed(variable, box) : undefined;
}
