import type { Position, Range } from 'vscode-languageserver';
import type { Program } from '../../core/cart/cart';
import type { Source, Span } from '../../core/cart/source';
import type { Chunk, Code } from '../../core/code/code';
import type { Console } from '../../core/consoles/console';
import { rangeIn } from './ranges';

/** One version of a cart, seen from one of its chunks: its own code with the includes, or a module. */
export class Analysis {
  readonly console: Console;
  /** Missing for code that no cart includes. */
  readonly program: Program | undefined;
  private readonly modules = new Map<Chunk, Analysis>();

  constructor(
    readonly code: Code,
    readonly chunk = code.chunks[0],
    /** Present if the code is a game's with one of its test files after it. */
    readonly testing?: { readonly game: Analysis; readonly path: string },
  ) {
    this.console = code.console;
    this.program = code.program;
  }

  get source(): Source {
    return this.chunk.source;
  }

  /** The analysis that holds a file of the program: this one, unless the file is a module. */
  of(path: string): Analysis {
    const module = this.code.chunks.slice(1).find(({ source }) => source.files[0].path === path);
    if (!module) return this;
    const analysis = this.modules.get(module) ?? new Analysis(this.code, module);
    this.modules.set(module, analysis);
    return analysis;
  }

  /** Whether this file, or one in this folder, was read, or looked for, to make the analysis. */
  involves(path: string): boolean {
    if (!this.program) return this.source.fileNamed(path) !== undefined;
    const paths = [this.program.cart.file.path, ...this.program.includes.map(({ target }) => target)];
    return paths.some((used) => used === path || used.startsWith(`${path}/`));
  }

  /** The offset in `source.text` of a position in a file, unless that is outside the code. */
  offsetAt(path: string, { line, character }: Position): number | undefined {
    const file = this.source.fileNamed(path);
    return file && this.source.offsetOf(path, file.offsetAt(line + 1, character + 1));
  }

  /** Where a span of a chunk's text lies in the file that a person edits. */
  locate(span: Span, source = this.source): { path: string; range: Range } {
    const origin = source.origin(span);
    return { path: origin.file.path, range: rangeIn(origin.file, origin) };
  }
}

/** A file of an analysis, for requests about a whole document. */
export interface Document {
  readonly analysis: Analysis;
  readonly path: string;
}

/** Where a request points. */
export interface Cursor extends Document {
  readonly position: Position;
  /** In `analysis.source.text`. */
  readonly offset: number;
}
