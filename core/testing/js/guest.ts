import { TEST_FUNCTIONS, type TestFunction } from '../api';

/** A value as the guest describes it. Values that are the same share an index in `GuestCall.values`. */
interface GuestValue {
  readonly text: string;
  readonly isNothing: boolean;
  readonly isTrue: boolean;
  readonly string?: string;
  /** As text, since JSON has no infinity. */
  readonly number?: string;
  readonly shape?: string;
  readonly entries?: readonly (readonly [string, number])[];
}

/** What the guest sends through `$cw_visit`. */
export interface GuestCall {
  /** `threw` reports the error that ends the test, and `uncallable` a misuse of `assert_fails`. */
  readonly name: TestFunction | 'threw' | 'uncallable';
  readonly trace: string;
  readonly args: readonly number[];
  readonly values: readonly GuestValue[];
}

export type GuestState = 'waiting' | 'returned' | 'threw' | 'missing';

/** The host's reply when the call is to be made again, a file having come. */
export const AGAIN = 'again';

const WAITS = Object.fromEntries(TEST_FUNCTIONS.map(([name, { waits }]) => [name, waits === true]));

/** The testing functions within the guest, and the calls by which the host drives a test. */
export const GUEST_TESTING = String.raw`{
  const { stringify, evaluate, preview } = $cw;
  const { Array, ArrayBuffer, Date, Error, Map, Object, Promise, RegExp, Set, String } = $cw.standard;
  const isObject = (value) => typeof value === 'object' && value !== null;

  const insideOf = (value, indexOf) => {
    const keyText = (key) => (isObject(key) || typeof key === 'function' ? 'key ' + indexOf(key) : preview(key));
    if (value instanceof Map) return ['map', [...value].map(([key, item]) => ['.get(' + keyText(key) + ')', item])];
    if (value instanceof Set) return ['set', [...value].map((key) => ['.has(' + keyText(key) + ')', true])];
    if (value instanceof Date) return ['date', [['.getTime()', value.getTime()]]];
    if (value instanceof RegExp || value instanceof Error) return ['text', [['.toString()', String(value)]]];
    if (value instanceof Promise) return [];
    if (value instanceof ArrayBuffer) value = new Uint8Array(value);
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return ['list', Array.from(value, (item, i) => ['[' + i + ']', item])];
    return ['object', Object.entries(value).map(([key, item]) => [/^[a-z_$][\w$]*$/i.test(key) ? '.' + key : '[' + stringify(key) + ']', item])];
  };

  const send = (name, args, trace = new Error().stack) => {
    const indexes = new Map();
    const indexOf = (value) => (indexes.has(value) ? indexes : indexes.set(value, indexes.size)).get(value);
    const call = { name, trace, args: args.map(indexOf), values: [] };
    const isDeep = name === 'assert_equal' && args[0] !== args[1];
    // The map grows as it is gone through.
    for (const value of indexes.keys()) {
      const [shape, entries] = isDeep && isObject(value) ? insideOf(value, indexOf) : [];
      call.values.push({
        text: preview(value), isNothing: value === undefined || value === null, isTrue: !!value,
        string: typeof value === 'string' ? value : undefined,
        number: typeof value === 'number' ? String(value) : undefined,
        shape, entries: entries?.map(([key, item]) => [key, indexOf(item)]),
      });
    }
    const json = stringify(call);
    while ($cw_visit(json) === '${AGAIN}');
  };

  let state = 'waiting', thrown, wake;

  const assert_fails = (action, text) => {
    if (typeof action !== 'function') return send('uncallable', [action]);
    let message;
    try { action(); } catch (error) { message = error instanceof Error ? String(error) : typeof error === 'string' ? error : preview(error); }
    send('assert_fails', [message, text]);
  };

  // A cart keeps its own function of the same name.
  for (const [name, waits] of Object.entries(${JSON.stringify(WAITS)})) {
    const value = name === 'assert_fails' ? assert_fails : (...args) => {
      send(name, args);
      if (waits) return new Promise((resolve) => (wake = resolve));
    };
    if (!(name in globalThis)) Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }

  globalThis.$cw_testState = () => state;
  globalThis.$cw_testBegin = async (name) => {
    $cw.restart();
    if (!$cw_has(name)) return void (state = 'missing');
    try {
      await evaluate(name)();
      state = 'returned';
    } catch (error) {
      state = 'threw';
      thrown = error;
    }
  };
  globalThis.$cw_testResume = () => {
    $cw.restart();
    wake();
  };
  // Out of the promise, the error ends the test as it would end a cart, with its calls there for the debugger.
  globalThis.$cw_testThrow = () => {
    send('threw', [], String(thrown?.stack ?? ''));
    throw thrown;
  };
}`;
