import { UnreadableFile } from '../cart/problem';
import type { ReadingOptions } from './options';

/** A place in a source, for a message. In a workbook, `line` is the row. */
export interface Where {
  readonly file: string;
  readonly line?: number;
  /** `cell B4 (hp)`, `layer "ground"`. */
  readonly part?: string;
}

const withPart = ({ part }: Where, reason: string): string => (part ? `${part}: ${reason}` : reason);

export function fail(where: Where, reason: string): never {
  throw new UnreadableFile(where.file, withPart(where, reason), where.line);
}

/** The source can be read in more than one way, and `option` would settle it. */
export class Ambiguity extends UnreadableFile {
  constructor(
    where: Where,
    readonly doubt: string,
    readonly option: keyof ReadingOptions,
    advice: string,
  ) {
    super(where.file, withPart(where, `${doubt}; ${advice}`), where.line);
  }
}

/** A user's text within a message: on one line, and short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export interface Remark {
  readonly file: string;
  readonly line?: number;
  readonly message: string;
}

/** What a person should know of an import that can be made. */
export class Report {
  /** What is written, and at what cost. */
  readonly notes: string[] = [];
  /** Work that would be lost. The import is made only if the person agrees. */
  readonly risks: Remark[] = [];
  private readonly byKind = new Map<string, { first: Remark; count: number }>();

  get warnings(): Remark[] {
    return Array.from(this.byKind.values(), ({ first, count }) =>
      count > 1 ? { ...first, message: `${first.message} (and ${count - 1} more like it)` } : first,
    );
  }

  /** Of warnings of the same `kind`, the first is told and the rest are counted. */
  warn(where: Where, reason: string, kind = `${where.file}:${withPart(where, reason)}`): void {
    const known = this.byKind.get(kind);
    if (known) known.count++;
    else this.byKind.set(kind, { first: remarkOn(where, reason), count: 1 });
  }

  risk(where: Where, reason: string): void {
    this.risks.push(remarkOn(where, reason));
  }
}

function remarkOn(where: Where, reason: string): Remark {
  return { file: where.file, line: where.line, message: withPart(where, reason) };
}
