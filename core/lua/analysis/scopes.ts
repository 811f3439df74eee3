import type { Span } from '../../cart/source';
import { distinct } from '../../code/distinct';
import type { Block, Expression, FunctionNode, Identifier, Name, Node, Statement } from '../syntax/ast';
import { childrenOf, walk } from '../syntax/walk';

export interface Variable {
  readonly name: string;
  readonly kind: 'local' | 'function' | 'parameter' | 'loop' | 'environment';
  /** Missing for the chunk's own `_ENV`. */
  readonly declaration?: Identifier;
  /** The function that declares it; missing for the chunk's own `_ENV`. */
  readonly owner?: FunctionNode;
  /** Where its name can be used. */
  readonly scope: Span;
  /** Every use but the declaration, in source order. */
  readonly references: Name[];
  /** Whether an inner function uses it. */
  isCaptured: boolean;
  /** Whether it is assigned after its declaration. */
  isAssigned: boolean;
}

/** What each name of a chunk means. */
export interface Scopes {
  /** In the order of declaration; the first is the chunk's `_ENV`. */
  readonly variables: readonly Variable[];
  /** For each declaration and use of a local. */
  readonly variableOf: ReadonlyMap<Identifier, Variable>;
  /** For each use of a global, the `_ENV` that it is a field of. */
  readonly environmentOf: ReadonlyMap<Name, Variable>;
  /** The names that are assigned to. */
  readonly writes: ReadonlySet<Name>;
  /** For each function, the outer variables that it or its inner functions use. */
  readonly upvaluesOf: ReadonlyMap<FunctionNode, ReadonlySet<Variable>>;
}

export function resolve(chunk: FunctionNode): Scopes {
  const resolver = new Resolver(chunk);
  resolver.function(chunk);
  return resolver;
}

/** The locals whose names can be used at an offset, without those that are shadowed. */
export function visibleAt(scopes: Scopes, offset: number): Variable[] {
  const visible = scopes.variables.filter(({ scope }) => scope.start <= offset && offset <= scope.end);
  return distinct(visible, (variable) => variable.name);
}

class Resolver implements Scopes {
  readonly variables: Variable[] = [];
  readonly variableOf = new Map<Identifier, Variable>();
  readonly environmentOf = new Map<Name, Variable>();
  readonly writes = new Set<Name>();
  readonly upvaluesOf = new Map<FunctionNode, Set<Variable>>();
  /** The functions around the current place, and the upvalues of each. */
  private readonly functions: FunctionNode[] = [];
  private readonly upvalues: Set<Variable>[] = [];
  private readonly byName = new Map<string, Variable | undefined>();
  /** The declarations in force, each with the variable that it hides. */
  private readonly active: { name: string; hidden: Variable | undefined }[] = [];
  private readonly rootEnvironment: Variable;

  constructor(chunk: FunctionNode) {
    this.rootEnvironment = this.declare(undefined, 'environment', chunk);
  }

  function(node: FunctionNode): void {
    const upvalues = new Set(this.functions.length === 0 ? [this.rootEnvironment] : []);
    this.upvaluesOf.set(node, upvalues);
    this.functions.push(node);
    this.upvalues.push(upvalues);
    this.block(node.body, node.parameters, 'parameter');
    this.functions.pop();
    this.upvalues.pop();
  }

  private block(
    block: Block,
    names: readonly Identifier[] = [],
    kind: Variable['kind'] = 'loop',
    until?: Expression,
  ): void {
    const outerCount = this.active.length;
    for (const name of names) this.declare(name, kind, block);
    for (const statement of block.statements) this.statement(statement, until?.end ?? block.end);
    if (until) this.visit(until);
    for (let i = this.active.length - 1; i >= outerCount; i--)
      this.byName.set(this.active[i].name, this.active[i].hidden);
    this.active.length = outerCount;
  }

  private statement(node: Statement, end: number): void {
    switch (node.kind) {
      case 'local':
        for (const value of node.values) this.visit(value);
        for (const name of node.names) this.declare(name, 'local', { start: node.end, end });
        return;
      case 'localFunction':
        this.declare(node.name, 'function', { start: node.name.end, end });
        return this.function(node.value);
      case 'repeat':
        return this.block(node.body, [], 'local', node.condition);
      case 'numericFor':
      case 'genericFor':
        for (const child of childrenOf(node)) if (child !== node.body) this.visit(child);
        return this.block(node.body, node.kind === 'numericFor' ? [node.name] : node.names);
      case 'assignment':
        for (const target of node.targets) if (target.kind === 'name') this.writes.add(target);
        break;
      case 'compoundAssignment':
      case 'functionDeclaration':
        if (node.target.kind === 'name') this.writes.add(node.target);
        break;
    }
    this.visit(node);
  }

  private visit(root: Node): void {
    walk(root, (node) => {
      const { kind } = node;
      if (kind === 'name') this.use(node);
      else if (kind === 'function') this.function(node);
      else if (kind === 'block') this.block(node);
      else return true;
      return false;
    });
  }

  private use(node: Name): void {
    const local = this.byName.get(node.name);
    const variable = local ?? this.byName.get('_ENV') ?? this.rootEnvironment;
    if (local) {
      this.variableOf.set(node, local);
      local.references.push(node);
      local.isAssigned ||= this.writes.has(node);
    } else this.environmentOf.set(node, variable);

    for (let i = this.functions.length - 1; i >= 0 && this.functions[i] !== variable.owner; i--) {
      variable.isCaptured = true;
      // Then so have the functions around it.
      if (this.upvalues[i].has(variable)) break;
      this.upvalues[i].add(variable);
    }
  }

  private declare(declaration: Identifier | undefined, kind: Variable['kind'], { start, end }: Span): Variable {
    const name = declaration?.name ?? '_ENV';
    const owner = this.functions.at(-1);
    const scope = { start, end };
    const variable = { name, kind, declaration, owner, scope, references: [], isCaptured: false, isAssigned: false };
    this.variables.push(variable);
    if (declaration) this.variableOf.set(declaration, variable);
    this.active.push({ name, hidden: this.byName.get(name) });
    this.byName.set(name, variable);
    return variable;
  }
}
