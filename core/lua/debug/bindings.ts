import type { LuaFrame } from '../runtime/thread';
import type { Box, LuaFunction, Value } from '../runtime/values';

/** A variable of a suspended call or a closure. */
export interface Binding {
  readonly name: string;
  readonly value: Value;
}

/** In the order of declaration, without those that are shadowed. */
export function localsOf(frame: LuaFrame): Binding[] {
  const found = new Map<string, Binding>();
  for (let local = frame.site.locals; local; local = local.previous) {
    const { name, isCaptured } = local.variable;
    const held = frame.registers[local.register];
    if (!found.has(name)) found.set(name, { name, value: isCaptured ? (held as Box).value : (held as Value) });
  }
  return [...found.values()].reverse();
}

export function upvaluesOf({ proto, upvalues }: LuaFrame | LuaFunction): Binding[] {
  return proto?.upvalues.map(({ name }, index) => ({ name, value: upvalues[index].value })) ?? [];
}

export function extraArgumentsOf({ proto, registers }: LuaFrame): readonly Value[] {
  return proto.node.isVararg ? (registers[proto.code.registerCount] as Value[]) : [];
}
