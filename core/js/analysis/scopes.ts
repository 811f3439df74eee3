import type { AnyNode, Identifier } from 'acorn';
import { isDummy } from 'acorn-loose';
import { isFunction, namesIn } from '../syntax/declarations';
import { accessOf, isClass, isVariableName } from './nodes';
import type { Tree } from './tree';

export interface Variable {
  readonly name: string;
  /** A `global` is declared nowhere: it is the console's, or an assignment makes it, or it is a mistake. */
  readonly kind: 'var' | 'let' | 'const' | 'function' | 'class' | 'parameter' | 'global';
  readonly scope: Scope;
  readonly declarations: Identifier[];
  /** Every mention, in source order. */
  readonly uses: Identifier[];
  /** The mentions that give it a value, updates too. */
  readonly writes: Identifier[];
}

export interface Scope {
  readonly node: AnyNode;
  readonly parent?: Scope;
  /** Whether `var` stops here. */
  readonly isBody: boolean;
  readonly isStrict: boolean;
  readonly variables: Map<string, Variable>;
}

const BLOCKS = new Set<AnyNode['type']>([
  'BlockStatement',
  'CatchClause',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'StaticBlock',
  'SwitchStatement',
]);

/** Which variable each name stands for. */
export class Scopes {
  /** What the top level declares, and every undeclared name. */
  readonly top: Scope;
  readonly variables: Variable[] = [];
  readonly variableOf = new Map<AnyNode, Variable>();
  private readonly within = new Map<AnyNode, Scope>();

  constructor(
    private readonly tree: Tree,
    private readonly functionsAreGlobal = false,
  ) {
    const { program, nodes } = tree;
    this.top = { node: program, isBody: true, isStrict: saysStrict(program), variables: new Map() };
    for (const node of nodes) this.within.set(node, node === program ? this.top : this.enter(node));
    for (const node of nodes) this.declareIn(node);
    // Last, since how far a function in a block reaches depends on what else is declared.
    for (const node of nodes) if (isFunction(node) && node.id) this.declareFunction(node, node.id);
    for (const node of nodes) if (isVariableName(tree, node)) this.use(node);
  }

  /** For a node that opens a scope, that scope. */
  scopeIn(node: AnyNode): Scope {
    return this.within.get(node) ?? this.top;
  }

  /** Innermost first, without those that are hidden. */
  visibleIn(innermost: Scope): Variable[] {
    const visible = new Map<string, Variable>();
    for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
      for (const [name, variable] of scope.variables) if (!visible.has(name)) visible.set(name, variable);
    }
    return [...visible.values()];
  }

  private enter(node: AnyNode): Scope {
    const parent = this.tree.parentOf(node) ?? this.tree.program;
    let outer = this.scopeIn(parent);
    if (parent.type === 'SwitchStatement' && parent.discriminant === node) outer = outer.parent ?? outer;
    if (!BLOCKS.has(node.type) && !isFunction(node) && !isClass(node)) return outer;
    const isStrict = outer.isStrict || isClass(node) || (isFunction(node) && saysStrict(node.body));
    const isBody = node.type === 'StaticBlock' || (node.type === 'BlockStatement' && isFunction(parent));
    // A function expression's own name lies outside its parameters.
    if (node.type === 'FunctionExpression' && node.id)
      outer = { node: node.id, parent: outer, isBody, isStrict, variables: new Map() };
    return { node, parent: outer, isBody, isStrict, variables: new Map() };
  }

  private declareIn(node: AnyNode): void {
    const scope = this.scopeIn(node);
    if (node.type === 'VariableDeclaration') {
      const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
      for (const name of node.declarations.flatMap(({ id }) => namesIn(id)))
        this.declare(name, kind, kind === 'var' ? bodyOf(scope) : scope);
    } else if (isFunction(node) || node.type === 'CatchClause') {
      const names = isFunction(node) ? node.params.flatMap(namesIn) : namesIn(node.param);
      for (const name of names) this.declare(name, 'parameter', scope);
    } else if (isClass(node) && node.id) {
      this.declare(node.id, 'class', node.type === 'ClassExpression' ? scope : (scope.parent ?? scope));
    }
  }

  private declareFunction(node: AnyNode, name: Identifier): void {
    const around = this.scopeIn(node).parent ?? this.top;
    const body = bodyOf(around);
    // Outside strict code, a function in a block is a `var` too, unless that would clash.
    const { kind = 'var', scope } = lookUp(around, name.name) ?? {};
    const isDeclaration = node.type === 'FunctionDeclaration';
    const clashes = kind !== 'var' && kind !== 'function' && scope && bodyOf(scope) === body;
    const home = isDeclaration && !around.isStrict && !clashes ? body : around;
    this.declare(name, 'function', isDeclaration && this.functionsAreGlobal ? this.top : home);
  }

  private declare(node: Identifier, kind: Variable['kind'], scope: Scope): void {
    if (isDummy(node)) return;
    // A body that declares its function's parameter again means that parameter.
    const isFunctionBody = scope.isBody && scope.node.type === 'BlockStatement';
    const known =
      scope.variables.get(node.name) ?? (isFunctionBody ? scope.parent?.variables.get(node.name) : undefined);
    const variable = known ?? this.create(node.name, kind, scope);
    variable.declarations.push(node);
    this.variableOf.set(node, variable);
  }

  private use(node: Identifier): void {
    const variable =
      this.variableOf.get(node) ?? lookUp(this.scopeIn(node), node.name) ?? this.create(node.name, 'global', this.top);
    this.variableOf.set(node, variable);
    variable.uses.push(node);
    const access = accessOf(this.tree, node);
    if (access === 'write' || access === 'update') variable.writes.push(node);
  }

  private create(name: string, kind: Variable['kind'], scope: Scope): Variable {
    const variable = { name, kind, scope, declarations: [], uses: [], writes: [] };
    scope.variables.set(name, variable);
    this.variables.push(variable);
    return variable;
  }
}

function lookUp(innermost: Scope, name: string): Variable | undefined {
  let scope: Scope | undefined = innermost;
  while (scope && !scope.variables.has(name)) scope = scope.parent;
  return scope?.variables.get(name);
}

function bodyOf(innermost: Scope): Scope {
  let scope = innermost;
  while (!scope.isBody && scope.parent) scope = scope.parent;
  return scope;
}

function saysStrict(node: AnyNode): boolean {
  if (node.type !== 'Program' && node.type !== 'BlockStatement') return false;
  return node.body.some((statement) => 'directive' in statement && statement.directive === 'use strict');
}
