/** Host functions that are ours rather than the console's. Those of the console are numbered on from `FIRST_BUILT_IN`. */
export const HOOKS = { $cw_statement: 1, $cw_wrote: 2, $cw_callbackReturned: 3, $cw_visit: 4 } as const;
export const FIRST_BUILT_IN = 5;

/** What a built-in replies when it wants its callback called: this key, with the arguments. */
export const CALLBACK_KEY = '$cw_callback';

/**
 * Runs in the guest before any cart. All of its names begin with `$cw`. The host calls those that are globals, and
 * instrumented code uses `$cw`.
 */
export const GUEST_RUNTIME = String.raw`
const $cw = {
  // The call under way, linked to its callers. "at" is its location, and "peeks" evaluate code in its scopes.
  top: null,
  // The innermost call that an error passed through.
  crash: null,
  // By function, the latest version that a reload brought, and its code.
  age: [],
  next: [],
  evaluate: eval,
  stringify: JSON.stringify,
  // For code of ours that comes after the cart, which may have taken these names.
  standard: { Array, ArrayBuffer, Date, Error, Map, Object, Promise, RegExp, Set, String },

  enter() {
    return ($cw.top = { at: -1, isWatched: false, peeks: [], parent: $cw.top, depth: $cw.top.depth + 1 });
  },
  leave(frame, value) {
    $cw.top = frame.parent;
    return value;
  },
  join(frame, value) {
    frame.parent = $cw.top;
    frame.depth = $cw.top.depth + 1;
    $cw.top = frame;
    return value;
  },
  fail(frame, error) {
    if ($cw.crash?.error === error) return;
    const frames = [];
    for (; frame; frame = frame.parent) frames.push({ ...frame });
    $cw.crash = { error, frames };
  },
  restart() {
    $cw.top = $cw_frame;
    $cw.crash = null;
    $cw_frame.at = -1;
  },
};
const $cw_frame = { at: -1, isWatched: false, peeks: [], parent: null, depth: 1 };
$cw.restart();

// These would show when garbage is collected, which the debugger changes.
delete globalThis.WeakRef;
delete globalThis.FinalizationRegistry;

{
  const finders = new Map();
  const find = (name) => {
    if (!finders.has(name)) finders.set(name, $cw.evaluate('() => typeof ' + name + ' === "function" && ' + name));
    return finders.get(name)();
  };
  globalThis.$cw_has = (name) => {
    try { return find(name) !== false; } catch { return false; }
  };
  globalThis.$cw_call = (name, argument) => {
    $cw.restart();
    if (argument === undefined) find(name)();
    else find(name)(argument);
    $cw.restart();
  };

  globalThis.$cw_convert = (object) => {
    if (typeof object === 'function') return '{"isFunction":true}';
    const items = Array.isArray(object) ? object.slice(0, 256).map(Number) : undefined;
    return $cw.stringify({ items, text: String(object) });
  };

  // A built-in cannot be paused, so one that calls back hands each call to this loop.
  globalThis.$cw_allowCallbacks = (name) => {
    const builtIn = globalThis[name];
    globalThis[name] = (...args) => {
      const callback = args.find((arg) => typeof arg === 'function');
      let reply = builtIn(...args);
      while (reply?.${CALLBACK_KEY}) reply = $cw_callbackReturned(...[].concat(callback(...reply.${CALLBACK_KEY})));
      return reply;
    };
  };

  // The sfc32 generator.
  globalThis.$cw_seed = (seed) => {
    let a = 0x9e3779b9, b = seed | 0, c = (seed / 2 ** 32) | 0, d = 1;
    Math.random = () => {
      const result = (a + b + d++) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + result) | 0;
      return (result >>> 0) / 2 ** 32;
    };
    for (let i = 0; i < 15; i++) Math.random();
  };
}
`;
