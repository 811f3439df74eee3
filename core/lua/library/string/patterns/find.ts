import type { Continuation } from '../../../runtime/thread';
import { Box, LuaFunction, type Native, NO_VALUES, truthy, type Value } from '../../../runtime/values';
import type { Vm } from '../../../runtime/vm';
import { checkString, optionalIndex } from '../../arguments';
import { placeIn } from '../bytes';
import { capturesOf, withCaptures } from './captures';
import { advance, newSearch, type Search } from './search';

const MAGIC = /[\^$*+?.([%-]/;

interface Step {
  readonly search: Search;
  /** Where the iterator keeps the end of its last match. */
  readonly lastEnd: Box;
}

function offsetIn(subject: string, start: Value): number {
  return Math.max(placeIn(subject, optionalIndex(start, 3, 1)), 1) - 1;
}

export function findFunctions(vm: Vm): Record<'find' | 'match' | 'gmatch', Native> {
  const goOnFinding: Continuation<Search> = (_, search) => {
    const outcome = advance(vm, search);
    if (outcome === 'paused') return vm.hold(goOnFinding, search);
    return outcome === 'found' ? withCaptures([search.start + 1, search.end], search) : undefined;
  };

  const goOnMatching: Continuation<Search> = (_, search) => {
    const outcome = advance(vm, search);
    if (outcome === 'paused') return vm.hold(goOnMatching, search);
    return outcome === 'found' ? capturesOf(search) : undefined;
  };

  const goOnStepping: Continuation<Step> = (_, step) => {
    const outcome = advance(vm, step.search);
    if (outcome === 'paused') return vm.hold(goOnStepping, step);
    if (outcome === 'none') return NO_VALUES;
    step.lastEnd.value = step.search.end;
    return capturesOf(step.search);
  };

  const nextMatch: Native = function () {
    const [subject, source, lastEnd] = this.upvalues;
    const end = Number(lastEnd.value);
    const search = newSearch(vm, String(subject.value), String(source.value), Math.max(end, 0), end);
    return goOnStepping(undefined, { search, lastEnd });
  };

  return {
    find(text, pattern, start, plain) {
      const subject = checkString(text, 1);
      const source = checkString(pattern, 2);
      const from = offsetIn(subject, start);
      if (from > subject.length) return undefined;
      if (!truthy(plain) && MAGIC.test(source)) return goOnFinding(undefined, newSearch(vm, subject, source, from));
      const found = subject.indexOf(source, from);
      vm.budget -= ((found < 0 ? subject.length : found) - from) >> 8;
      return found < 0 ? undefined : [found + 1, found + source.length];
    },

    match(text, pattern, start) {
      const subject = checkString(text, 1);
      const source = checkString(pattern, 2);
      const from = offsetIn(subject, start);
      return from > subject.length ? undefined : goOnMatching(undefined, newSearch(vm, subject, source, from));
    },

    gmatch(text, pattern) {
      const subject = checkString(text, 1);
      const source = checkString(pattern, 2);
      const unanchored = source.startsWith('^') ? `%${source}` : source;
      return new LuaFunction(nextMatch, [new Box(subject), new Box(unanchored), new Box(-1)]);
    },
  };
}
