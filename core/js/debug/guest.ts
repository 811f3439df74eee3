/** A value as the guest describes it. `step` is the code that gives it from its parent, with `%` for the parent. */
export interface Description {
  readonly name: string;
  readonly value: string;
  readonly type: string;
  readonly hasChildren: boolean;
  readonly itemCount?: number;
  readonly step?: string;
  readonly isReadOnly?: boolean;
  readonly children?: readonly Description[];
}

/** The debugger's side within the guest. It comes last, so that it knows which globals are not the cart's. */
export const GUEST_DEBUGGER = String.raw`{
  const { stringify, evaluate } = $cw;
  const { Array, ArrayBuffer, Error, Map, Object, RegExp, Set, String } = $cw.standard;
  const PAGE = 100, MOST_NAMED = 2000, LONGEST = 80;
  const isObject = (value) => typeof value === 'object' && value !== null;
  const isList = (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  const isName = (key) => /^[a-z_$][\w$]*$/i.test(key);
  const stepTo = (key) => (isName(key) ? '%.' + key : '%[' + (/^\d+$/.test(key) ? key : stringify(key)) + ']');
  const classOf = (object) => Object.getPrototypeOf(object)?.constructor?.name ?? 'Object';

  const preview = (value, isNested, hex) => {
    if (typeof value === 'string') return stringify(value.length > 2000 ? value.slice(0, 2000) + '\u2026' : value);
    if (typeof value === 'function') return isNested ? 'function' : 'function ' + value.name + '()';
    if (hex && Number.isInteger(value)) return (value < 0 ? '-0x' : '0x') + Math.abs(value).toString(16);
    if (!isObject(value)) return String(value);
    if (value instanceof Error || value instanceof RegExp) return String(value);
    if (value instanceof Map || value instanceof Set) return classOf(value) + '(' + value.size + ')';
    const [open, close] = isList(value) ? '[]' : '{}';
    if (isNested) return open + '\u2026' + close;
    const parts = [];
    for (const key of isList(value) ? value.keys() : Object.keys(value)) {
      if (parts.join(', ').length > LONGEST) { parts.push('\u2026'); break; }
      parts.push((isList(value) ? '' : key + ': ') + preview(Object.getOwnPropertyDescriptor(value, key)?.value, true));
    }
    return (/^(Object|Array)$/.test(classOf(value)) ? '' : classOf(value) + ' ') + open + parts.join(', ') + close;
  };

  $cw.preview = preview;

  const describe = (name, value, hex, step) => ({
    name, step, value: preview(value, false, hex), hasChildren: isObject(value),
    type: isObject(value) ? classOf(value) : value === null ? 'null' : typeof value,
    itemCount: isObject(value) && isList(value) && value.length > PAGE ? value.length : undefined,
  });

  const childrenOf = (object, { filter, start = 0, count, hex }) => {
    if (!isObject(object)) return [];
    const isCollection = object instanceof Map || object instanceof Set;
    const list = isCollection ? [...object].slice(0, MOST_NAMED) : isList(object) ? object : [];
    const end = filter === 'named' && list.length > PAGE && !isCollection ? 0 : Math.min(list.length, start + (count || 10000));
    const found = [];
    for (let i = start; i < end; i++) found.push(describe('[' + i + ']', list[i], hex, (isCollection ? '[...%]' : '%') + '[' + i + ']'));
    const keys = filter === 'indexed' || list.length > 10000 ? [] : Object.keys(object).filter((key) => !(list === object && /^\d+$/.test(key)));
    for (const key of keys.slice(0, MOST_NAMED)) {
      const { get, value } = Object.getOwnPropertyDescriptor(object, key);
      found.push(get ? { name: key, value: '(getter)', type: '', hasChildren: false, isReadOnly: true } : describe(key, value, hex, stepTo(key)));
    }
    return found;
  };

  const framesOf = (isCrashed) => {
    if (isCrashed && $cw.crash) return $cw.crash.frames;
    const frames = [];
    for (let frame = $cw.top; frame; frame = frame.parent) frames.push(frame);
    return frames;
  };

  // The way to an object from the globals, which finds it again in another run.
  const routeTo = (target, roots) => {
    const routes = new Map();
    for (const name of roots) try { routes.set(evaluate(name), name); } catch {}
    for (const [object, route] of routes) {
      if (object === target) return route;
      if (isObject(object)) for (const key of Object.keys(object)) {
        const { value } = Object.getOwnPropertyDescriptor(object, key);
        if (isObject(value) && !routes.has(value)) routes.set(value, stepTo(key).replace('%', () => route));
      }
    }
  };

  const builtIns = new Map(Object.entries(globalThis));
  const globalNames = () => Object.keys(globalThis).filter((name) => !name.startsWith('$cw') && !(builtIns.has(name) && builtIns.get(name) === globalThis[name]));

  const answers = {
    stack: ({ isCrashed }) => framesOf(isCrashed).map(({ at, depth }) => ({ at, depth })),
    names: ({ names, withGlobals, hex }, run) => [...new Set([...names, ...(withGlobals ? globalNames() : [])])].flatMap((name) => {
      // A variable whose declaration has not been reached is left out.
      try { return [describe(name, run(name), hex, name)]; } catch { return []; }
    }),
    children: ({ code, query }, run) => childrenOf(run(code), query),
    value({ code, hex, withChildren }, run) {
      const value = run(code);
      return { ...describe('', value, hex), children: withChildren ? childrenOf(value, { hex }) : undefined };
    },
    truth: ({ code }, run) => Boolean(run(code)),
    text({ code }, run) {
      const value = run(code);
      return typeof value === 'string' ? value : preview(value);
    },
    route: ({ code, names }, run) => routeTo(run(code), [...names, ...globalNames()]) ?? null,
  };

  globalThis.$cw_debug = (json) => {
    const request = JSON.parse(json);
    const frame = request.frame === undefined ? undefined : framesOf(request.isCrashed)[request.frame];
    const { top, crash } = $cw;
    try {
      return stringify(answers[request.kind](request, frame?.peeks[request.level] ?? evaluate));
    } finally {
      Object.assign($cw, { top, crash });
    }
  };

  // Whether a variable differs from when this was last asked.
  const watches = new Map();
  globalThis.$cw_hasChanged = (code) => {
    if (!watches.has(code)) watches.set(code, { read: evaluate('() => { try { return ' + code + ' } catch {} }') });
    const watch = watches.get(code);
    return !Object.is(watch.seen, (watch.seen = watch.read()));
  };
}`;
