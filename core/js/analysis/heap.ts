// What the values of a cart may be, whatever the order of its statements.
import type { FunctionNode } from '../syntax/declarations';
import type { BuiltIn } from './js-code';
import { type Standard, standardMember } from './standard';

/** Bounds the work. What a full cell turns away is lost from sight, and the cell says so. */
const MOST_THINGS = 40;

/** A place that values flow to. */
export class Cell {
  readonly things: Thing[] = [];
  readonly listeners: ((thing: Thing) => void)[] = [];
}

export interface Routine {
  readonly node: FunctionNode;
  readonly parameters: readonly Cell[];
  readonly self: Cell;
  readonly result: Cell;
}

interface Nature {
  /** Whose standard members it has: `array`, `Math`. */
  readonly owner?: string;
  /** It takes no members from the cart. */
  readonly isSealed?: boolean;
  /** For a function, or a class with a constructor. */
  readonly routine?: Routine;
  /** What `new` makes of it. The methods of a class lie there too. */
  readonly instance?: Thing;
  readonly standard?: Standard;
  readonly builtIn?: BuiltIn;
}

/** Stands for all the objects that one place in the code makes. */
export class Thing {
  readonly fields = new Map<string, Cell>();
  /** What is stored under keys that are worked out. */
  readonly items = new Cell();
  /** What it inherits or copies from. */
  readonly parents = new Cell();
  /** Its items, its fields and those of its parents. */
  readonly contents = new Cell();
  readonly lookups = new Map<string, Cell>();
  /** Code that is not followed has got hold of it. */
  isLost = false;

  constructor(readonly nature: Nature = {}) {}
}

export class Heap {
  readonly unknown = new Thing({ isSealed: true });
  readonly string = new Thing({ isSealed: true, owner: 'string' });
  readonly number = new Thing({ isSealed: true, owner: 'number' });
  /** Whatever flows here is lost from sight. */
  readonly sink = new Cell();
  readonly all: Thing[] = [];
  private readonly standards = new Map<Standard, Thing>();
  private readonly jobs: (() => void)[] = [];

  cell(...things: Thing[]): Cell {
    const cell = new Cell();
    cell.things.push(...things);
    return cell;
  }

  make(nature?: Nature): Thing {
    const thing = new Thing(nature);
    this.all.push(thing);
    this.flow(thing.items, thing.contents);
    this.each(thing.parents, (parent) => this.flow(this.contentsOf(parent), thing.contents));
    return thing;
  }

  /** A new array of what is in these cells. */
  array(...sources: Cell[]): Cell {
    const array = this.make({ owner: 'array' });
    for (const source of sources) this.flow(source, array.items);
    return this.cell(array);
  }

  standard(standard: Standard): Thing {
    const { name, path, parameters } = standard;
    const isNumber = !parameters && path !== name;
    const owner = path === name ? name : undefined;
    if (isNumber) return this.number;
    const thing = this.standards.get(standard) ?? new Thing({ isSealed: true, standard, owner });
    this.standards.set(standard, thing);
    return thing;
  }

  add(cell: Cell, thing: Thing): void {
    if (cell === this.sink) return this.lose(thing);
    if (cell.things.includes(thing)) return;
    if (cell.things.length >= MOST_THINGS && thing !== this.unknown) {
      this.lose(thing);
      return this.add(cell, this.unknown);
    }
    cell.things.push(thing);
    for (const listener of cell.listeners) this.jobs.push(() => listener(thing));
  }

  /** Calls back for all that is in a cell, now or later. */
  each(cell: Cell, listener: (thing: Thing) => void): void {
    cell.listeners.push(listener);
    for (const thing of cell.things) this.jobs.push(() => listener(thing));
  }

  flow(from: Cell, to: Cell): void {
    this.each(from, (thing) => this.add(to, thing));
  }

  /** A new cell with what `step` gives for each thing in a cell. */
  through(cell: Cell, step: (thing: Thing) => Cell): Cell {
    const result = new Cell();
    this.each(cell, (thing) => this.flow(step(thing), result));
    return result;
  }

  field(thing: Thing, name: string): Cell {
    if (thing.nature.isSealed) return this.sink;
    let field = thing.fields.get(name);
    if (!field) {
      thing.fields.set(name, (field = new Cell()));
      if (name !== 'prototype') this.flow(field, thing.contents);
      if (thing.isLost) this.loseCell(field);
    }
    return field;
  }

  read(holders: Cell, name: string): Cell {
    return this.through(holders, (thing) => this.lookUp(thing, name));
  }

  write(holders: Cell, name: string, value: Cell): void {
    this.each(holders, (thing) => this.flow(value, this.field(thing, name)));
  }

  /** What `holders[key]` or a loop over them may give. */
  readAny(holders: Cell): Cell {
    return this.through(holders, (thing) => this.contentsOf(thing));
  }

  writeAny(holders: Cell, value: Cell): void {
    this.each(holders, (thing) => this.flow(value, thing.nature.isSealed ? this.sink : thing.items));
  }

  /** Lets everything flow as far as it goes. */
  settle(): void {
    for (let job = this.jobs.pop(); job; job = this.jobs.pop()) job();
  }

  private contentsOf(thing: Thing): Cell {
    if (!thing.nature.isSealed) return thing.contents;
    return this.cell(thing === this.string ? thing : this.unknown);
  }

  private lookUp(thing: Thing, name: string): Cell {
    const known = thing.lookups.get(name);
    if (known) return known;
    const found = new Cell();
    thing.lookups.set(name, found);
    const { owner, isSealed } = thing.nature;
    const standard = standardMember(owner, name);
    if (standard) this.add(found, this.standard(standard));
    else if (isSealed || owner === 'array') this.add(found, this.unknown);
    if (isSealed) return found;
    this.flow(this.field(thing, name), found);
    if (!owner) this.flow(thing.items, found);
    this.flow(this.read(thing.parents, name), found);
    return found;
  }

  private lose(thing: Thing): void {
    if (thing.isLost || thing.nature.isSealed) return;
    thing.isLost = true;
    this.jobs.push(() => {
      for (const cell of [thing.items, ...thing.fields.values()]) this.loseCell(cell);
      this.flow(thing.parents, this.sink);
      const { routine } = thing.nature;
      if (!routine) return;
      for (const cell of [routine.self, ...routine.parameters]) this.add(cell, this.unknown);
      this.flow(routine.result, this.sink);
    });
  }

  private loseCell(cell: Cell): void {
    this.flow(cell, this.sink);
    this.add(cell, this.unknown);
  }
}

/** The things in a cell, with all that they inherit from. */
export function withAncestors(things: readonly Thing[]): Set<Thing> {
  const all = new Set(things);
  for (const { parents } of all) for (const parent of parents.things) all.add(parent);
  return all;
}
