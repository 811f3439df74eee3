import type { AnyNode, BlockStatement, Identifier, Program } from 'acorn';
import { CartError } from '../../cart/problem';
import type { Source } from '../../cart/source';
import type { Location, Routine } from '../../machine/debuggee';
import { outsideTime } from '../../machine/history/outside-time';
import {
  functionNames,
  type FunctionNode,
  hoistedNames,
  isFunction,
  lexicalNames,
  namesIn,
} from '../syntax/declarations';
import { childrenOf, parseJs, walk } from '../syntax/parser';
import { withFreeConstants } from './constants';
import { Insertions } from './insertions';
import { forwarder, takeoverOf } from './takeover';
import type { JsFunction, JsLocation, JsUnit, Scope } from './unit';

interface InstrumentOptions {
  readonly isDebug: boolean;
  /** As in `JsPlatform`. */
  readonly functionsAreGlobal?: boolean;
  readonly version: number;
  readonly firstLocation: number;
  /** A number for a function's key, the same in every version. */
  idOf(key: string): number;
}

const AFTER_WRITE = ';$cw_frame.isWatched&&$cw_wrote($cw_frame.depth);';
const CLOSE_FUNCTION = '}catch($cw_error){$cw.fail($cw_frame,$cw_error);throw $cw_error}finally{$cw.leave($cw_frame)}';
const UNMARKED = new Set([
  'BlockStatement',
  'EmptyStatement',
  'FunctionDeclaration',
  'TryStatement',
  'WhileStatement',
  'DoWhileStatement',
]);

/**
 * Adds to a cart's code what hot reload needs, and in a debug build a call to the host before each statement, a
 * record of each call, and a closure in each scope through which the debugger evaluates. Throws `CartError`.
 */
export function instrument(source: Source, options: InstrumentOptions): JsUnit {
  const { program, error } = parseJs(source.text);
  if (error) throw new CartError(source.placeAt(error.start), error.message);
  try {
    return outsideTime(new Instrumenter(source, program, options).unit());
  } catch (thrown) {
    throw thrown instanceof RangeError ? new CartError(source.placeAt(0), 'the code is nested too deeply') : thrown;
  }
}

class Instrumenter {
  private readonly insertions: Insertions;
  private readonly names: ReadonlyMap<AnyNode, string>;
  private readonly locations: JsLocation[] = [];
  private readonly functions: JsFunction[] = [];
  /** The insertions that lie within a node. */
  private readonly ranges = new Map<AnyNode, [number, number]>();
  private readonly keys = new Map<AnyNode, string>();
  private readonly top: Routine;
  private scope: Scope | undefined;

  constructor(
    private readonly source: Source,
    private readonly program: Program,
    private readonly options: InstrumentOptions,
  ) {
    this.insertions = new Insertions(withFreeConstants(source.text, program));
    this.names = functionNames(program);
    this.top = { name: 'top level', place: source.placeAt(0) };
  }

  unit(): JsUnit {
    const { source, program, locations, functions, insertions } = this;
    this.giveKeys(program, '');
    this.statements(program.body);
    const { version, firstLocation } = this.options;
    const code = insertions.apply({ start: 0, end: source.text.length });
    const codeOf = (node: AnyNode): string => insertions.apply(node, ...(this.ranges.get(node) ?? [0, 0]));
    return {
      source,
      program,
      version,
      firstLocation,
      locations,
      functions,
      code,
      codeOf,
      marks: new Uint8Array(locations.length),
    };
  }

  /** A function goes by its name and place among its namesakes, so long as their number stays the same. */
  private giveKeys(parent: AnyNode, parentKey: string): void {
    const groups = new Map<string, FunctionNode[]>();
    walk(parent, (node) => {
      if (node === parent || !isFunction(node)) return true;
      const name = this.names.get(node) ?? '';
      groups.set(name, [...(groups.get(name) ?? []), node]);
      return false;
    });
    for (const [name, group] of groups) {
      group.forEach((node, index) => {
        this.keys.set(node, `${parentKey}/${name} ${index}:${group.length}`);
        this.giveKeys(node, `${parentKey}/${name} ${index}:${group.length}`);
      });
    }
  }

  private statements(nodes: readonly AnyNode[]): void {
    for (const node of nodes) this.statement(node);
  }

  private statement(node: AnyNode): void {
    const isDirective = node.type === 'ExpressionStatement' && node.directive !== undefined;
    if (!isDirective && !UNMARKED.has(node.type))
      this.debug(node.start, () => `;${this.hook(node.start, 'statement')};`);
    this.visit(node);
    if (node.type === 'FunctionDeclaration' && node.id && this.scope?.owner && this.options.functionsAreGlobal)
      this.insertions.add(node.end, `;globalThis.${node.id.name}=${node.id.name};`);
    if (!isDirective && (node.type === 'ExpressionStatement' || node.type === 'VariableDeclaration'))
      this.debug(node.end, () => AFTER_WRITE);
  }

  /** The body of an `if`, a loop or a `catch`, which may declare `names`. A loop's must have a stop, even if empty. */
  private body(node: AnyNode, names: readonly Identifier[] = [], loop?: AnyNode): void {
    const isBlock = node.type === 'BlockStatement';
    const inner = isBlock ? node.body : [node];
    const start = isBlock ? node.start + 1 : node.start;
    if (!isBlock) this.debug(start, () => '{');
    this.within([...names, ...lexicalNames(inner)], start, () => {
      if (loop) this.debug(start, () => `${this.hook(loop.start, 'turn')};`);
      this.statements(inner);
    });
    if (!isBlock) this.debug(node.end, () => '}');
  }

  private within(names: readonly Identifier[], start: number, visit: () => void): void {
    const parent = this.scope;
    if (names.length === 0) return visit();
    const level = (parent?.level ?? 0) + 1;
    this.scope = { names: names.map(({ name }) => name), level, parent, owner: parent?.owner };
    this.debug(start, () => peek(level));
    visit();
    this.scope = parent;
  }

  private visit(node: AnyNode): void {
    const first = this.insertions.count;
    if (isFunction(node)) this.function(node);
    else this.inside(node);
    this.ranges.set(node, [first, this.insertions.count]);
  }

  private inside(node: AnyNode): void {
    switch (node.type) {
      case 'BlockStatement':
        return this.body(node);
      case 'StaticBlock':
        return this.statements(node.body);
      case 'SwitchCase':
        if (node.test) this.visit(node.test);
        return this.within(lexicalNames(node.consequent), node.consequent.at(0)?.start ?? node.end, () =>
          this.statements(node.consequent),
        );
      case 'CatchClause':
        return this.body(node.body, namesIn(node.param));
      case 'IfStatement':
        this.visit(node.test);
        this.body(node.consequent);
        return node.alternate ? this.body(node.alternate) : undefined;
      case 'WhileStatement':
        this.test(node.test, node.start);
        return this.body(node.body);
      case 'DoWhileStatement':
        this.body(node.body);
        return this.test(node.test, node.test.start);
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WithStatement': {
        const head = childrenOf(node).slice(0, -1);
        for (const child of head) this.visit(child);
        const isEmpty =
          node.body.type === 'EmptyStatement' || (node.body.type === 'BlockStatement' && node.body.body.length === 0);
        return this.body(node.body, lexicalNames(head), isEmpty ? node : undefined);
      }
      case 'YieldExpression':
      case 'AwaitExpression':
        return this.suspension(node, node.argument);
      default:
        for (const child of childrenOf(node)) this.visit(child);
    }
  }

  private test(node: AnyNode, at: number): void {
    this.debug(node.start, () => `(${this.hook(at, 'statement')},`);
    this.visit(node);
    this.debug(node.end, () => ')');
  }

  /** A generator's call leaves the stack while it waits, and joins that of whoever resumes it. */
  private suspension(node: AnyNode, argument: AnyNode | null | undefined): void {
    this.debug(node.start, () => ' $cw.join($cw_frame,');
    this.debug(argument?.start ?? node.end, () => ' $cw.leave($cw_frame,');
    if (argument) this.visit(argument);
    this.debug(node.end, () => '))');
  }

  private function(node: FunctionNode): void {
    const { insertions, options, source, scope: parent } = this;
    const { params, body } = node;
    const parametersFrom = insertions.count;
    for (const parameter of params) this.visit(parameter);
    const bodyFrom = insertions.count;

    const key = this.keys.get(node) ?? '';
    const takeover = takeoverOf(node, parent === undefined, options.isDebug);
    const parts = (): { parameters: string; body: string } => ({
      parameters:
        params.length === 0
          ? ''
          : insertions.apply({ start: params[0].start, end: params[params.length - 1].end }, parametersFrom, bodyFrom),
      body: insertions.apply(body, bodyFrom, bodyTo),
    });
    const owner: JsFunction = {
      name: this.names.get(node) ?? '',
      place: source.placeAt(node.start),
      node,
      key,
      takeover,
      parts,
    };
    const names = [
      ...params.flatMap(namesIn),
      ...hoistedNames(body),
      ...(body.type === 'BlockStatement' ? lexicalNames(body.body) : []),
    ];
    this.functions.push(owner);
    this.scope = { names: [...new Set(names.map(({ name }) => name))], level: 0, parent, owner };

    const open =
      forwarder(node, takeover, options.idOf(key), options.version) +
      (options.isDebug ? `const $cw_frame=$cw.enter();try{${peek(0)}` : '');
    if (body.type === 'BlockStatement') this.block(body, open);
    else {
      insertions.add(body.start, `{${open}${options.isDebug ? `${this.hook(body.start, 'statement')};` : ''}return(`);
      this.visit(body);
      insertions.add(body.end, `)${options.isDebug ? CLOSE_FUNCTION : ''}}`);
    }
    const bodyTo = insertions.count;
    this.scope = parent;
  }

  private block({ start, end, body }: BlockStatement, open: string): void {
    const directives = body.filter((node) => node.type === 'ExpressionStatement' && node.directive !== undefined);
    this.insertions.add(directives.at(-1)?.end ?? start + 1, `;${open}`);
    this.statements(body);
    if (body.at(-1)?.type !== 'ReturnStatement') this.debug(end - 1, () => `;${this.hook(end - 1, 'end')};`);
    this.debug(end - 1, () => CLOSE_FUNCTION);
  }

  private hook(offset: number, kind: Location['kind']): string {
    const { scope, options, source } = this;
    const location = { place: source.placeAt(offset), routine: scope?.owner ?? this.top, kind, isHidden: false, scope };
    const id = options.firstLocation + this.locations.push(location) - 1;
    return `$cw_frame.isWatched=$cw_statement($cw_frame.at=${id},$cw_frame.depth)`;
  }

  private debug(at: number, text: () => string): void {
    if (this.options.isDebug) this.insertions.add(at, text());
  }
}

function peek(level: number): string {
  return `$cw_frame.peeks[${level}]=($cw_code)=>eval($cw_code);`;
}
