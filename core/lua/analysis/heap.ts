import type { LuaConsole } from '../../consoles/console';
import { builtInsOf } from './built-ins';
import { Cell, Flow } from './cells';
import { append, type Site } from './facts';
import { isTable, Table, UNKNOWN, type Value, type Values } from './values';

/** What the heap asks of the code. */
interface Assignments {
  /** Has the assignments to a field, or to all fields, sent to `Heap.write`. */
  wake(name?: string): void;
  valueAt(site: Site): Values;
}

/** What the tables of a cart may hold. */
export class Heap {
  readonly flow = new Flow<Value>(UNKNOWN);
  readonly nothing: Values = new Cell();
  readonly unknown = this.flow.of(UNKNOWN);
  readonly globals: Table;
  /** Every string, as the table that its methods come from. Empty where strings have none. */
  readonly strings: Values;
  /** Gives what was stored or passed where it cannot be followed. */
  readonly leaks: (() => Values)[] = [];
  private readonly libraries = new Map<string, Table>();

  constructor(
    private readonly console: LuaConsole,
    private readonly assignments: Assignments,
  ) {
    this.globals = this.newTable('');
    for (const name of builtInsOf(console).keys()) {
      const library = name.slice(0, Math.max(name.indexOf('.'), 0));
      if (library && !this.libraries.has(library)) this.libraries.set(library, this.newTable(`${library}.`));
    }
    const strings = this.libraries.get('string');
    this.strings = strings ? this.flow.of(strings) : this.nothing;
  }

  newTable(prefix?: string): Table {
    const table = new Table(prefix);
    this.flow.feed(table.parents, () => this.read(table.metatables, '__index'));
    this.flow.feed(table.named, () => {
      this.assignments.wake();
      for (const name of table.writes.keys()) this.flow.pour(this.field(table, name), table.named);
      return this.flow.through(table.parents, (parent) => (isTable(parent) ? parent.named : this.unknown));
    });
    return table;
  }

  /** What the console itself keeps in a field of one of its tables. */
  provided({ prefix }: Table, name: string): Value | undefined {
    if (prefix === undefined) return undefined;
    const library = prefix === '' ? this.libraries.get(name) : undefined;
    if (library || !builtInsOf(this.console).has(prefix + name)) return library;
    return prefix + name === '_G' ? this.globals : { kind: 'native', name: prefix + name };
  }

  /** `receivers.name`. */
  read(receivers: Values, name: string): Values {
    const reads = (receivers.reads ??= new Map<string, Values>());
    let read = reads.get(name);
    if (!read) {
      read = this.flow.through(receivers, (value) => (isTable(value) ? this.field(value, name) : this.beyond(value)));
      reads.set(name, read);
    }
    return read;
  }

  write(receivers: Values, site: Site): void {
    const { flow, assignments } = this;
    const { name } = site;
    flow.each(receivers, (table) => {
      if (table === UNKNOWN) this.leaks.push(() => assignments.valueAt(site));
      if (!isTable(table)) return;
      append(table.writes, name, site);
      // A cell that nobody listens to yet finds the assignment in `writes`.
      const field = table.fields.get(name);
      if (field?.listeners) flow.feed(field, () => assignments.valueAt(site));
      if (table.named.listeners) flow.feed(table.named, () => this.field(table, name));
    });
  }

  /** One part of every table among `receivers`. */
  part(receivers: Values, part: Part): Values {
    return this.flow.through(receivers, (value) => (isTable(value) ? value[part] : this.beyond(value)));
  }

  store(receivers: Values, part: Part, source: () => Values): void {
    this.flow.each(receivers, (table) => {
      if (isTable(table)) this.flow.feed(table[part], source);
      else if (table === UNKNOWN) this.leaks.push(source);
    });
  }

  /** `receivers[key]`, whatever the key. */
  anything(receivers: Values): Values {
    return this.flow.union(this.part(receivers, 'items'), this.part(receivers, 'named'));
  }

  /** A new table with these items. */
  listOf(source: () => Values): Values {
    const table = this.newTable();
    this.flow.feed(table.items, source);
    return this.flow.of(table);
  }

  /** These tables and all that they inherit from, the nearest first. */
  lineage(values: readonly Value[]): Table[] {
    const tables = new Set(values.filter(isTable));
    for (const table of tables)
      for (const parent of this.flow.solve(table.parents)) if (isTable(parent)) tables.add(parent);
    return [...tables];
  }

  private field(table: Table, name: string): Values {
    let field = table.fields.get(name);
    if (!field) {
      field = this.flow.lazy((cell) => {
        const provided = this.provided(table, name);
        if (provided) this.flow.add(cell, provided);
        for (const site of table.writes.get(name) ?? []) this.flow.pour(this.assignments.valueAt(site), cell);
        this.assignments.wake(name);
        this.flow.each(table.parents, (parent) =>
          this.flow.pour(isTable(parent) ? this.field(parent, name) : this.unknown, cell),
        );
      });
      table.fields.set(name, field);
    }
    return field;
  }

  private beyond(value: Value): Values | undefined {
    return value === UNKNOWN ? this.unknown : undefined;
  }
}

type Part = 'items' | 'keys' | 'named' | 'metatables' | 'parents';
