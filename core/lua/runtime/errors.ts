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

/** A built-in's complaint about an argument, counted from 1. */
export class ArgumentError extends LuaError {
  /** `owner` names the built-in where the call does not. */
  constructor(
    private readonly position: number,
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
    return `bad argument #${position} to '${name}' (${String(this.value)})`;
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
