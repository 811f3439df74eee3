import type { FunctionNode } from '../syntax/ast';
import { Cell } from './cells';
import type { Site } from './facts';
import type { Unit } from './unit';

/** What inference follows through a cart. Numbers and booleans lead nowhere, so they are left out. */
export type Value = Table | Closure | Native | Iteration | typeof UNKNOWN;
export type Values = Cell<Value>;

/** Stands for values that could not be followed. */
export const UNKNOWN = { kind: 'unknown' } as const;

/** All the tables that one constructor makes, or one of the console's own. */
export class Table {
  readonly kind = 'table';
  readonly fields = new Map<string, Values>();
  /** The assignments to its fields that have been seen so far, by name. */
  readonly writes = new Map<string, Site[]>();
  /** What is stored under numbers and computed keys, and those keys. */
  readonly items: Values = new Cell();
  readonly keys: Values = new Cell();
  /** The values of all its named fields. */
  readonly named: Values = new Cell();
  readonly metatables: Values = new Cell();
  /** Where its other fields come from: `__index`, and the tables that are copied into it. */
  readonly parents: Values = new Cell();

  /** For the console's own tables, what the API's names start with: `math.`, or nothing for the globals. */
  constructor(readonly prefix?: string) {}
}

export interface Closure {
  readonly kind: 'closure';
  readonly unit: Unit;
  readonly node: FunctionNode;
  /** Everything that `...` may hold. */
  readonly rest: Values;
  readonly results: Values[];
}

/** A function of the console's API. */
export interface Native {
  readonly kind: 'native';
  readonly name: string;
}

/** What `pairs` and its like return: a function with these results. */
export interface Iteration {
  readonly kind: 'iteration';
  readonly results: readonly Values[];
}

export interface Arguments {
  readonly count: number;
  at(index: number): Values;
}

export function isTable(value: Value): value is Table {
  return value.kind === 'table';
}
