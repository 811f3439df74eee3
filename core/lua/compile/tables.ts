import { SIZES } from '../runtime/census';
import type { TableConstructor, TableField } from '../syntax/ast';
import type { Builder } from './builder';
import { lowerExpression, lowerSteady, lowerValues, spread } from './expressions';
import { type Operand, quote } from './operand';

/** How many registers a list's values may fill before they are added to its array. */
const BATCH_REGISTERS = 24;
/** How many values one JS call adds. */
const BATCH_VALUES = 4000;

/** A JS array that is built a batch of values at a time. */
class ArrayBuilder {
  private readonly register: string;
  private isStarted = false;

  constructor(
    private readonly b: Builder,
    private batch: Operand[] = [],
  ) {
    this.register = b.push();
  }

  get isFull(): boolean {
    return this.batch.length >= BATCH_VALUES;
  }

  add(...values: Operand[]): void {
    this.batch.push(...values);
  }

  flush(): void {
    if (this.isStarted && this.batch.length === 0) return;
    const values = spread({ fixed: this.batch });
    this.b.emit(this.isStarted ? `${this.register}.push(${values});` : `${this.register}=[${values}];`);
    this.isStarted = true;
    this.batch = [];
  }

  finish(rest?: string): string {
    const values = spread({ fixed: this.batch, rest });
    if (!this.isStarted) return `[${values}]`;
    return values === '' ? this.register : `${this.register}.concat([${values}])`;
  }
}

function nameOf(field: TableField): string | undefined {
  if (field.kind === 'named') return field.key.name;
  return field.kind === 'keyed' && field.key.kind === 'string' ? field.key.value : undefined;
}

export function lowerTable(b: Builder, node: TableConstructor): Operand {
  const base = b.top;
  const has = (test: (field: TableField) => boolean): boolean => node.fields.some(test);
  const fields = has((field) => nameOf(field) !== undefined) ? b.place({ code: 'new Fields()' }).code : 'undefined';
  const items = has(({ kind }) => kind === 'item') ? new ArrayBuilder(b, [{ code: 'undefined' }]) : undefined;
  const pairs = has((field) => field.kind === 'keyed' && nameOf(field) === undefined) ? new ArrayBuilder(b) : undefined;
  const batchBase = b.top;
  let rest: string | undefined;

  b.charge(items ? 2 : 1);
  b.chargeMemory(SIZES.table + SIZES.item * node.fields.length);
  for (const field of node.fields) {
    const name = nameOf(field);
    if (name !== undefined) {
      b.charge();
      b.scoped(() => b.emit(`${fields}[${quote(name)}]=${lowerExpression(b, field.value).code};`));
    } else if (field.kind === 'keyed') pairs?.add(lowerSteady(b, field.key), lowerSteady(b, field.value));
    else if (field !== node.fields.at(-1)) items?.add(lowerSteady(b, field.value));
    else {
      const last = lowerValues(b, [field.value]);
      items?.add(...last.fixed);
      rest = last.rest;
      break;
    }
    if (b.top - batchBase >= BATCH_REGISTERS || items?.isFull || pairs?.isFull) {
      items?.flush();
      pairs?.flush();
      b.top = batchBase;
    }
  }

  const parts = `${fields},${items?.finish(rest) ?? 'undefined'}`;
  const numbered = (table: string): Operand => ({
    code: b.chunk.isDebug ? `vm.number(${table})` : table,
    type: 'table',
  });
  if (!pairs) return b.place(numbered(`new Table(${parts})`), base);
  b.site({ offset: node.start }, (reach) => `${reach};v=ops.tableWith(${parts},${pairs.finish()});`);
  return b.place(numbered('v'), base);
}
