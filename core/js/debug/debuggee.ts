import {
  type Debuggee,
  EvaluationError,
  type Probe,
  type Scope,
  type StackFrame,
  type StepKind,
  type Surrounder,
  type Variable,
  type VariableQuery,
  type Watchable,
} from '../../machine/debuggee';
import { outsideTime } from '../../machine/history/outside-time';
import type { JsUnit } from '../compile/unit';
import type { BuiltIns } from '../runtime/built-ins';
import { parseJs, walk } from '../syntax/parser';
import type { Description } from './guest';
import { type Context, Inspector, type JsProcess, namesAt } from './inspector';

const ACTIONS = new Set([
  'CallExpression',
  'NewExpression',
  'AssignmentExpression',
  'UpdateExpression',
  'TaggedTemplateExpression',
]);

/** That of any function which goes on after an `await`. */
const RESUMED_DEPTH = 2;

export interface DebuggedScript extends JsProcess {
  readonly builtIns: BuiltIns;
  readonly steps: number;
  /** How many calls the console has begun. */
  readonly calls: number;
  /** Whether the call under way is a visitor's rather than the console's. */
  readonly isVisited: boolean;
}

export class JsDebuggee implements Debuggee {
  readonly evaluatesInProbe = true;
  probe: Probe | undefined;
  askAt = Infinity;
  isWatching = false;
  private readonly unreported: JsUnit[] = [];
  /** For each expression that is watched, how often it has changed. */
  private readonly changes = new Map<string, number>();
  private view: Inspector | undefined;

  constructor(readonly script: DebuggedScript) {
    outsideTime(this);
  }

  /** To be called whenever the script has moved. */
  invalidate(): void {
    this.view = undefined;
  }

  unitLoaded(unit: JsUnit): void {
    if (this.probe) this.probe.codeLoaded(unit);
    else this.unreported.push(unit);
  }

  /** What the guest remembers of watched values is lost or stale after a rerun. */
  forgetChanges(): void {
    if (this.isWatching) for (const code of this.changes.keys()) this.script.engine.ask('$cw_hasChanged', code);
  }

  // Execution

  get steps(): number {
    return this.script.steps;
  }

  get depth(): number {
    return this.inspector.calls.at(0)?.depth ?? Infinity;
  }

  attach(probe: Probe): void {
    this.probe = probe;
    for (const unit of this.unreported.splice(0)) probe.codeLoaded(unit);
  }

  tune(askAt: number, isWatching: boolean): void {
    this.askAt = askAt;
    this.isWatching = isWatching;
  }

  stepFrom(kind: StepKind): (depth: number) => boolean {
    const { calls, isVisited } = this.script;
    const deepest = kind === 'in' ? Infinity : this.depth - (kind === 'out' ? 1 : 0);
    // A step passes over the frames that a visitor awaits.
    if (isVisited && kind !== 'in')
      return (depth) => this.script.isVisited && depth <= Math.max(deepest, RESUMED_DEPTH);
    return (depth) => depth <= deepest || this.script.calls !== calls;
  }

  surround(names: readonly string[], surrounder: Surrounder): void {
    this.script.builtIns.surrounded = { names, surrounder: () => surrounder };
  }

  restored(): void {
    this.invalidate();
  }

  // Inspection

  stack(): StackFrame[] {
    return this.inspector.stack;
  }

  scopes(frameId: number): Scope[] {
    return this.inspector.scopes(frameId);
  }

  variables(reference: number, query?: VariableQuery): Variable[] {
    return this.inspector.variables(reference, query);
  }

  evaluate(text: string, frameId?: number, hex?: boolean): Variable {
    const { inspector } = this;
    const context = inspector.contextOf(frameId);
    const [code, hasEffects] = [asCode(text), this.mayHaveEffects(text)];
    const description = inspector.ask<Description>(
      { kind: 'value', code, hex, withChildren: hasEffects },
      context,
      hasEffects,
    );
    return inspector.variable(
      { ...description, name: text },
      hasEffects ? undefined : /^[\w$.]+$/.test(text) ? text : code,
      context,
    );
  }

  holds(text: string): boolean {
    return this.inInnermost<boolean>('truth', text);
  }

  interpolate(text: string): string {
    return this.inInnermost<string>('text', text);
  }

  mayHaveEffects(text: string): boolean {
    const { program } = parseJs(`(${text}\n)`);
    let hasAction = !program;
    if (program)
      walk(
        program,
        (node) =>
          !(hasAction ||= ACTIONS.has(node.type) || (node.type === 'UnaryExpression' && node.operator === 'delete')),
      );
    return hasAction;
  }

  setVariable(reference: number, name: string, expression: string): Variable {
    const { inspector } = this;
    const child = inspector.child(reference, name);
    if (!child) throw new EvaluationError(`${name} cannot be changed.`);
    const description = inspector.ask<Description>(
      { kind: 'value', code: `${child.expression}=(${expression}\n)` },
      child.context,
      true,
    );
    return inspector.variable({ ...description, name }, child.expression, child.context);
  }

  watch(name: string, reference?: number, frameId?: number): Watchable | undefined {
    const { inspector, changes, script } = this;
    const named = reference
      ? inspector.child(reference, name)
      : { expression: name, context: inspector.contextOf(frameId) };
    const code =
      named && !this.mayHaveEffects(named.expression) ? this.fromGlobals(named.expression, named.context) : undefined;
    if (code === undefined) return undefined;
    changes.set(code, changes.get(code) ?? 0);
    const read = (): unknown =>
      changes.set(code, (changes.get(code) ?? 0) + Number(script.engine.ask('$cw_hasChanged', code))).get(code);
    return { label: code, read };
  }

  /** An expression that names the same variable in any call, which a local has none of. */
  private fromGlobals(expression: string, context: Context): string | undefined {
    const { inspector } = this;
    const statement = parseJs(expression).program?.body.at(0);
    const node = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type === 'Identifier') {
      const { own, outer } = namesAt(inspector.calls.find((call) => call.context === context)?.location.scope);
      return [...own, ...outer].includes(node.name) ? undefined : node.name;
    }
    if (node?.type !== 'MemberExpression') return undefined;
    const owner = inspector.ask<string | null>(
      { kind: 'route', code: expression.slice(0, node.object.end), names: inspector.lexicalGlobals },
      context,
    );
    return owner === null ? undefined : owner + expression.slice(node.object.end);
  }

  private inInnermost<Answer>(kind: string, text: string): Answer {
    const { inspector } = this;
    return inspector.ask<Answer>({ kind, code: asCode(text) }, inspector.contextOf(1), this.mayHaveEffects(text));
  }

  private get inspector(): Inspector {
    return (this.view ??= new Inspector(this.script));
  }
}

/** `{a: 1}` is meant as an object rather than a block. */
function asCode(text: string): string {
  return parseJs(`(${text}\n)`).program ? `(${text}\n)`.replace(/^\(([^\n/]*)\n\)$/, '($1)') : text;
}
