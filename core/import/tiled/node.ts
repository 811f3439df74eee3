import { fail, quoted, type Where } from '../report';

export type Json = Readonly<Record<string, unknown>>;

export function isJson(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A part of a Tiled file, in the shape of its JSON form, whose fields are checked as they are read. */
export class TiledNode {
  readonly where: Where;

  /** What comes from XML has a `line`, and numbers as text. */
  constructor(
    readonly json: Json,
    outer: Where,
  ) {
    this.where = typeof json.line === 'number' ? { ...outer, line: json.line } : outer;
  }

  called(part: string): TiledNode {
    return new TiledNode(this.json, { ...this.where, part });
  }

  has(key: string): boolean {
    return this.json[key] !== undefined && this.json[key] !== null;
  }

  text(key: string): string {
    const value = this.json[key] ?? '';
    return typeof value === 'string' || typeof value === 'number' ? String(value) : this.wrong(key, 'text');
  }

  number(key: string, fallback?: number): number {
    const value = this.json[key] ?? fallback;
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    return typeof number === 'number' && Number.isFinite(number) ? number : this.wrong(key, 'a number');
  }

  whole(key: string, least = -Infinity, fallback?: number): number {
    const number = this.number(key, fallback);
    const expected = least > -Infinity ? `a whole number from ${least}` : 'a whole number';
    return Number.isSafeInteger(number) && number >= least ? number : this.wrong(key, expected);
  }

  flag(key: string, fallback = false): boolean {
    if (!this.has(key)) return fallback;
    const value = this.json[key];
    return typeof value === 'object' ? this.wrong(key, 'true or false') : /^(1|true)$/.test(String(value));
  }

  child(key: string): TiledNode | undefined {
    const value = this.json[key];
    return isJson(value) ? new TiledNode(value, this.where) : this.has(key) ? this.wrong(key, 'an object') : undefined;
  }

  list(key: string): TiledNode[] {
    const value = this.json[key] ?? [];
    if (!Array.isArray(value) || !value.every(isJson)) return this.wrong(key, 'a list of objects');
    return value.map((item) => new TiledNode(item, this.where));
  }

  private wrong(key: string, expected: string): never {
    fail(this.where, this.has(key) ? `${quoted(key)} is not ${expected}` : `${quoted(key)} is missing`);
  }
}
