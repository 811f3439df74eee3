import type { Place, Problem, Severity } from './problem';

/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The decoded text of one file, line ends as they were saved. */
export class SourceFile {
  private starts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  placeAt(offset: number): Place {
    const starts = this.lineStarts();
    const index = lastAtMost(starts.length, (i) => starts[i], offset);
    return { file: this.path, line: index + 1, column: offset - starts[index] + 1 };
  }

  offsetAt(line: number, column = 1): number {
    const starts = this.lineStarts();
    if (line > starts.length) return this.text.length;
    const lineEnd = line < starts.length ? starts[line] - 1 : this.text.length;
    return Math.min(starts[Math.max(line, 1) - 1] + column - 1, lineEnd);
  }

  problem(span: Span, severity: Severity, code: string, message: string): Problem {
    const end = this.placeAt(span.end);
    return { ...this.placeAt(span.start), endLine: end.line, endColumn: end.column, severity, code, message };
  }

  private lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(this.text);) starts.push(lineEnd.lastIndex);
    return (this.starts = starts);
  }
}

/** A stretch of a file, followed in the joined text by `suffix` (such as the line end that an included file lacks). */
export interface Piece extends Span {
  readonly file: SourceFile;
  readonly suffix?: string;
}

/** Code as the compiler sees it: pieces of files joined into one text, with the way back to each file. */
export class Source {
  readonly text: string;
  private readonly starts: number[] = [];

  /** There must be at least one piece, which may be empty. */
  constructor(readonly pieces: readonly Piece[]) {
    let text = '';
    for (const piece of pieces) {
      this.starts.push(text.length);
      text += piece.file.text.slice(piece.start, piece.end) + (piece.suffix ?? '');
    }
    this.text = text;
  }

  static of(file: SourceFile): Source {
    return new Source([{ file, start: 0, end: file.text.length }]);
  }

  /** Every file that has a piece here, once each. */
  get files(): SourceFile[] {
    return [...new Map(this.pieces.map(({ file }) => [file.path, file])).values()];
  }

  fileNamed(path: string): SourceFile | undefined {
    return this.pieces.find(({ file }) => file.path === path)?.file;
  }

  /** Where a span of the joined text lies in its file. A span that leaves its piece is cut at the piece's end. */
  origin(span: Span): Piece {
    const index = lastAtMost(this.starts.length, (i) => this.starts[i], span.start);
    const { file, start, end } = this.pieces[index];
    const shift = start - this.starts[index];
    return { file, start: Math.min(span.start + shift, end), end: Math.min(span.end + shift, end) };
  }

  placeAt(offset: number): Place {
    const { file, start } = this.origin({ start: offset, end: offset });
    return file.placeAt(start);
  }

  /** The offset in the joined text of an offset in a file, unless that part of the file is not code. */
  offsetOf(path: string, fileOffset: number): number | undefined {
    const index = this.pieces.findIndex(
      ({ file, start, end }) => file.path === path && start <= fileOffset && fileOffset <= end,
    );
    return index < 0 ? undefined : this.starts[index] + fileOffset - this.pieces[index].start;
  }

  problem(span: Span, severity: Severity, code: string, message: string): Problem {
    const origin = this.origin(span);
    return origin.file.problem(origin, severity, code, message);
  }
}

function lastAtMost(count: number, valueAt: (index: number) => number, limit: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
