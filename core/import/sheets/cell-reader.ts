import { fromJson, type Scalar, type Value, type Vet } from '../data';
import { fail, quoted, type Where } from '../report';
import type { NumberReader } from './numbers';
import type { References } from './references';
import type { Cell } from './sheet';
import type { Base, CellType } from './types';

/** A spreadsheet writes these in the language that it is set to. */
const TRUE = /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|истина)$/i;
const FALSE = /^(false|falsch|faux|falso|onwaar|fałsz|ложь)$/i;

const EXPECTED: Partial<Record<Base, string>> = {
  int: 'a whole number',
  float: 'a number',
  string: 'text',
  bool: 'TRUE or FALSE',
  ref: 'a key',
};

export function parseBoolean(text: string): boolean | undefined {
  return TRUE.test(text.trim()) ? true : FALSE.test(text.trim()) ? false : undefined;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Turns the cells of one sheet into values of their types. */
export class CellReader {
  constructor(
    readonly numbers: NumberReader,
    private readonly references: References,
    readonly vet: Vet,
  ) {}

  /** Nothing for a field that is left out. */
  read(cell: Cell | undefined, type: CellType, where: Where): Value | undefined {
    const { base, count, isOptional } = type;
    if (!cell) return isOptional ? undefined : count === 'array' ? [] : base === 'string' ? '' : 0;
    if (cell.kind === 'fault') fail(where, cell.text);
    if (count !== 'one') {
      const json = parseJson(cell.text);
      if (Array.isArray(json)) return json.map((item) => this.item(item, type, where));
      if (count === 'array') fail(where, `${quoted(cell.text)} is not a JSON array, such as [1, 2] or ["a", "b"]`);
    }
    if (base === 'ref') return this.references.resolve(type.target, cell.text.trim(), where);
    if (base === 'json') {
      const json = parseBoolean(cell.text) ?? parseJson(cell.text);
      if (json === undefined) fail(where, `${quoted(cell.text)} is not JSON`);
      return fromJson(json, where, this.vet) ?? undefined;
    }
    const value = this.scalar(cell, base, where);
    if (value === undefined || (base === 'int' && !Number.isInteger(value))) {
      fail(where, `${cell.kind === 'date' ? 'the date ' : ''}${quoted(cell.text)} is not ${EXPECTED[base]}`);
    }
    this.vet(value, where);
    return value;
  }

  private scalar(cell: Cell, base: Base, where: Where): Scalar | undefined {
    switch (base) {
      case 'string':
        return cell.text;
      case 'bool':
        return parseBoolean(cell.text) ?? (/^[01]$/.test(cell.text) ? cell.text === '1' : undefined);
      case 'any':
        return this.numbers.isNumber(cell) ? this.numbers.read(cell, where) : (parseBoolean(cell.text) ?? cell.text);
      default:
        return this.numbers.read(cell, where);
    }
  }

  private item(json: unknown, { base, target }: CellType, where: Where): Value {
    const value = fromJson(json, where, base === 'ref' ? () => undefined : this.vet, 1);
    const fits: Partial<Record<Base, boolean>> = {
      int: Number.isInteger(value),
      float: typeof value === 'number',
      string: typeof value === 'string',
      bool: typeof value === 'boolean',
      ref: typeof value === 'string' || typeof value === 'number',
    };
    if (fits[base] === false) fail(where, `${JSON.stringify(json).slice(0, 40)} in the array is not ${EXPECTED[base]}`);
    return base === 'ref' ? this.references.resolve(target, String(json), where) : value;
  }
}
