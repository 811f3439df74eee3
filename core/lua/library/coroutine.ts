import type { Bindings } from '../../consoles/api';
import { LuaError } from '../runtime/errors';
import { type LuaThread, NO_SEAL } from '../runtime/thread';
import { Box, listOf, LuaFunction, type Native, type Result, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { COROUTINE_API } from './api/coroutine';
import { checkFunction, checkThread } from './arguments';

/** A thread is as large as several tables, so it brings the next count of the heap that much nearer. */
const THREAD_WORK = 8;

function unwrap(result: Result): Result {
  const values = listOf(result);
  if (values[0] === false) throw new LuaError(values[1]);
  return values.length === 2 ? values[1] : values.slice(1);
}

export function coroutineLibrary(vm: Vm): Bindings<typeof COROUTINE_API, Native> {
  function resumeWrapped(this: LuaFunction, ...args: Value[]): Result {
    return vm.after(vm.resume(this.upvalues[0].value as LuaThread, args), unwrap, undefined);
  }
  const create = (body: Value): LuaThread => {
    vm.budget -= THREAD_WORK;
    return vm.newThread(checkFunction(body, 1));
  };
  return {
    create,
    wrap: (body) => new LuaFunction(resumeWrapped, [new Box(create(body))]),
    resume: (coroutine, ...args) => vm.resume(checkThread(coroutine, 1), args),
    yield: (...values) => vm.yield(values),
    status: (coroutine) => checkThread(coroutine, 1).status,
    running: () => [vm.thread, vm.thread.nesting === 0],
    isyieldable: () => vm.withFrames(() => vm.thread.nesting > 0 && vm.thread.sealAt === NO_SEAL),
  };
}
