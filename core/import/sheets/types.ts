import { Speller } from '../../check/spelling';
import { fail, quoted, type Where } from '../report';

export type Base = 'int' | 'float' | 'string' | 'bool' | 'json' | 'ref' | 'any';

export interface CellType {
  readonly base: Base;
  /** Whether a cell holds one value, a JSON array of them, or either. */
  readonly count: 'one' | 'array' | 'either';
  /** An empty cell leaves the field out, rather than giving it a default. */
  readonly isOptional: boolean;
  /** For a reference: the sheet, and perhaps a path. */
  readonly target?: string;
}

const BASES = new Map<string, Base>([
  ...(['int', 'float', 'string', 'bool', 'json', 'ref', 'any'] as const).map((base) => [base, base] as const),
  ['integer', 'int'],
  ['number', 'float'],
  ['boolean', 'bool'],
  ['reference', 'ref'],
]);
const IGNORE = 'ignore';
const SPELLER = new Speller([...BASES.keys(), 'array']);
const SPELLING = /^([?+*]?)(array\.)?([a-z]+)([?+*]?)(?::(.+))?$/i;

function parseType(text: string): CellType | undefined {
  if (text.toLowerCase() === 'array') return { base: 'json', count: 'array', isOptional: false };
  const [, before = '', array, word = '', after = '', target] = SPELLING.exec(text) ?? [];
  const base = BASES.get(word.toLowerCase());
  if (!base || (target && base !== 'ref') || (before && after)) return undefined;
  const wildcard = before + after;
  const count = array ? 'array' : wildcard === '+' || wildcard === '*' ? 'either' : 'one';
  const hasDefault = base !== 'ref' && (count === 'array' || ['int', 'float', 'string'].includes(base));
  return { base, count, isOptional: !hasDefault || wildcard === '?' || wildcard === '*', target: target?.trim() };
}

/** Nothing for what is to be left out. */
export function requireType(text: string, where: Where): CellType | undefined {
  if (text === '' || text.toLowerCase() === IGNORE) return undefined;
  const type = parseType(text);
  if (type) return type;
  const near = SPELLER.nearest(text);
  const advice = near ? `did you mean ${near}?` : 'the types are int, float, string, bool, json, array and ref:SHEET';
  fail(where, `${quoted(text)} is not a type; ${advice}`);
}

/** A slip in one type does not turn the row into data: it is then reported as a slip. */
export function areTypes(words: readonly string[]): boolean {
  const others = words.filter((word) => word.toLowerCase() !== IGNORE && !parseType(word));
  const strangers = others.filter((word) => !SPELLER.nearest(word));
  return others.length < words.length && strangers.length * 2 < words.length;
}
