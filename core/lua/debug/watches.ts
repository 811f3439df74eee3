import type { Watchable } from '../../machine/debuggee';
import { reachable } from '../../machine/history/snapshot';
import { LuaTable } from '../runtime/table';
import { type Value, WholeFloat } from '../runtime/values';
import type { Binding } from './bindings';
import type { LuaProcess } from './process';

/** Equal floats may be different boxes. */
const comparable = (value: Value): unknown => (value instanceof WholeFloat ? value.value : value);

/** Variables that are being watched. A replay makes a table anew, so each is known by its serial number. */
export class Watches {
  private readonly tables = new Map<number, LuaTable | undefined>();

  constructor(private readonly process: LuaProcess) {}

  onField(table: LuaTable, key: Value, label: string): Watchable {
    const { vm } = this.process;
    const { serial } = table;
    if (table === vm.globals) return { label, read: () => comparable(vm.globals.get(key)) };
    if (serial === 0) return { label, read: () => comparable(table.get(key)) };
    this.tables.set(serial, table);
    return { label, read: () => comparable(this.tables.get(serial)?.get(key)) };
  }

  /** Only a local that closures share outlives the statement that is running. */
  onLocal({ box }: Binding, label: string): Watchable | undefined {
    return box && { label, read: () => comparable(box.value) };
  }

  tableMade(table: LuaTable): void {
    if (this.tables.size > 0 && this.tables.has(table.serial)) this.tables.set(table.serial, table);
  }

  restored(): void {
    if (this.tables.size === 0) return;
    for (const serial of this.tables.keys()) this.tables.set(serial, undefined);
    for (const table of reachable(this.process, LuaTable)) this.tableMade(table);
  }
}
