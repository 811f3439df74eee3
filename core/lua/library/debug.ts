import type { Bindings } from '../../consoles/api';
import type { LiveLocal } from '../compile/site';
import { ArgumentError } from '../runtime/errors';
import { chunkNameOf } from '../runtime/faults';
import { Lua53Table } from '../runtime/lua53/numbers';
import { Fields, LuaTable } from '../runtime/table';
import { callsOf, type Frame, LuaFrame, LuaThread } from '../runtime/thread';
import { traceback } from '../runtime/traceback';
import { typeOf } from '../runtime/types';
import { type Box, LuaFunction, type Native, NO_VALUES, type Result, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { DEBUG_API } from './api/debug';
import { checkFunction, checkIndex, checkTable, optionalIndex } from './arguments';

const BUILT_IN = { what: 'C', source: '=[C]', short_src: '[C]', linedefined: -1, lastlinedefined: -1, currentline: -1 };

function describe(func: LuaFunction | undefined, frame?: LuaFrame): LuaTable {
  const proto = frame?.proto ?? func?.proto;
  const facts: Record<string, Value> = { ...BUILT_IN, func, nups: 0, nparams: 0, isvararg: true, namewhat: '' };
  if (proto && !proto.chunk.isHidden(0)) {
    const { node, chunk } = proto;
    const isMain = proto === chunk.main;
    const lineAt = (offset: number): number => (isMain ? 0 : chunk.source.placeAt(offset).line);
    const name = chunkNameOf(chunk, chunk.source.placeAt(node.start));
    Object.assign(facts, {
      ...{
        what: isMain ? 'main' : 'Lua',
        source: chunk.givenName ?? `@${name}`,
        short_src: name,
        currentline: frame?.place.line ?? -1,
      },
      ...{ linedefined: lineAt(node.start), lastlinedefined: lineAt(node.end) },
      ...{ nups: proto.upvalues.length, nparams: node.parameters.length, isvararg: node.isVararg },
      name: isMain || proto.name.includes(' ') ? undefined : proto.name.split('.').at(-1),
    });
  }
  return new Lua53Table(Object.assign(new Fields(), facts));
}

function localAt(frame: Frame, position: number): Result {
  if (!(frame instanceof LuaFrame)) return undefined;
  const locals: LiveLocal[] = [];
  for (let local = frame.site.locals; local; local = local.previous) locals.unshift(local);
  if (position < 1 || position > locals.length) return undefined;
  const { variable, register } = locals[position - 1];
  return [
    variable.name,
    variable.isCaptured ? (frame.registers[register] as Box).value : (frame.registers[register] as Value),
  ];
}

/** The index into a function's upvalues that two arguments name. */
function upvalueIndex(func: Value, number: Value, position: number): number | undefined {
  const index = checkIndex(number, position + 1) - 1;
  return checkFunction(func, position).proto?.upvalues[index] ? index : undefined;
}

function requireUpvalue(func: Value, number: Value, position: number): number {
  const index = upvalueIndex(func, number, position);
  if (index === undefined) throw new ArgumentError(position + 1, 'invalid upvalue index');
  return index;
}

export function debugLibrary(vm: Vm): Bindings<typeof DEBUG_API, Native> {
  /** For the functions that take a thread first, or else mean the running one. Level 1 is its innermost frame. */
  const onThread =
    (job: (thread: LuaThread, ...args: Value[]) => Result): Native =>
    (...args) => {
      const [named] = args;
      return vm.withFrames(() => (named instanceof LuaThread ? job(named, ...args.slice(1)) : job(vm.thread, ...args)));
    };
  const frameAt = (thread: LuaThread, level: number): Frame | undefined =>
    level > 0 ? callsOf(thread).at(-level) : undefined;

  return {
    traceback: onThread((thread, message, level) => {
      const text = vm.operations.textOf(message);
      if (text === undefined && message !== undefined) return message;
      return traceback(thread, text, optionalIndex(level, 2, 1) - 1);
    }),

    getinfo: onThread((thread, subject) => {
      if (subject instanceof LuaFunction) return describe(subject);
      const level = checkIndex(subject, 1);
      const frame = frameAt(thread, level);
      if (frame instanceof LuaFrame) return describe(frame.callee, frame);
      return frame || level === 0 ? describe(undefined) : undefined;
    }),

    getlocal: onThread((thread, subject, number) => {
      const position = checkIndex(number, 2);
      if (subject instanceof LuaFunction) return subject.proto?.node.parameters[position - 1]?.name;
      const frame = frameAt(thread, checkIndex(subject, 1));
      if (!frame) throw new ArgumentError(1, 'level out of range');
      return localAt(frame, position);
    }),

    getupvalue(func, number) {
      const index = upvalueIndex(func, number, 1);
      const { proto, upvalues } = func as LuaFunction;
      return index === undefined ? NO_VALUES : [proto?.upvalues[index].name, upvalues[index].value];
    },
    setupvalue(func, number, value) {
      const index = upvalueIndex(func, number, 1);
      if (index === undefined) return NO_VALUES;
      const { proto, upvalues } = func as LuaFunction;
      upvalues[index].value = value;
      return proto?.upvalues[index].name;
    },
    upvalueid(func, number) {
      const box = checkFunction(func, 1).upvalues[checkIndex(number, 2) - 1] as Box | undefined;
      if (!box) throw new ArgumentError(2, 'invalid upvalue index');
      return vm.identities.addressOf(box);
    },
    upvaluejoin(func, number, other, otherNumber) {
      const [to, from] = [requireUpvalue(func, number, 1), requireUpvalue(other, otherNumber, 3)];
      (func as LuaFunction).upvalues[to] = (other as LuaFunction).upvalues[from];
      return NO_VALUES;
    },

    getmetatable: (value) => vm.metatableOf(value),
    setmetatable(value, meta) {
      const table = meta === undefined ? undefined : checkTable(meta, 2);
      if (value instanceof LuaTable) value.meta = table ?? null;
      else vm.typeMetatables[typeOf(value)] = table;
      return value;
    },
  };
}
