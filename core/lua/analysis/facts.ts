import type { Span } from '../../cart/source';
import type * as Ast from '../syntax/ast';
import { childrenOf } from '../syntax/walk';
import type { Variable } from './scopes';
import type { Unit } from './unit';

export interface Located<Node> {
  readonly unit: Unit;
  readonly node: Node;
}

/** One value of a list such as `a, f()`, which may lie past its end. */
export interface Given {
  readonly unit: Unit;
  readonly values: readonly Ast.Expression[];
  readonly index: number;
}

/** A place that names a field. A global is a field of an `_ENV`. */
export interface Site {
  readonly unit: Unit;
  readonly name: string;
  readonly span: Span;
  /** `t.a` or `t:a()`, `{a=1}`, `t["a"]`, and plain `a`. */
  readonly form: 'member' | 'field' | 'string' | 'name';
  readonly receiver: Ast.Expression | Variable;
  readonly isWrite: boolean;
  /** What a plain assignment gives it. */
  readonly given?: Given;
  readonly isTopLevel?: boolean;
}

/** `t[k]` or `{[k]=v}`, with a key that is not written out. */
export interface Indexing {
  readonly unit: Unit;
  readonly table: Ast.Expression;
  readonly key: Ast.Expression;
  readonly given?: Given;
}

/** What inference and symbols need of a cart's code, gathered in one pass. */
export class Facts {
  /** By name: every site but the plain names, which `CartCode.globals` has. */
  readonly members = new Map<string, Site[]>();
  /** By name: the sites of any form that a plain assignment writes. */
  readonly writes = new Map<string, Site[]>();
  readonly assigned = new Map<Variable, Given[]>();
  readonly loopOf = new Map<Variable, Located<Ast.GenericFor>>();
  readonly loops: Located<Ast.GenericFor>[] = [];
  readonly calls: Located<Ast.Call>[] = [];
  readonly indexings: Indexing[] = [];
  readonly returns = new Map<Ast.FunctionNode, Ast.Return[]>();
  /** The function of each `...`, label and `goto`. */
  readonly ownerOf = new Map<Ast.Node, Ast.FunctionNode>();
  /** For a function that is stored in a field, the table that it is stored in. */
  readonly homeOf = new Map<Ast.FunctionNode, Site>();

  constructor(units: readonly Unit[]) {
    for (const unit of units) new Gatherer(this, unit).visit(unit.syntax.chunk);
  }
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export function expressionOf(given: Given | undefined): Ast.Expression | undefined {
  return given?.values[given.index];
}

class Gatherer {
  private owner: Ast.FunctionNode;

  constructor(
    private readonly facts: Facts,
    private readonly unit: Unit,
  ) {
    this.owner = unit.syntax.chunk;
  }

  visit(node: Ast.Node): void {
    const { facts, unit } = this;
    switch (node.kind) {
      case 'name':
      case 'number':
      case 'string':
        return;
      case 'binary':
        return this.operands(node);
      case 'function':
        return this.function(node);
      case 'member':
      case 'index':
        return this.access(node, false);
      case 'expression':
        return this.visit(node.expression);
      case 'block':
        return this.all(node.statements);
      case 'table':
        return this.table(node);
      case 'assignment':
        for (let index = 0; index < node.targets.length; index++)
          this.access(node.targets[index], true, { unit, values: node.values, index });
        return this.all(node.values);
      case 'functionDeclaration':
        this.access(node.target, true, this.only(node.value));
        return this.function(node.value);
      case 'compoundAssignment':
        this.access(node.target, true);
        return this.visit(node.value);
      case 'call':
        facts.calls.push({ unit, node });
        this.visit(node.callee);
        if (node.method) this.site('member', node.callee, node.method, false);
        return this.all(node.args);
      case 'local':
        for (let index = 0; index < node.names.length; index++)
          this.assign(node.names[index], { unit, values: node.values, index });
        break;
      case 'localFunction':
        this.assign(node.name, this.only(node.value));
        break;
      case 'genericFor':
        facts.loops.push({ unit, node });
        for (const name of node.names) facts.loopOf.set(unit.scopes.variableOf.get(name) as Variable, { unit, node });
        break;
      case 'return':
        append(facts.returns, this.owner, node);
        break;
      case 'vararg':
      case 'label':
      case 'goto':
        facts.ownerOf.set(node, this.owner);
        break;
    }
    this.all(childrenOf(node));
  }

  private all(nodes: readonly Ast.Node[]): void {
    for (const node of nodes) this.visit(node);
  }

  /** A long sum leans left, so that side is followed without recursion. */
  private operands(node: Ast.Expression): void {
    for (; node.kind === 'binary'; node = node.left) this.visit(node.right);
    this.visit(node);
  }

  private function(node: Ast.FunctionNode): void {
    const outer = this.owner;
    this.owner = node;
    this.all(node.body.statements);
    this.owner = outer;
  }

  private table(node: Ast.TableConstructor): void {
    for (const field of node.fields) {
      if (field.kind === 'named') this.site('field', node, field.key, true, this.only(field.value));
      else if (field.kind === 'keyed') this.keyed(node, field.key, true, this.only(field.value));
      this.visit(field.value);
    }
  }

  private access(node: Ast.Expression, isWrite: boolean, given?: Given): void {
    if (node.kind === 'member' || node.kind === 'index') {
      this.visit(node.object);
      if (node.kind === 'member') this.site('member', node.object, node.key, isWrite, given);
      else this.keyed(node.object, node.key, isWrite, given);
    } else if (node.kind !== 'name') this.visit(node);
    else if (given) {
      const environment = this.unit.scopes.environmentOf.get(node);
      if (environment) this.site('name', environment, node, true, given);
      else this.assign(node, given);
    }
  }

  private keyed(table: Ast.Expression, key: Ast.Expression, isWrite: boolean, given?: Given): void {
    if (key.kind === 'string') {
      return this.site('string', table, { name: key.value, start: key.start, end: key.end }, isWrite, given);
    }
    this.facts.indexings.push({ unit: this.unit, table, key, given });
    this.visit(key);
  }

  private assign(name: Ast.Identifier, given: Given): void {
    const variable = this.unit.scopes.variableOf.get(name);
    if (variable) append(this.facts.assigned, variable, given);
  }

  private site(
    form: Site['form'],
    receiver: Site['receiver'],
    span: Ast.Identifier,
    isWrite: boolean,
    given?: Given,
  ): void {
    const { facts, unit } = this;
    const { name } = span;
    if (!name) return;
    const site = { unit, name, span, form, receiver, isWrite, given, isTopLevel: this.owner === unit.syntax.chunk };
    if (form !== 'name') append(facts.members, name, site);
    if (given) append(facts.writes, name, site);
    const value = expressionOf(given);
    if (value?.kind === 'function' && form !== 'name') facts.homeOf.set(value, site);
  }

  private only(value: Ast.Expression): Given {
    return { unit: this.unit, values: [value], index: 0 };
  }
}
