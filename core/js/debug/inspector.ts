import {
  EvaluationError,
  type Scope,
  type StackFrame,
  type Variable,
  type VariableQuery,
} from '../../machine/debuggee';
import type { JsLocation, JsUnit, Scope as JsScope } from '../compile/unit';
import type { Engine } from '../runtime/engine';
import { GuestError } from '../runtime/quickjs';
import { lexicalNames } from '../syntax/declarations';
import { walk } from '../syntax/parser';
import type { Description } from './guest';

/** What the debugger needs of the script around an engine. */
export interface JsProcess {
  readonly engine: Engine;
  /** The latest version of the cart's code. */
  readonly unit: JsUnit;
  readonly activity: 'idle' | 'calling' | 'crashed';
  locationOf(id: number): JsLocation | undefined;
}

/** Where code is evaluated: in a scope of a call, or with neither among the globals. */
export interface Context {
  readonly frame?: number;
  readonly level?: number;
}

interface Listing {
  readonly context: Context;
  list(query: VariableQuery): Variable[];
}

/** A view of a paused script. A value is known by the expression that gives it, so nothing is kept in the guest. */
export class Inspector {
  readonly stack: StackFrame[];
  /** Innermost first. */
  readonly calls: { readonly location: JsLocation; readonly depth: number; readonly context: Context }[];
  private readonly listings: Listing[] = [];

  constructor(private readonly process: JsProcess) {
    const frames = process.activity === 'idle' ? [] : this.ask<{ at: number; depth: number }[]>({ kind: 'stack' });
    this.calls = frames.flatMap(({ at, depth }, frame) => {
      const location = process.locationOf(at);
      return location
        ? [{ location, depth, context: location.scope ? { frame, level: location.scope.level } : {} }]
        : [];
    });
    this.stack = this.calls.map(({ location: { routine, place } }, index) => ({
      id: index + 1,
      name: routine.name,
      place,
    }));
  }

  /** Those that `globalThis` does not list. */
  get lexicalGlobals(): string[] {
    return lexicalNames(this.process.unit.program.body).map(({ name }) => name);
  }

  contextOf(frameId: number | undefined): Context {
    return (frameId === undefined ? undefined : this.calls[frameId - 1]?.context) ?? {};
  }

  /** With `hasEffects`, what the code does is kept. Throws `EvaluationError`. */
  ask<Answer>(request: { kind: string } & Record<string, unknown>, context: Context = {}, hasEffects = false): Answer {
    const { engine, activity } = this.process;
    const json = JSON.stringify({ ...request, ...context, isCrashed: activity === 'crashed' });
    try {
      return JSON.parse(
        String(hasEffects ? engine.edit({ call: '$cw_debug', args: [json] }) : engine.ask('$cw_debug', json)),
      ) as Answer;
    } catch (error) {
      throw error instanceof GuestError ? new EvaluationError(error.message) : error;
    }
  }

  scopes(frameId: number): Scope[] {
    const scope = (name: string, kind: Scope['kind'], names: string[], context: Context): Scope => {
      const list = ({ hex }: VariableQuery): Variable[] => {
        const found = this.ask<Description[]>({ kind: 'names', names, withGlobals: kind === 'globals', hex }, context);
        const rank = ({ type }: Description): number => Number(type === 'function');
        if (kind === 'globals') found.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
        return found.map((description) => this.variable(description, description.step, context));
      };
      return { name, kind, reference: this.listings.push({ context, list }) };
    };
    const globals = scope('Globals', 'globals', this.lexicalGlobals, {});
    const call = this.calls.at(frameId - 1);
    if (!call) return [globals];
    const { own, outer } = namesAt(call.location.scope);
    return [scope('Locals', 'locals', own, call.context), scope('Upvalues', 'upvalues', outer, call.context), globals];
  }

  variables(reference: number, query: VariableQuery = {}): Variable[] {
    return reference > 0 ? (this.listings.at(reference - 1)?.list(query) ?? []) : [];
  }

  /** The expression for a child of a reference, and where it means that. */
  child(reference: number, name: string): { expression: string; context: Context } | undefined {
    const index = /^\[(\d+)\]$/.exec(name)?.[1];
    const query: VariableQuery = index ? { filter: 'indexed', start: Number(index), count: 1 } : { filter: 'named' };
    const { expression } = this.variables(reference, query).find((variable) => variable.name === name) ?? {};
    return expression === undefined ? undefined : { expression, context: this.listings[reference - 1].context };
  }

  /** Without an expression that may be evaluated again, only the children that came with it can be shown. */
  variable(
    { name, value, type, hasChildren, itemCount, isReadOnly, children }: Description,
    expression: string | undefined,
    context: Context,
  ): Variable {
    const list = (query: VariableQuery): Variable[] => {
      if (expression === undefined) return children?.map((child) => this.variable(child, undefined, context)) ?? [];
      const found = this.ask<Description[]>({ kind: 'children', code: expression, query }, context);
      return found.map((child) =>
        this.variable(
          child,
          child.step?.replace('%', () => expression),
          context,
        ),
      );
    };
    const canOpen = hasChildren && (expression !== undefined || children !== undefined);
    const pages = expression === undefined ? undefined : itemCount;
    return {
      name,
      value,
      type,
      expression,
      itemCount: pages,
      isReadOnly,
      reference: canOpen ? this.listings.push({ context, list }) : 0,
    };
  }
}

/** A function's own variables, outermost first, and those of the functions around it that it mentions. */
export function namesAt(innermost: JsScope | undefined): { own: string[]; outer: string[] } {
  const [own, outer]: string[][] = [[], []];
  for (let scope = innermost; scope; scope = scope.parent)
    (scope.owner === innermost?.owner ? own : outer).unshift(...scope.names);
  const mentioned = new Set<string>();
  if (innermost?.owner && outer.length > 0)
    walk(innermost.owner.node, (node) => (node.type === 'Identifier' && mentioned.add(node.name)) || true);
  const isMethod = innermost?.owner?.name.includes('.') === true;
  return {
    own: [...(isMethod ? ['this'] : []), ...own],
    outer: outer.filter((name) => mentioned.has(name) && !own.includes(name)),
  };
}
