import { FilePending } from '../../cart/files';
import type { LuaFunction, Native, Result, Value } from './values';
import type { Vm } from './vm';

/**
 * Lets a built-in read files that the host may have to fetch first: it pauses the VM, and is run again afterwards.
 * So it must change nothing before it has read all that it needs.
 */
export function awaitingFiles(vm: Vm, onWait: () => void, native: Native): Native {
  const attempt = (_: Result, call: { callee: LuaFunction; args: Value[] }): Result => {
    try {
      return native.apply(call.callee, call.args);
    } catch (error) {
      if (!(error instanceof FilePending)) throw error;
      onWait();
      return vm.after(vm.pause(), attempt, call);
    }
  };
  return function (...args) {
    return attempt(undefined, { callee: this, args });
  };
}
