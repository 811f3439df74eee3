import { CartError } from '../../cart/problem';
import { Source, SourceFile } from '../../cart/source';
import { Chunk } from '../compile/chunk';
import { shortName } from '../runtime/faults';
import { first, isNumber, listOf, type Native, type Result, SUSPENDED, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import { checkFunction, checkString, optionalString } from './arguments';

interface Loading {
  readonly name: string;
  readonly mode: string;
  readonly environment: { readonly value: Value } | undefined;
  readonly reader?: Value;
  text: string;
}

export function loadBinding(vm: Vm): Native {
  const compile = ({ text, name, mode, environment }: Loading): Result => {
    const kind = text.startsWith('\x1b') ? 'binary' : 'text';
    if (!mode.includes(kind[0])) return [undefined, `attempt to load a ${kind} chunk (mode is '${mode}')`];
    if (kind === 'binary') return [undefined, 'binary chunks cannot be loaded'];
    vm.budget -= text.length + 1000;
    try {
      return new Chunk(vm, Source.of(new SourceFile(shortName(name), text)), {
        environment,
        origin: 'string',
        name,
      }).instantiate();
    } catch (error) {
      if (error instanceof CartError) return [undefined, error.message];
      throw error;
    }
  };

  /** `result` is what the protected call of the reader gave. */
  const readOn = (result: Result, loading: Loading): Result => {
    for (; result !== SUSPENDED; result = vm.protect(loading.reader, [])) {
      const [, piece] = listOf(result);
      if (first(result) === false) return [undefined, piece];
      if (piece === undefined || piece === '') return compile(loading);
      if (typeof piece !== 'string') return [undefined, 'reader function must return a string'];
      vm.reserve(loading.text.length + piece.length);
      loading.text += piece;
    }
    return vm.hold(readOn, loading);
  };

  return function (chunk, name, mode, value) {
    const settings = { mode: optionalString(mode, 3, 'bt'), environment: arguments.length > 3 ? { value } : undefined };
    if (typeof chunk === 'string' || isNumber(chunk)) {
      const text = checkString(chunk, 1);
      return compile({ ...settings, text, name: optionalString(name, 2, text) });
    }
    const reader = checkFunction(chunk, 1);
    return readOn(vm.protect(reader, []), { ...settings, reader, text: '', name: optionalString(name, 2, '=(load)') });
  };
}
