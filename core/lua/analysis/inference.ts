import { modulePaths } from '../modules';
import type { Binary, Call, Expression, FunctionNode, GenericFor, Name, TableConstructor } from '../syntax/ast';
import type { CartCode } from './cart-code';
import { Cell } from './cells';
import { expressionOf, type Facts, type Given, type Indexing, type Site } from './facts';
import { Heap } from './heap';
import { isCopy, isNumeric, METAMETHODS, sourceOfKey } from './keys';
import { allOf, argumentsOf, type Caller, NATIVE_FLOWS, withFirst } from './native-flows';
import type { Variable } from './scopes';
import type { Unit } from './unit';
import { type Arguments, type Closure, isTable, UNKNOWN, type Value, type Values } from './values';

/** How many results of a call at the end of a list are followed. */
export const SPREAD = 4;
/** A stored function whose first parameter has one of these names is a method, even if nothing calls it yet. */
const RECEIVER_NAMES = new Set(['self', 'this', '_ENV']);

/**
 * Which tables and functions each expression may be. The order of statements is ignored, all calls of a function
 * share its parameters, and only what a question depends on is worked out.
 */
export class Inference implements Caller {
  readonly heap: Heap;
  private readonly cells = new Map<Expression | Variable, Values>();
  private readonly closures = new Map<FunctionNode, Closure>();
  private readonly asleep: Map<string, Site[]>;
  private readonly globals: Values;

  constructor(
    private readonly code: CartCode,
    private readonly facts: Facts,
  ) {
    this.asleep = new Map(facts.writes);
    this.heap = new Heap(code.console, {
      wake: (name) => this.wakeWrites(name),
      valueAt: ({ given }) => this.given(given as Given),
    });
    this.globals = this.heap.flow.of(this.heap.globals);
    for (const { unit, node } of facts.calls) this.invoke(this.callees(unit, node), this.arguments(unit, node));
    for (const { unit, node } of facts.loops) this.invoke(...this.iterator(unit, node));
    for (const indexing of facts.indexings) this.storeIndexed(indexing);
  }

  valuesOf(unit: Unit, node: Expression | Variable): readonly Value[] {
    return this.heap.flow.solve(this.cellOf(unit, node));
  }

  /** Makes `Table.writes` complete, for one name or for all. */
  findWrites(name?: string): void {
    this.wakeWrites(name);
    this.heap.flow.settle();
  }

  cellOf(unit: Unit, node: Expression | Variable): Values {
    if (node.kind === 'name') return this.name(unit, node);
    let cell = this.cells.get(node);
    if (!cell) {
      cell = 'references' in node ? this.variable(unit, node) : this.expression(unit, node);
      this.cells.set(node, cell);
    }
    return cell;
  }

  callees(unit: Unit, { callee, method }: Call): Values {
    const cell = this.cellOf(unit, callee);
    return method ? this.heap.read(cell, method.name) : cell;
  }

  invoke(callees: Values, args: Arguments): void {
    const { heap } = this;
    heap.flow.each(callees, (callee) => {
      if (callee.kind === 'closure') this.pass(callee, args);
      else if (callee.kind === 'native') NATIVE_FLOWS.get(callee.name)?.effect?.(this, args);
      else if (callee === UNKNOWN) heap.leaks.push(() => allOf(heap, args));
      else if (isTable(callee)) {
        heap.flow.each(heap.read(callee.metatables, '__call'), (handler) => {
          if (handler.kind === 'closure') this.pass(handler, withFirst(heap.flow.of(callee), args));
        });
      }
    });
  }

  resultOf(callees: Values, args: Arguments, index: number): Values {
    const { heap } = this;
    return heap.flow.through(callees, (callee) => {
      switch (callee.kind) {
        case 'closure':
          return this.returned(callee, index);
        case 'native':
          return NATIVE_FLOWS.get(callee.name)?.result?.(this, args, index);
        case 'iteration':
          return callee.results.at(index);
        case 'table':
          return this.handled(heap.part(heap.flow.of(callee), 'metatables'), '__call', index);
        case 'unknown':
          return heap.unknown;
      }
    });
  }

  returned({ unit, node, results }: Closure, index: number): Values {
    // `return 1, f()` in `f` itself would ask for ever later results through `pcall` and its like.
    if (index > 4 * SPREAD) return this.heap.unknown;
    return (results[index] ??= this.heap.flow.lazy((cell) => {
      for (const { values } of this.facts.returns.get(node) ?? []) {
        this.heap.flow.pour(this.given({ unit, values, index }), cell);
      }
    }));
  }

  private wakeWrites(name?: string): void {
    for (const key of name === undefined ? this.asleep.keys() : [name]) {
      const sites = this.asleep.get(key) ?? [];
      this.asleep.delete(key);
      for (const site of sites) {
        this.heap.write(this.cellOf(site.unit, site.receiver), site);
      }
    }
  }

  private storeIndexed({ unit, table, key, given }: Indexing): void {
    if (!given) return;
    const { heap } = this;
    const tables = this.cellOf(unit, table);
    const value = (): Values => this.given(given);
    const original = sourceOfKey(this.facts, unit, key);
    if (original) {
      // `for k,v in pairs(a) do b[k]=v end` gives `b` the fields of `a`, each under its own name.
      heap.store(tables, 'parents', () => this.cellOf(unit, original));
      heap.store(tables, 'keys', () => this.cellOf(unit, key));
      heap.store(tables, 'items', () => heap.part(this.cellOf(unit, original), 'items'));
      if (isCopy(this.facts, unit, key, expressionOf(given))) return;
    }
    heap.store(tables, 'items', value);
    if (isNumeric(this.facts, unit, key)) return;
    heap.store(tables, 'keys', () => this.cellOf(unit, key));
    // If the key is a string, the value may come back as `t.name`.
    heap.leaks.push(() => (tables.values.some((it) => isTable(it) && it.fields.size > 0) ? value() : heap.nothing));
  }

  private name(unit: Unit, node: Name): Values {
    const { variableOf, environmentOf } = unit.scopes;
    const environment = environmentOf.get(node);
    if (!environment) return this.cellOf(unit, variableOf.get(node) as Variable);
    const field = this.heap.read(this.cellOf(unit, environment), node.name);
    // The environment may be one that nothing passes yet.
    const isBuiltIn = environment.declaration && this.heap.provided(this.heap.globals, node.name);
    return isBuiltIn ? this.heap.flow.union(field, this.heap.read(this.globals, node.name)) : field;
  }

  private variable(unit: Unit, variable: Variable): Values {
    if (!variable.declaration && !variable.isAssigned) return this.globals;
    const { flow } = this.heap;
    return flow.lazy((cell) => {
      if (!variable.declaration) flow.add(cell, this.heap.globals);
      for (const given of this.facts.assigned.get(variable) ?? []) flow.pour(this.given(given), cell);
      const loop = this.facts.loopOf.get(variable)?.node;
      const index = loop?.names.findIndex((name) => name === variable.declaration) ?? 0;
      if (loop) flow.pour(this.resultOf(...this.iterator(unit, loop), index), cell);

      const home = variable.kind === 'parameter' && variable.owner && this.facts.homeOf.get(variable.owner);
      if (!home) return;
      const isReceiver = variable.owner.parameters[0] === variable.declaration && RECEIVER_NAMES.has(variable.name);
      const isOperand = home.name.startsWith('__') && home.name !== '__call';
      if (isReceiver || isOperand) flow.pour(this.cellOf(unit, home.receiver), cell);
      if (isOperand) flow.add(cell, UNKNOWN);
    });
  }

  private expression(unit: Unit, node: Expression): Values {
    const { heap } = this;
    switch (node.kind) {
      case 'string':
        return heap.strings;
      case 'function':
        return heap.flow.of(this.closure(unit, node));
      case 'table':
        return this.table(unit, node);
      case 'parenthesized':
        return this.cellOf(unit, node.inner);
      case 'member':
        return heap.read(this.cellOf(unit, node.object), node.key.name);
      case 'index': {
        const tables = this.cellOf(unit, node.object);
        if (node.key.kind === 'string') return heap.read(tables, node.key.value);
        return isNumeric(this.facts, unit, node.key) ? heap.part(tables, 'items') : heap.anything(tables);
      }
      case 'call':
        return this.required(unit, node) ?? this.resultOf(this.callees(unit, node), this.arguments(unit, node), 0);
      case 'vararg':
        return this.closure(unit, this.facts.ownerOf.get(node) ?? unit.syntax.chunk).rest;
      case 'binary':
        return this.binary(unit, node);
      case 'unary':
        return node.operator === '-' ? this.overloaded('__unm') : heap.nothing;
      default:
        return heap.nothing;
    }
  }

  private binary(unit: Unit, { operator, left, right }: Binary): Values {
    const { flow, strings } = this.heap;
    if (operator === '..') return flow.union(strings, this.overloaded('__concat'));
    if (operator !== 'and' && operator !== 'or') return this.overloaded(METAMETHODS[operator]);
    return flow.lazy((cell) => {
      if (operator === 'or') flow.pour(this.cellOf(unit, left), cell);
      flow.pour(this.cellOf(unit, right), cell);
    });
  }

  /** What the cart's handlers for an operator return. Which of them applies is not worked out. */
  private overloaded(metamethod = ''): Values {
    const sites = this.facts.writes.get(metamethod);
    if (!sites) return this.heap.nothing;
    const { flow } = this.heap;
    return flow.lazy((cell) => {
      for (const { unit, receiver } of sites) flow.pour(this.handled(this.cellOf(unit, receiver), metamethod, 0), cell);
    });
  }

  private handled(metatables: Values, metamethod: string, index: number): Values {
    return this.heap.flow.through(this.heap.read(metatables, metamethod), (handler) =>
      handler.kind === 'closure' ? this.returned(handler, index) : undefined,
    );
  }

  private table(unit: Unit, { fields }: TableConstructor): Values {
    return this.heap.listOf(() => {
      const items = fields.filter(({ kind }) => kind === 'item').map(({ value }) => value);
      return allOf(this.heap, this.list(unit, items));
    });
  }

  private closure(unit: Unit, node: FunctionNode): Closure {
    let closure = this.closures.get(node);
    if (!closure) this.closures.set(node, (closure = { kind: 'closure', unit, node, rest: new Cell(), results: [] }));
    return closure;
  }

  private pass({ unit, node, rest }: Closure, args: Arguments): void {
    const { flow } = this.heap;
    node.parameters.forEach((parameter, index) => {
      flow.feed(this.cellOf(unit, unit.scopes.variableOf.get(parameter) as Variable), () => args.at(index));
    });
    if (node.isVararg) flow.feed(rest, () => allOf(this.heap, args, node.parameters.length));
  }

  private required(unit: Unit, call: Call): Values | undefined {
    const module = moduleOf(this.code, unit, call);
    return module && this.returned(this.closure(module, module.syntax.chunk), 0);
  }

  private iterator(unit: Unit, { values }: GenericFor): [Values, Arguments] {
    const [iterator, ...state] = [0, 1, 2].map((index) => this.given({ unit, values, index }));
    return [iterator, argumentsOf(this.heap, ...state)];
  }

  private arguments(unit: Unit, { callee, method, args }: Call): Arguments {
    const list = this.list(unit, args);
    return method ? withFirst(this.cellOf(unit, callee), list) : list;
  }

  private list(unit: Unit, values: readonly Expression[]): Arguments {
    const last = values.at(-1)?.kind;
    const count = values.length + (last === 'call' || last === 'vararg' ? SPREAD - 1 : 0);
    return { count, at: (index) => this.given({ unit, values, index }) };
  }

  private given({ unit, values, index }: Given): Values {
    if (index < values.length) return this.cellOf(unit, values[index]);
    const last = values.at(-1);
    if (last?.kind === 'vararg') return this.cellOf(unit, last);
    if (last?.kind !== 'call') return this.heap.nothing;
    return this.resultOf(this.callees(unit, last), this.arguments(unit, last), index - values.length + 1);
  }
}

/** The chunk that a call such as `require "a.b"` loads. */
function moduleOf({ program, units }: CartCode, unit: Unit, { callee, args }: Call): Unit | undefined {
  const name = args.at(0);
  if (!program || callee.kind !== 'name' || callee.name !== 'require' || name?.kind !== 'string') return undefined;
  const paths = modulePaths(program.cart.file.path, unit.dialect.fromBytes(name.value));
  return units.slice(1).find(({ source }) => paths.includes(source.files[0].path));
}
