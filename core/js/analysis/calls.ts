import { Cell, type Heap, type Thing } from './heap';

interface Invocation {
  readonly self: Cell;
  readonly args: readonly Cell[];
  /** What a spread gives to the parameters after `args`. */
  readonly rest?: Cell;
  readonly result: Cell;
  readonly isNew?: boolean;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Of arrays, maps and sets alike. */
const STORING = words('push unshift fill splice add');
const GIVING_AN_ITEM = words('at find findLast get pop shift');
const GIVING_THE_SAME = words('add fill filter reverse set slice sort splice values');
const VISITING = words('every filter find findIndex findLast forEach map some sort');
const ONLY_LOOKING = words('clear delete has includes indexOf join');
const GIVING_TEXT = /^(String|number\.|array\.join|JSON\.stringify|string\.(?!charCodeAt|indexOf|includes|\w+With))/;
const HOLDING_NOTHING = /^(Math\.|Number|Boolean|Date\.|parse|is|Array\.isArray|string\.)/;

/** Makes values flow into and out of the functions in `callees`. */
export function invoke(heap: Heap, callees: Cell, call: Invocation): void {
  heap.each(callees, (callee) => {
    const { routine, instance, standard, builtIn } = callee.nature;
    if (builtIn) return callConsole(heap, call);
    if (standard && callStandard(heap, standard.path, call)) return;
    if (!routine && !instance) return callUnknown(heap, call);

    const self = call.isNew && instance ? heap.cell(instance) : call.self;
    if (call.isNew) heap.flow(self, call.result);
    // A class without a constructor has that of its parent.
    if (!routine) return invokeInherited(heap, callee, { ...call, self, isNew: false });
    heap.flow(self, routine.self);
    heap.flow(routine.result, call.result);
    const hasRest = routine.node.params.at(-1)?.type === 'RestElement';
    call.args.forEach((arg, index) => {
      const parameter = routine.parameters.at(index) ?? (hasRest ? routine.parameters.at(-1) : undefined);
      if (parameter) heap.flow(arg, parameter);
    });
    const open = routine.parameters.slice(Math.min(call.args.length, routine.parameters.length - Number(hasRest)));
    if (call.rest) for (const parameter of open) heap.flow(call.rest, parameter);
  });
}

function invokeInherited(heap: Heap, start: Thing, call: Invocation): void {
  const owners = new Cell();
  const chain = heap.cell(start);
  heap.each(chain, (thing) =>
    thing.nature.instance && !thing.nature.routine ? heap.flow(thing.parents, chain) : heap.add(owners, thing),
  );
  invoke(heap, owners, call);
}

function callUnknown(heap: Heap, { self, args, rest, result }: Invocation): void {
  for (const cell of [self, ...args, ...(rest ? [rest] : [])]) heap.flow(cell, heap.sink);
  heap.add(result, heap.unknown);
}

/** It keeps nothing, but may call a function, or hand data on by its keys. */
function callConsole(heap: Heap, { args, result }: Invocation): void {
  for (const arg of args) heap.each(arg, (thing) => thing.nature.routine && heap.add(heap.sink, thing));
  heap.add(result, heap.unknown);
}

/** False for a function whose doings are not known. */
function callStandard(heap: Heap, path: string, call: Invocation): boolean {
  const { self, args, result } = call;
  const [first = new Cell(), second = new Cell()] = args;
  const give = (cell: Cell): true => (heap.flow(cell, result), true);
  const [owner, name] = path.split('.');
  if (['array', 'map', 'set'].includes(owner)) return callCollection(heap, owner, name, call);

  switch (path) {
    case 'Map':
    case 'Set': {
      const collection = heap.make({ owner: path.toLowerCase() });
      heap.flow(path === 'Map' ? heap.readAny(heap.readAny(first)) : heap.readAny(first), collection.items);
      return give(heap.cell(collection));
    }
    case 'Array':
      return give(heap.array(...args));
    case 'Array.from':
      return give(heap.array(args.length > 1 ? callBack(heap, second, [heap.readAny(first)]) : heap.readAny(first)));
    case 'Object.assign':
      for (const source of args.slice(1))
        heap.each(first, (target) => heap.flow(source, target.nature.isSealed ? heap.sink : target.parents));
      return give(first);
    case 'Object.create': {
      const child = heap.make();
      heap.flow(first, child.parents);
      return args.length === 1 && give(heap.cell(child));
    }
    case 'Object.freeze':
      return give(first);
    case 'Object.values':
      return give(heap.array(heap.readAny(first)));
    case 'Object.entries':
      return give(heap.array(heap.array(heap.readAny(first))));
    case 'Object.keys':
    case 'string.split':
      return give(heap.array(heap.cell(heap.string)));
    case 'function.call':
      return give(callBack(heap, self, args.slice(1), first, call.rest));
    case 'function.apply':
      return give(callBack(heap, self, [], first, heap.readAny(second)));
    case 'function.bind':
      callBack(heap, self, [], first);
      return args.length <= 1 && give(self);
    default:
      if (GIVING_TEXT.test(path)) return give(heap.cell(heap.string));
      return HOLDING_NOTHING.test(path) && give(heap.cell(heap.number));
  }
}

function callCollection(heap: Heap, owner: string, name: string, { self, args, rest, result }: Invocation): boolean {
  const items = heap.readAny(self);
  const given = [...args, ...(rest ? [rest] : [])];
  const [first = new Cell(), second = new Cell()] = args;
  if (name === 'concat') {
    const added = given.map((arg) =>
      heap.through(arg, (thing) => (thing.nature.owner === 'array' ? thing.items : heap.cell(thing))),
    );
    heap.flow(heap.array(items, ...added), result);
    return true;
  }
  if (owner === 'map' && name === 'set') {
    heap.flow(first, heap.sink);
    heap.writeAny(self, second);
  }
  if (STORING.has(name)) for (const arg of name === 'splice' ? given.slice(2) : given) heap.writeAny(self, arg);
  if (GIVING_AN_ITEM.has(name)) heap.flow(items, result);
  if (GIVING_THE_SAME.has(name)) heap.flow(self, result);
  if (name === 'join') heap.add(result, heap.string);
  if (VISITING.has(name)) {
    const next = name === 'sort' ? items : heap.cell(owner === 'array' ? heap.number : heap.unknown);
    const answers = callBack(heap, first, [items, next, self], second);
    if (name === 'map') heap.flow(heap.array(answers), result);
  }
  return [STORING, GIVING_AN_ITEM, GIVING_THE_SAME, VISITING, ONLY_LOOKING].some((names) => names.has(name));
}

/** Only the cart's own functions are followed, since a standard one could call back without end. */
function callBack(heap: Heap, callees: Cell, args: readonly Cell[], self = new Cell(), rest?: Cell): Cell {
  const call = { self, args, rest, result: new Cell() };
  heap.each(callees, (callee) => {
    if (callee.nature.routine) invoke(heap, heap.cell(callee), call);
    else callUnknown(heap, call);
  });
  return call.result;
}
