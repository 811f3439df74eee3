import type { Program } from '../cart/cart';
import type { FileReader } from '../cart/files';
import { CartError, type Place, UnreadableFile } from '../cart/problem';
import { Source, SourceFile } from '../cart/source';
import { decodeText } from '../cart/text';
import type { Code } from '../code/code';
import { codeOf } from '../code/code-of';
import type { OpenCart } from '../consoles/registry';
import { MENTIONS_TEST, testFileOf } from './names';

export interface CartTest {
  readonly name: string;
  readonly place: Place;
  readonly endLine: number;
  /** Missing for a test in the cart's own code. */
  readonly file?: SourceFile;
}

/** Enough to find a test again. */
export interface TestName {
  readonly name: string;
  /** The file that it is written in. Left out, the cart and the test files named after its files are searched. */
  readonly file?: string;
}

/** A cart and its tests. */
export interface Suite extends OpenCart {
  readonly tests: readonly CartTest[];
  /** What may keep a test from being found or run. */
  readonly faults: readonly CartError[];
}

/** Throws `UnreadableFile` for a test file that cannot be read. */
export function readSuite(cart: OpenCart, testFiles: readonly string[], read: FileReader): Suite {
  const { console, program } = cart;
  const tests: CartTest[] = [];
  const faults: CartError[] = [];
  const search = (part: Program, file?: SourceFile): void => {
    const code = codeOf(console, part);
    const found = testsIn(code, file);
    // Where there is a test, running it reports a syntax error.
    if (found.length === 0) faults.push(...syntaxErrorsOf(code));
    for (const test of found) {
      const last = found.findLast(({ name }) => name === test.name) ?? test;
      if (last === test) tests.push(test);
      else faults.push(new CartError(test.place, `${test.name} never runs: line ${last.place.line} defines it again`));
    }
  };

  if ([program.source, ...(program.modules ?? [])].some(({ text }) => MENTIONS_TEST.test(text))) search(program);
  for (const path of testFiles.filter((each) => !isPartOf(program, each))) {
    const bytes = read(path);
    if (!bytes) throw new UnreadableFile(path, 'no such file');
    const file = new SourceFile(path, decodeText(bytes));
    search({ ...program, source: Source.of(file), modules: [] }, file);
  }
  return { ...cart, tests, faults };
}

/** Throws `UnreadableFile` or `CartError` if there is no such test. */
export function findTest(cart: OpenCart, { name, file }: TestName, read: FileReader): CartTest {
  const { program } = cart;
  const named = filesOf(program).map((path) => testFileOf(path, program.cart.language));
  const { tests, faults } = readSuite(cart, file === undefined ? named.filter((path) => read(path)) : [file], read);
  const test = tests.find((each) => each.name === name && (file === undefined || each.place.file === file));
  if (test) return test;
  throw faults.at(0) ?? new UnreadableFile(file ?? program.cart.file.path, `there is no test named ${name}`);
}

/** The cart's own path, and those that it includes. */
export function filesOf({ cart, includes }: Program): string[] {
  return [...new Set([cart.file.path, ...includes.map(({ target }) => target)])];
}

function isPartOf(program: Program, path: string): boolean {
  return filesOf(program).includes(path);
}

/** A function with parameters is taken for part of the game, as `test_collision(a, b)` is. */
function testsIn({ chunks }: Code, file: SourceFile | undefined): CartTest[] {
  return chunks.flatMap((chunk) =>
    chunk
      .outline()
      .filter(({ kind, name, detail }) => kind === 'function' && /^test_[^.:[\s]+$/.test(name) && detail === '()')
      .map(({ name, start, end }) => ({
        name,
        place: chunk.source.placeAt(start),
        endLine: chunk.source.placeAt(end - 1).line,
        file,
      })),
  );
}

function syntaxErrorsOf(code: Code): CartError[] {
  return code
    .check([])
    .flatMap(({ source, errors }) =>
      errors.slice(0, 1).map(({ start, message }) => new CartError(source.placeAt(start), message)),
    );
}
