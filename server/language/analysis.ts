import type { Position, Range } from 'vscode-languageserver';
import type { Program } from '../../core/cart/cart';
import type { Source, Span } from '../../core/cart/source';
import type { Console } from '../../core/consoles/console';
import { resolve, type Scopes } from '../../core/lua/analysis/scopes';
import { parse, type Parsed } from '../../core/lua/syntax/parser';

/** One version of a cart's code, includes and all. It never changes, and each part is worked out on first use. */
export class Analysis {
  private parsed: Parsed | undefined;
  private resolved: Scopes | undefined;

  private readonly modules = new Map<string, Analysis>();

  /** Code that no cart includes has no `program`. For a module, `source` is the module's own. */
  constructor(
    readonly console: Console,
    readonly source: Source,
    readonly program?: Program,
  ) {}

  get syntax(): Parsed {
    return (this.parsed ??= parse(this.source.text, this.console.dialect));
  }

  get scopes(): Scopes {
    return (this.resolved ??= resolve(this.syntax.chunk));
  }

  /** The analysis that holds a file of the program: this one, unless the file is a module. */
  of(path: string): Analysis {
    const module = this.program?.modules?.find(({ files }) => files[0].path === path);
    if (!module) return this;
    const analysis = this.modules.get(path) ?? new Analysis(this.console, module, this.program);
    this.modules.set(path, analysis);
    return analysis;
  }

  /** Whether this file, or one in this folder, was read, or looked for, to make the analysis. */
  involves(path: string): boolean {
    if (!this.program) return this.source.files.some((file) => file.path === path);
    const paths = [this.program.cart.file.path, ...this.program.includes.map(({ target }) => target)];
    return paths.some((used) => used === path || used.startsWith(`${path}/`));
  }

  /** The offset in `source.text` of a position in a file, unless that is outside the code that we read. */
  offsetAt(path: string, { line, character }: Position): number | undefined {
    if (this.program?.cart.foreignLanguage) return undefined;
    const file = this.source.files.find((candidate) => candidate.path === path);
    return file && this.source.offsetOf(path, file.offsetAt(line + 1, character + 1));
  }

  /** Where a span of `source.text` lies in the file that a person edits. */
  locate(span: Span): { path: string; range: Range } {
    const { file, start, end } = this.source.origin(span);
    const positionAt = (offset: number): Position => {
      const { line, column } = file.placeAt(offset);
      return { line: line - 1, character: column - 1 };
    };
    return { path: file.path, range: { start: positionAt(start), end: positionAt(end) } };
  }
}

/** Where a request points. */
export interface Cursor {
  readonly analysis: Analysis;
  readonly path: string;
  readonly position: Position;
  /** In `analysis.source.text`. */
  readonly offset: number;
}
