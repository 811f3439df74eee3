import type { Bindings } from '../../consoles/api';
import { LuaError } from '../runtime/errors';
import { type LuaThread, NO_SEAL } from '../runtime/thread';
import { Box, listOf, LuaFunction, type Native, type Result, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { COROUTINE_API } from './api/coroutine';
import { checkFunction, checkThread } from './arguments';

function unwrap(result: Result): Result {
  const values = listOf(result);
  if (values[0] === false) throw new LuaError(values[1]);
  return values.length === 2 ? values[1] : values.slice(1);
}

export function coroutineLibrary(vm: Vm): Bindings<typeof COROUTINE_API, Native> {
  function resumeWrapped(this: LuaFunction, ...args: Value[]): Result {
    return vm.after(vm.resume(this.upvalues[0].value as LuaThread, args), unwrap, undefined);
  }
  return {
    create: (body) => vm.newThread(checkFunction(body, 1)),
    wrap: (body) => new LuaFunction(resumeWrapped, [new Box(vm.newThread(checkFunction(body, 1)))]),
    resume: (coroutine, ...args) => vm.resume(checkThread(coroutine, 1), args),
    yield: (...values) => vm.yield(values),
    status: (coroutine) => checkThread(coroutine, 1).status,
    running: () => [vm.thread, vm.thread.nesting === 0],
    isyieldable: () => vm.withFrames(() => vm.thread.nesting > 0 && vm.thread.sealAt === NO_SEAL),
  };
}
