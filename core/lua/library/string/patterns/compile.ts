import { remembering } from '../remember';
import { ANY_BYTE, bracketSet, type ByteSet, escapedSet, literalSet } from './sets';

type ItemKind =
  /** One byte of `set`. */
  | 'one'
  /** From `least` to `most` bytes of `set`, as many as will do. */
  | 'greedy'
  /** Bytes of `set`, as few as will do. */
  | 'lazy'
  /** An edge of a capture: the position goes into `slot`. */
  | 'mark'
  /** The same text as the capture that begins at `slot`. */
  | 'again'
  /** `%b`, with its two characters in `text`. */
  | 'balanced'
  /** `%f`: a step from outside `set` into it. */
  | 'frontier'
  /** `$` */
  | 'end'
  /** A mistake, told in `text`. Lua reports one only if a match gets that far. */
  | 'fault';

/** All kinds have all fields, so that the matcher sees one shape. */
export interface Item {
  readonly kind: ItemKind;
  readonly set: ByteSet;
  readonly least: number;
  readonly most: number;
  readonly slot: number;
  readonly text: string;
  /** How many marks there are up to here. */
  readonly marks: number;
  /** The bytes that the rest of the pattern can begin with, where that is known. */
  follow: ByteSet | undefined;
}

export type CaptureKind = 'text' | 'position' | 'unfinished';

export interface Pattern {
  readonly isAnchored: boolean;
  readonly items: readonly Item[];
  /** Capture n, from 0, has its edges in slots 2n and 2n + 1. */
  readonly captures: readonly CaptureKind[];
  /** The bytes that a match can begin with, where that is known. */
  readonly lead: ByteSet | undefined;
}

const MOST_CAPTURES = 32;
const UNLIMITED = 2 ** 30 - 1;
const REPETITIONS: Partial<Record<string, Partial<Item>>> = {
  '*': { kind: 'greedy', least: 0, most: UNLIMITED },
  '+': { kind: 'greedy', least: 1, most: UNLIMITED },
  '?': { kind: 'greedy', least: 0, most: 1 },
  '-': { kind: 'lazy', least: 0 },
};

class PatternReader {
  readonly items: Item[] = [];
  readonly captures: CaptureKind[] = [];
  private marks = 0;

  constructor(
    private readonly source: string,
    private at: number,
  ) {
    while (this.at < source.length) this.readItem();
  }

  private readItem(): void {
    const { source } = this;
    if (this.take('()')) this.openCapture('position');
    else if (this.take('(')) this.openCapture('unfinished');
    else if (this.take(')')) this.closeCapture();
    else if (this.at === source.length - 1 && this.take('$')) this.add({ kind: 'end' });
    else if (this.take('%b')) this.readBalanced();
    else if (this.take('%f')) this.readFrontier();
    else if (/^%\d/.test(source.slice(this.at, this.at + 2))) this.readBackReference();
    else {
      const set = this.readSet();
      const repetition = REPETITIONS[source.charAt(this.at)];
      if (repetition) this.at++;
      if (set) this.add({ set, ...repetition });
    }
  }

  private openCapture(kind: CaptureKind): void {
    if (this.captures.length === MOST_CAPTURES) this.fail('too many captures');
    else this.addMark(2 * (this.captures.push(kind) - 1));
  }

  private closeCapture(): void {
    const capture = this.captures.lastIndexOf('unfinished');
    if (capture < 0) return this.fail('invalid pattern capture');
    this.captures[capture] = 'text';
    this.addMark(2 * capture + 1);
  }

  private readBalanced(): void {
    const text = this.source.slice(this.at, (this.at += 2));
    if (text.length < 2) this.fail("malformed pattern (missing arguments to '%b')");
    else this.add({ kind: 'balanced', set: literalSet(text), text });
  }

  private readFrontier(): void {
    if (!this.take('[')) return this.fail("missing '[' after '%f' in pattern");
    const set = this.readBrackets();
    if (set) this.add({ kind: 'frontier', set, least: 0 });
  }

  private readBackReference(): void {
    const number = Number(this.source[this.at + 1]);
    const kind = this.captures[number - 1] as CaptureKind | undefined;
    this.at += 2;
    if (kind === 'text') this.add({ kind: 'again', slot: 2 * (number - 1) });
    // A position has no text, so nothing is the same as it.
    else if (kind === 'position') this.add({ set: bracketSet('') });
    else this.fail(`invalid capture index %${number}`);
  }

  private readSet(): ByteSet | undefined {
    if (this.take('[')) return this.readBrackets();
    if (this.take('.')) return ANY_BYTE;
    if (!this.take('%')) return literalSet(this.source[this.at++]);
    if (this.at < this.source.length) return escapedSet(this.source[this.at++]);
    this.fail("malformed pattern (ends with '%')");
    return undefined;
  }

  private readBrackets(): ByteSet | undefined {
    const { source, at: start } = this;
    this.take('^');
    // The first member may be `]` itself.
    for (const first = this.at; this.at < source.length; this.at += source[this.at] === '%' ? 2 : 1) {
      if (this.at > first && this.take(']')) return bracketSet(source.slice(start, this.at - 1));
    }
    this.fail("malformed pattern (missing ']')");
    return undefined;
  }

  private take(text: string): boolean {
    const isNext = this.source.startsWith(text, this.at);
    if (isNext) this.at += text.length;
    return isNext;
  }

  private addMark(slot: number): void {
    this.marks++;
    this.add({ kind: 'mark', slot });
  }

  private fail(text: string): void {
    this.add({ kind: 'fault', text });
    this.at = this.source.length;
  }

  private add({ kind = 'one', set = ANY_BYTE, least = 1, most = 1, slot = 0, text = '' }: Partial<Item>): void {
    this.items.push({ kind, set, least, most, slot, text, marks: this.marks, follow: undefined });
  }
}

function compile(source: string): Pattern {
  const isAnchored = source.startsWith('^');
  const { items, captures } = new PatternReader(source, Number(isAnchored));
  let lead: ByteSet | undefined;
  for (const item of items.toReversed()) {
    item.follow = lead;
    const takesByte = item.kind === 'one' || item.kind === 'balanced' || (item.kind === 'greedy' && item.least > 0);
    if (item.kind !== 'mark') lead = takesByte ? item.set : undefined;
  }
  return { isAnchored, items, captures, lead };
}

export const compilePattern = remembering(compile);
