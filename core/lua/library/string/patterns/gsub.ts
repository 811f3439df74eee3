import { ArgumentError, LuaError } from '../../../runtime/errors';
import { LuaTable } from '../../../runtime/table';
import type { Continuation } from '../../../runtime/thread';
import { typeOf } from '../../../runtime/types';
import { first, listOf, LuaFunction, type Native, type Result, SUSPENDED, truthy } from '../../../runtime/values';
import type { Vm } from '../../../runtime/vm';
import { checkString, optionalIndex } from '../../arguments';
import { captureAt, capturesOf, matchedText } from './captures';
import { advance, newSearch, type Search } from './search';

interface Substitution {
  readonly search: Search;
  readonly replacement: string | LuaTable | LuaFunction;
  readonly limit: number;
  count: number;
  /** How much of the subject is dealt with. */
  copied: number;
  /** The result so far is `joined` and then `pieces`. */
  joined: string;
  pieces: string[];
  length: number;
}

/** Pieces are joined in batches, since each takes far more memory than its few bytes. */
const BATCH = 2048;

/** A replacement string with its `%0` to `%9` and `%%` filled in. */
function expand(template: string, search: Search): string {
  let text = '';
  let copied = 0;
  for (let at = template.indexOf('%'); at >= 0; at = template.indexOf('%', copied)) {
    const code = template.charAt(at + 1);
    text += template.slice(copied, at);
    if (code === '%') text += code;
    else if (code === '0') text += matchedText(search);
    else if (code >= '1' && code <= '9') text += String(captureAt(search, Number(code) - 1));
    else throw new LuaError("invalid use of '%' in replacement string");
    copied = at + 2;
  }
  return text + template.slice(copied);
}

export function gsubFunction(vm: Vm): Native {
  const replacementFor = ({ search, replacement }: Substitution): Result => {
    if (typeof replacement === 'string') return expand(replacement, search);
    if (replacement instanceof LuaTable) return vm.operations.index(replacement, captureAt(search, 0));
    return vm.callSealed(replacement, listOf(capturesOf(search)));
  };

  const replace = (job: Substitution, result: Result): void => {
    const value = first(result);
    if (!truthy(value)) return;
    const text = vm.operations.textOf(value);
    if (text === undefined) throw new LuaError(`invalid replacement value (a ${typeOf(value)})`);
    const { subject, start, end } = job.search;
    if (start > job.copied) job.pieces.push(subject.slice(job.copied, start));
    job.pieces.push(text);
    job.length += start - job.copied + text.length;
    job.copied = end;
    // The whole is charged for at the end; until then only a result that cannot fit matters.
    if (job.length > vm.language.maxMemory) vm.reserve(job.length);
    if (job.pieces.length >= BATCH) job.joined += job.pieces.splice(0).join('');
  };

  const goOn: Continuation<Substitution> = (_, job) => {
    while (job.count < job.limit) {
      const outcome = advance(vm, job.search);
      if (outcome === 'paused') return vm.hold(goOn, job);
      if (outcome === 'none') break;
      job.count++;
      const result = replacementFor(job);
      if (result === SUSPENDED) return vm.hold(replaceAndGoOn, job);
      replace(job, result);
    }
    const rest = job.search.subject.slice(job.copied);
    vm.reserve(job.length + rest.length);
    return [job.joined + job.pieces.join('') + rest, job.count];
  };

  const replaceAndGoOn: Continuation<Substitution> = (result, job) => {
    replace(job, result);
    return goOn(undefined, job);
  };

  return (text, pattern, given, most) => {
    const search = newSearch(vm, checkString(text, 1), checkString(pattern, 2), 0);
    const limit = optionalIndex(most, 4, search.subject.length + 1);
    const replacement = given instanceof LuaTable || given instanceof LuaFunction ? given : vm.operations.textOf(given);
    if (replacement === undefined) throw new ArgumentError(3, 'string/function/table expected');
    return goOn(undefined, { search, replacement, limit, count: 0, copied: 0, joined: '', pieces: [], length: 0 });
  };
}
