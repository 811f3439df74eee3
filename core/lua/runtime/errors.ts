import type { Place } from '../../cart/problem';
import type { Origin, Site } from '../compile/site';
import { typeLabel } from './types';
import type { Value } from './values';

/** How a version of Lua says that an operand has the wrong type. */
export type OperandWording = (action: string, type: string, origin: Origin | undefined) => string;

export const LUA_52_WORDING: OperandWording = (action, type, origin) =>
  origin
    ? `attempt to ${action} ${origin.kind} '${origin.name}' (a ${type} value)`
    : `attempt to ${action} a ${type} value`;

export const LUA_53_WORDING: OperandWording = (action, type, origin) =>
  `attempt to ${action} a ${type} value${origin ? ` (${origin.kind} '${origin.name}')` : ''}`;

/**
 * A Lua error in flight. With a `level`, a string gets the position of that caller put in front.
 * It is no JS `Error`, since a JS stack trace is slow to take and of no use to a cart.
 */
export class LuaError {
  constructor(
    readonly value: Value,
    readonly level = 1,
  ) {}

  /** The error's value, given the spot in compiled code that it came from, if it did. */
  explain(_site: Site | undefined, _wording: OperandWording): Value {
    return this.value;
  }
}

export class OperandError extends LuaError {
  /** `operand` counts from 0 within the operation; it is missing if the value came out of a metatable. */
  constructor(
    private readonly action: string,
    culprit: Value,
    private readonly operand?: number,
  ) {
    super(typeLabel(culprit));
  }

  override explain(site: Site | undefined, wording: OperandWording): Value {
    const isOwn = site?.callee === undefined || this.action === 'call';
    const origin = isOwn && this.operand !== undefined ? site?.origins?.[this.operand] : undefined;
    return wording(this.action, String(this.value), origin);
  }
}

/** A float in a bitwise operation. */
export class FractionError extends LuaError {
  constructor(private readonly operand: number) {
    super(undefined);
  }

  override explain(site: Site | undefined): Value {
    const origin = site?.origins?.[this.operand];
    return `number${origin ? ` (${origin.kind} '${origin.name}')` : ''} has no integer representation`;
  }
}

/** A built-in's complaint about an argument, counted from 1. */
export class ArgumentError extends LuaError {
  /** `owner` names the built-in where the call does not. */
  constructor(
    protected readonly position: number,
    complaint: string,
    private readonly owner = '?',
  ) {
    super(complaint);
  }

  override explain(site: Site | undefined): Value {
    const callee = site?.callee === undefined ? undefined : site.origins?.[0];
    const position = this.position - (callee?.kind === 'method' ? 1 : 0);
    const name = callee?.name ?? this.owner;
    if (position === 0) return `calling '${name}' on bad self`;
    return `bad argument #${position} to '${name}' (${this.complaint(site)})`;
  }

  protected complaint(_site: Site | undefined): string {
    return String(this.value);
  }
}

export class ArgumentTypeError extends ArgumentError {
  private readonly got: string;

  constructor(position: number, expected: string, culprit: Value) {
    super(position, expected);
    this.got = typeLabel(culprit);
  }

  protected override complaint(site: Site | undefined): string {
    const isMissing = this.got === 'nil' && (site?.argumentCount ?? 0) < this.position;
    return `${String(this.value)} expected, got ${isMissing ? 'no value' : this.got}`;
  }
}

/** An error that has been given its place. */
export interface Fault {
  /** What Lua code gets to see. */
  readonly value: Value;
  /** The same without the position in front. */
  readonly cause: Value;
  readonly place: Place | undefined;
}
