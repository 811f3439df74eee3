import type {
  AnyNode,
  AssignmentProperty,
  MemberExpression,
  MethodDefinition,
  Property,
  PropertyDefinition,
} from 'acorn';
import { type FunctionNode, isFunction } from '../syntax/declarations';
import { invoke } from './calls';
import { Cell, Heap, type Routine, type Thing } from './heap';
import { isOwn, type JsCode } from './js-code';
import { type Call, type ClassNode, constructorOf, inner, isClass, keyOf } from './nodes';
import type { Variable } from './scopes';
import { standardMember } from './standard';

/**
 * Follows objects through a cart without running it. Every node has a cell: an expression's holds what it gives, and
 * that of a pattern or another target holds what it is given.
 */
export class Inference {
  readonly heap = new Heap();
  private readonly cells = new Map<AnyNode | Variable, Cell>();
  private readonly things = new Map<AnyNode, Thing>();
  private readonly routines = new Map<FunctionNode, Routine>();

  constructor(private readonly code: JsCode) {
    for (const variable of code.scopes.variables) if (variable.kind === 'global') this.giveGlobal(variable);
    for (const node of code.tree.nodes) this.visit(node);
    this.heap.settle();
  }

  valuesOf(node: AnyNode): readonly Thing[] {
    return this.cellOf(node).things;
  }

  /** The objects whose member is named by a member expression, a property or a member of a class. */
  holdersOf(node: AnyNode): readonly Thing[] {
    return this.holderCell(node).things;
  }

  private cellOf(node: AnyNode | Variable): Cell {
    const key = 'type' in node ? (this.code.scopes.variableOf.get(inner(node)) ?? inner(node)) : node;
    const cell = this.cells.get(key) ?? new Cell();
    this.cells.set(key, cell);
    return cell;
  }

  private holderCell(node: AnyNode): Cell {
    const { tree } = this.code;
    if (node.type === 'MemberExpression') return this.cellOf(node.object);
    const owner = tree.closest(node, isClass);
    if (node.type === 'Property' || !owner) return this.cellOf(tree.parentOf(node) ?? node);
    const thing = this.thingOf(owner);
    const isStatic = node.type === 'StaticBlock' || ('static' in node && node.static);
    return this.heap.cell(isStatic ? thing : (thing.nature.instance ?? thing));
  }

  private giveGlobal(variable: Variable): void {
    const { heap, code } = this;
    // A cart that takes a built-in's name for its own variable is seldom after the built-in.
    if (isOwn(variable) || variable.name === 'undefined') return;
    const builtIn = code.api.get(variable.name);
    const standard = code.isGiven(variable.name) ? standardMember('', variable.name) : undefined;
    const given = builtIn ? heap.make({ builtIn, isSealed: true }) : standard ? heap.standard(standard) : heap.unknown;
    heap.add(this.cellOf(variable), given);
  }

  private visit(node: AnyNode): void {
    const { heap } = this;
    const into = (...sources: (AnyNode | null | undefined)[]): void => {
      for (const source of sources) if (source) heap.flow(this.cellOf(source), this.cellOf(node));
    };
    const is = (thing: Thing): void => heap.add(this.cellOf(node), thing);
    if (isFunction(node) || isClass(node)) return this.define(node);

    switch (node.type) {
      case 'Literal':
        if (node.regex) is(heap.unknown);
        else if (typeof node.value === 'string') is(heap.string);
        else if (typeof node.value === 'number') is(heap.number);
        return;
      case 'TemplateLiteral':
        return is(heap.string);
      case 'BinaryExpression':
        if (node.operator !== '+') return is(heap.number);
        for (const side of [node.left, node.right])
          heap.each(this.cellOf(side), (thing) => is(thing === heap.string ? thing : heap.number));
        return;
      case 'ObjectExpression':
        return is(this.thingOf(node));
      case 'ArrayExpression':
        return heap.flow(
          heap.array(...node.elements.flatMap((item) => (item ? this.cellOf(item) : []))),
          this.cellOf(node),
        );
      case 'SpreadElement': {
        const parent = this.code.tree.parentOf(node);
        if (parent?.type === 'ObjectExpression')
          return heap.flow(this.cellOf(node.argument), this.thingOf(parent).parents);
        return heap.flow(heap.readAny(this.cellOf(node.argument)), this.cellOf(node));
      }
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        return this.member(node);
      case 'MemberExpression':
        return this.access(node);
      case 'ConditionalExpression':
        return into(node.consequent, node.alternate);
      case 'LogicalExpression':
        return into(node.left, node.right);
      case 'SequenceExpression':
        return into(node.expressions.at(-1));
      case 'AssignmentExpression':
        if (['=', '||=', '&&=', '??='].includes(node.operator)) this.assign(node.left, this.cellOf(node.right));
        return into(node.operator === '=' ? node.right : node.left);
      case 'VariableDeclarator':
        return node.init ? this.assign(node.id, this.cellOf(node.init)) : undefined;
      case 'AssignmentPattern':
        into(node.right);
        return this.assign(node.left, this.cellOf(node));
      case 'ArrayPattern':
        for (const item of node.elements) if (item) this.assign(item, heap.readAny(this.cellOf(node)));
        return;
      case 'RestElement': {
        const parent = this.code.tree.parentOf(node);
        return this.assign(
          node.argument,
          parent?.type === 'ObjectPattern' ? this.cellOf(parent) : heap.array(this.cellOf(node)),
        );
      }
      case 'ForInStatement':
      case 'ForOfStatement': {
        const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left;
        return this.assign(
          target,
          node.type === 'ForInStatement' ? heap.cell(heap.string) : heap.readAny(this.cellOf(node.right)),
        );
      }
      case 'CallExpression':
      case 'NewExpression':
        return this.call(node);
      case 'ReturnStatement': {
        const owner = this.code.tree.closest(node, isFunction);
        return owner && node.argument ? this.giveBack(owner, node.argument) : undefined;
      }
      case 'ThisExpression':
        return heap.flow(this.selfAt(node), this.cellOf(node));
      case 'Super':
        return heap.flow(
          heap.through(this.selfAt(node), ({ parents }) => parents),
          this.cellOf(node),
        );
      case 'CatchClause':
        return node.param ? this.assign(node.param, heap.cell(heap.unknown)) : undefined;
      case 'AwaitExpression':
      case 'YieldExpression':
      case 'ThrowStatement':
        if (node.argument) heap.flow(this.cellOf(node.argument), heap.sink);
        return is(heap.unknown);
      case 'TaggedTemplateExpression':
        for (const part of [node.tag, ...node.quasi.expressions]) heap.flow(this.cellOf(part), heap.sink);
        return is(heap.unknown);
      case 'Identifier': {
        const owner = node.name === 'arguments' && this.code.tree.closest(node, hasOwnThis);
        return owner && isFunction(owner) ? heap.add(heap.sink, this.thingOf(owner)) : undefined;
      }
    }
  }

  private assign(target: AnyNode, value: Cell): void {
    const node = inner(target);
    if (node.type !== 'MemberExpression') return this.heap.flow(value, this.cellOf(node));
    const holders = this.cellOf(node.object);
    this.store(holders, keyOf(node)?.name, value);
    const parent = this.code.tree.parentOf(node);
    const given = parent?.type === 'AssignmentExpression' && inner(parent.right);
    if (given && isFunction(given)) this.heap.flow(holders, this.routineOf(given).self);
  }

  private store(holders: Cell, name: string | undefined, value: Cell): void {
    const { heap } = this;
    if (name === undefined) return heap.writeAny(holders, value);
    if (name !== 'prototype' && name !== '__proto__') return heap.write(holders, name, value);
    heap.each(holders, (thing) => {
      const heir = name === 'prototype' ? thing.nature.instance : thing;
      heap.flow(value, heir && !heir.nature.isSealed ? heir.parents : heap.sink);
      // Methods that are written in an object of their own are for the instances all the same.
      if (heir) heap.each(heap.readAny(value), ({ nature }) => nature.routine && heap.add(nature.routine.self, heir));
    });
  }

  private access(node: MemberExpression): void {
    const { heap } = this;
    const name = keyOf(node)?.name;
    if (name === undefined && !node.computed) return;
    const holders = this.cellOf(node.object);
    if (name === 'prototype')
      heap.each(
        holders,
        ({ nature: { routine, instance } }) => routine && instance && heap.add(routine.self, instance),
      );
    heap.flow(name === undefined ? heap.readAny(holders) : heap.read(holders, name), this.cellOf(node));
  }

  private member(node: Property | AssignmentProperty | MethodDefinition | PropertyDefinition): void {
    const { heap } = this;
    const { value } = node;
    const [holders, name] = [this.holderCell(node), keyOf(node)?.name];
    if (!value) return void (name !== undefined && this.store(holders, name, new Cell()));
    if (this.code.tree.parentOf(node)?.type === 'ObjectPattern')
      return this.assign(value, name === undefined ? heap.readAny(holders) : heap.read(holders, name));

    const routine = isFunction(value) ? this.routineOf(value) : undefined;
    if (routine) heap.flow(holders, routine.self);
    const kind = 'kind' in node ? node.kind : 'init';
    if (kind === 'constructor') return;
    this.store(
      holders,
      name,
      kind === 'set' ? new Cell() : routine && kind === 'get' ? routine.result : this.cellOf(value),
    );
    if (kind === 'set') for (const parameter of routine?.parameters ?? []) heap.add(parameter, heap.unknown);
  }

  private define(node: FunctionNode | ClassNode): void {
    const { heap } = this;
    const thing = this.thingOf(node);
    const { instance } = thing.nature;
    heap.add(this.cellOf(node), thing);
    if (node.id) heap.add(this.cellOf(node.id), thing);
    if (instance) heap.add(heap.field(thing, 'prototype'), instance);
    if (isFunction(node)) {
      if (node.body.type !== 'BlockStatement') this.giveBack(node, node.body);
      if (node.async || node.generator) heap.add(this.routineOf(node).result, heap.unknown);
      // By custom, a name in capitals is a constructor's.
      if (instance && /^[A-Z][a-z]/.test(node.id?.name ?? '')) heap.add(this.routineOf(node).self, instance);
    } else if (node.superClass && instance) {
      heap.flow(this.cellOf(node.superClass), thing.parents);
      heap.flow(heap.read(this.cellOf(node.superClass), 'prototype'), instance.parents);
    }
  }

  private giveBack(owner: FunctionNode, value: AnyNode): void {
    this.heap.flow(this.cellOf(value), owner.async || owner.generator ? this.heap.sink : this.routineOf(owner).result);
  }

  private call(node: Call): void {
    const { heap } = this;
    const callee = inner(node.callee);
    const spread = node.arguments.findIndex(({ type }) => type === 'SpreadElement');
    const args = node.arguments.map((arg) => this.cellOf(arg));
    const rest = spread < 0 ? undefined : new Cell();
    if (rest) for (const arg of args.splice(spread)) heap.flow(arg, rest);

    const receiver = callee.type === 'MemberExpression' ? callee.object : callee.type === 'Super' ? callee : undefined;
    const self = !receiver ? new Cell() : receiver.type === 'Super' ? this.selfAt(receiver) : this.cellOf(receiver);
    invoke(heap, this.calleesOf(node), {
      self,
      args,
      rest,
      result: this.cellOf(node),
      isNew: node.type === 'NewExpression',
    });
  }

  calleesOf({ callee }: Call): Cell {
    const base = callee.type === 'Super' && this.code.tree.closest(callee, isClass)?.superClass;
    return this.cellOf(base || callee);
  }

  private selfAt(node: AnyNode): Cell {
    const owner = this.code.tree.closest(node, hasOwnThis);
    if (!owner) return this.heap.cell(this.heap.unknown);
    return isFunction(owner) ? this.routineOf(owner).self : this.holderCell(owner);
  }

  private routineOf(node: FunctionNode): Routine {
    let routine = this.routines.get(node);
    if (!routine) {
      const parameters = node.params.map((parameter) => this.cellOf(parameter));
      this.routines.set(node, (routine = { node, parameters, self: new Cell(), result: new Cell() }));
    }
    return routine;
  }

  private thingOf(node: AnyNode): Thing {
    const known = this.things.get(node);
    if (known) return known;
    const { heap } = this;
    const body = isFunction(node) ? node : isClass(node) ? constructorOf(node) : undefined;
    const instance =
      node.type === 'ObjectExpression' || node.type === 'ArrowFunctionExpression' ? undefined : heap.make();
    const thing = heap.make({
      owner: isFunction(node) ? 'function' : undefined,
      routine: body && this.routineOf(body),
      instance,
    });
    this.things.set(node, thing);
    return thing;
  }
}

export function hasOwnThis({ type }: AnyNode): boolean {
  return ['FunctionDeclaration', 'FunctionExpression', 'PropertyDefinition', 'StaticBlock'].includes(type);
}
