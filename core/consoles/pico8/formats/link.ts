import type { Cart, Include, Program, Section } from '../../../cart/cart';
import type { FileReader } from '../../../cart/files';
import {
  limitSize,
  MAX_CART_SIZE,
  MAX_CODE_LENGTH,
  MAX_INCLUDE_DEPTH,
  megabytes,
  TOO_MUCH_CODE,
} from '../../../cart/limits';
import { nameOf, resolveBeside } from '../../../cart/paths';
import { type Problem, UnreadableFile } from '../../../cart/problem';
import { type Piece, Source, SourceFile, type Span } from '../../../cart/source';
import { decodeText, lineEndOf } from '../../../cart/text';
import { findForeignCharacters } from '../charset';
import { type Directive, findDirectives } from './directives';
import { PNG_FORMAT } from './png-format';
import { ROM_FORMAT } from './rom-format';
import { bodyOf, findSections, hasHeader, tabsOf } from './sections';

/** Joins a cart's code with the files that it includes. The joined text ends with a line end unless it is empty. */
export function linkCart(cart: Cart, read: FileReader): Program {
  const { file } = cart;
  const linker = new Linker(read);
  const self = { path: resolveBeside(file.path, nameOf(file.path)), tab: undefined };
  for (const span of codeSpans(cart.sections)) linker.add(file, span, [self]);
  // Megabytes of code that cannot run are not worth reading.
  const pieces = linker.isFull ? linker.pieces.filter((piece) => piece.file === file) : linker.pieces;
  const source = new Source(pieces.length > 0 ? pieces : [{ file, start: 0, end: 0 }]);
  const problems = [...cart.problems, ...linker.problems, ...foreignCharacterProblems(source)];
  return { cart, source, includes: linker.includes, problems };
}

/** A file, or one tab of it, that is being included. */
interface Link {
  readonly path: string;
  readonly tab: number | undefined;
}

class Linker {
  readonly pieces: Piece[] = [];
  readonly includes: Include[] = [];
  readonly problems: Problem[] = [];
  private readonly followed = new Set<string>();
  /** What the limits leave of the files that are read, and of the code that is taken from them. */
  private fileRoom = MAX_CART_SIZE;
  private codeRoom = MAX_CODE_LENGTH;

  constructor(private readonly read: FileReader) {}

  get isFull(): boolean {
    return this.fileRoom < 0 || this.codeRoom < 0;
  }

  /** `chain` leads from the cart to `file`. */
  add(file: SourceFile, span: Span, chain: readonly Link[]): void {
    let start = span.start;
    for (const directive of findDirectives(file.text, span)) {
      this.addLines(file, { start, end: directive.line.start });
      this.include(file, directive, chain);
      start = directive.line.next;
    }
    this.addLines(file, { start, end: span.end });
  }

  private addLines(file: SourceFile, { start, end }: Span): void {
    if (start === end && this.pieces.length > 0) return;
    const lineEnd = /\r\n?$|\n$/.exec(file.text.slice(Math.max(start, end - 2), end))?.[0];
    if (lineEnd === undefined) this.pieces.push({ file, start, end, suffix: start < end ? lineEndOf(file.text) : '' });
    // The last line end becomes the suffix, so that no place in the code maps to the heading that follows.
    else if (end < file.text.length) this.pieces.push({ file, start, end: end - lineEnd.length, suffix: lineEnd });
    else this.pieces.push({ file, start, end });
  }

  private include(from: SourceFile, { argument, name, tab }: Directive, chain: readonly Link[]): void {
    const fail = (code: string, message: string): void => {
      this.problems.push(from.problem(argument, 'error', code, message));
    };
    // The include that went over has been reported.
    if (this.isFull) return;
    const { path, file } = this.open(from, name);
    this.includes.push({ ...argument, file: from, target: path });
    if (typeof file === 'string') return fail('missing-include', `cannot include ${name}: ${file}`);
    const refuse = (cause: string): void => fail('include-limit', `cannot include ${name}: ${cause}`);
    this.fileRoom -= file.text.length;
    if (this.fileRoom < 0) return refuse(`the included files come to more than ${megabytes(MAX_CART_SIZE)}`);
    if (chain.length > MAX_INCLUDE_DEPTH) return refuse(`includes are nested more than ${MAX_INCLUDE_DEPTH} deep`);

    if (chain.some((link) => link.path === path && (tab === undefined || link.tab === tab))) {
      const circle = [...chain, { path }].map((link) => nameOf(link.path)).join(' includes ');
      return fail('circular-include', `circular include: ${circle}`);
    }
    if (chain.length > 1) {
      fail(
        'nested-include',
        `PICO-8 does not follow #include in an included file; move it to ${nameOf(chain[0].path)}`,
      );
      // It is followed all the same, for the editor's sake, but only once: repeats could multiply without bound.
      if (this.followed.has(`${path}:${tab}`)) return;
    }
    this.followed.add(`${path}:${tab}`);

    const isCart = hasHeader(file.text) || /\.p8$/i.test(path);
    const code = isCart ? codeSpans(findSections(file.text)) : [{ start: 0, end: file.text.length }];
    const tabs = code.flatMap((span) => tabsOf(file.text, span));
    if (tab !== undefined && tab >= tabs.length) {
      return fail(
        'missing-tab',
        `cannot include tab ${tab} of ${name}: its last tab is ${Math.max(tabs.length - 1, 0)}`,
      );
    }
    const taken = tab === undefined ? code : [tabs[tab]];
    for (const { start, end } of taken) this.codeRoom -= end - start;
    if (this.codeRoom < 0) return refuse(TOO_MUCH_CODE);
    for (const span of taken) this.add(file, span, [...chain, { path, tab }]);
  }

  /** The file, or why it cannot be had. Carts made where file names have no case may write them in capitals. */
  private open(from: SourceFile, name: string): { path: string; file: SourceFile | string } {
    const asWritten = resolveBeside(from.path, name);
    try {
      for (const path of new Set([asWritten, resolveBeside(from.path, name.toLowerCase())])) {
        const bytes = this.read(path);
        if (bytes) return { path, file: new SourceFile(path, includedText(bytes, path)) };
      }
      return { path: asWritten, file: 'no such file' };
    } catch (error) {
      if (error instanceof UnreadableFile) return { path: asWritten, file: error.reason };
      throw error;
    }
  }
}

function codeSpans(sections: readonly Section[]): Span[] {
  return sections.filter(({ kind }) => kind === 'code').map(bodyOf);
}

function includedText(bytes: Uint8Array, path: string): string {
  limitSize(path, bytes);
  const binary = [PNG_FORMAT, ROM_FORMAT].find(({ extension }) => path.toLowerCase().endsWith(extension));
  const text = binary ? binary.toText(bytes, path) : decodeText(bytes);
  if (!binary && text.includes('\0')) throw new UnreadableFile(path, 'it is not text');
  return text;
}

/** One a line is enough. */
function foreignCharacterProblems(source: Source): Problem[] {
  const problems: Problem[] = [];
  for (const span of findForeignCharacters(source.text)) {
    const message = `PICO-8 has no "${source.text.slice(span.start, span.end)}"; it stores other glyphs in its place`;
    const problem = source.problem(span, 'info', 'foreign-character', message);
    const last = problems.at(-1);
    if (last?.line !== problem.line || last.file !== problem.file) problems.push(problem);
  }
  return problems;
}
