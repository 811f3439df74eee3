import type { Position } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Likelihood } from '../../core/cart/cart';
import { UnreadableFile } from '../../core/cart/problem';
import { SourceFile } from '../../core/cart/source';
import { codeInLanguage, codeOf } from '../../core/code/code-of';
import { cartOfTestFile } from '../../core/testing/discovery';
import { isTestFile } from '../../core/testing/names';
import { IncludeIndex } from '../../core/workspace/include-index';
import { likelihoodIn, loadCart, mayInclude, type ProjectFiles } from '../../core/workspace/project-files';
import { Analysis, type Cursor } from './analysis';
import { fileUriOf, pathOf } from './paths';
import type { Storage } from './storage';
import { analyseTestFile } from './test-analyses';

/** What the server makes of a document: nothing at all if it has nothing to do with carts. */
export type Reading = Analysis | UnreadableFile | undefined;

interface Slot {
  readonly pending: Promise<Reading>;
  done?: Reading;
}

/** A search for the carts that include a file. */
interface Search {
  readonly found: Promise<string[]>;
  /** Settles, with no carts, only if the search turns out to be a long one. */
  readonly givenUp: Promise<string[]>;
}

/** The open documents and the carts that they belong to, each analysed once a version. */
export class Workspace {
  readonly files: ProjectFiles;
  private readonly documents = new Map<string, TextDocument>();
  private readonly carts = new Map<string, Slot>();
  private readonly loose = new Map<string, Reading>();
  private readonly includers = new Map<string, Search>();
  private readonly likelihoods = new Map<string, Promise<Likelihood>>();
  private readonly index: IncludeIndex;

  constructor(storage: Storage) {
    this.files = {
      ...storage,
      openText: (path) => this.documents.get(path)?.getText(),
      openPaths: () => this.openPaths,
    };
    this.index = new IncludeIndex(this.files);
  }

  get openPaths(): string[] {
    return [...this.documents.keys()];
  }

  /** As the editor spells it, if the file is open. */
  uriOf(path: string): string {
    return this.documents.get(path)?.uri ?? fileUriOf(path).toString();
  }

  /** The names in a stored folder, whose path ends in `/`. */
  list(folder: string): Promise<string[]> {
    return this.files.list(folder);
  }

  /** A document was opened or edited. */
  update(document: TextDocument): void {
    const path = pathOf(document.uri);
    this.documents.set(path, document);
    this.forget(path);
  }

  close(uri: string): void {
    this.documents.delete(pathOf(uri));
    this.storageChanged();
  }

  /** A file or a folder was made, changed or removed outside the editor. */
  fileChanged(uri: string): void {
    const path = pathOf(uri);
    if (mayInclude(path) || [...this.carts.values()].some(({ done }) => mayInvolve(done, path))) {
      this.storageChanged();
    }
  }

  storageChanged(): void {
    this.carts.clear();
    this.loose.clear();
    this.includers.clear();
    this.likelihoods.clear();
  }

  /** `inHaste` takes a file by itself rather than wait for a long search for its cart: never for an edit. */
  async read(path: string, inHaste = false): Promise<Reading> {
    const asTests = isTestFile(path) && (await this.testFile(path, inHaste));
    if (asTests) return asTests;
    const likelihood = await this.likelihoodOf(path);
    if (likelihood === 'cart') return this.cart(path);
    // Open carts come first: an unsaved line may be what includes the file.
    return (
      (await this.including(path, await this.othersOpen(path, 'cart'))) ??
      (await this.including(path, await this.includersOf(path, inHaste))) ??
      (await this.including(path, await this.othersOpen(path, 'maybe'))) ??
      (likelihood === 'maybe' ? this.cart(path) : this.alone(path))
    );
  }

  async cursorAt(uri: string, position: Position, inHaste = false): Promise<Cursor | undefined> {
    const path = pathOf(uri);
    const analysis = (inHaste && (await this.read(path, true))) || (await this.read(path));
    if (!(analysis instanceof Analysis)) return undefined;
    const offset = analysis.offsetAt(path, position);
    return offset === undefined ? undefined : { analysis, path, position, offset };
  }

  private forget(path: string): void {
    this.loose.delete(path);
    this.likelihoods.delete(path);
    for (const [cart, { done }] of this.carts) {
      if (mayInvolve(done, path)) this.carts.delete(cart);
    }
  }

  private likelihoodOf(path: string): Promise<Likelihood> {
    const likelihood = this.likelihoods.get(path) ?? likelihoodIn(this.files, path);
    this.likelihoods.set(path, likelihood);
    return likelihood;
  }

  private async othersOpen(path: string, wanted: Likelihood): Promise<string[]> {
    const others = this.openPaths.filter((other) => other !== path);
    const likelihoods = await Promise.all(others.map((other) => this.likelihoodOf(other)));
    return others.filter((_, index) => likelihoods[index] === wanted);
  }

  private cart(path: string): Promise<Reading> {
    const known = this.carts.get(path);
    if (known) return known.pending;
    const slot: Slot = {
      pending: loadCart(this.files, path)
        .then(({ console, program }) => new Analysis(codeOf(console, program)), unreadable)
        .then((reading) => (slot.done = reading)),
    };
    this.carts.set(path, slot);
    return slot.pending;
  }

  private async testFile(path: string, inHaste: boolean): Promise<Analysis | undefined> {
    const cart = await cartOfTestFile(this.files, path, (file) => this.includersOf(file, inHaste));
    const game = cart && (await this.cart(cart));
    const text = this.files.openText(path);
    if (!(game instanceof Analysis) || game.involves(path) || text === undefined) return undefined;
    return analyseTestFile(game, path, text);
  }

  private async including(path: string, carts: readonly string[]): Promise<Analysis | undefined> {
    for (const cart of carts) {
      const reading = await this.cart(cart);
      if (reading instanceof Analysis && reading.involves(path)) return reading.of(path);
    }
    return undefined;
  }

  private includersOf(path: string, inHaste: boolean): Promise<string[]> {
    let search = this.includers.get(path);
    if (!search) {
      let giveUp: (none: string[]) => void;
      const givenUp = new Promise<string[]>((resolve) => (giveUp = resolve));
      search = { givenUp, found: this.index.includersOf(path, () => giveUp([])) };
      this.includers.set(path, search);
    }
    return inHaste ? Promise.race([search.found, search.givenUp]) : search.found;
  }

  private alone(path: string): Reading {
    const document = this.documents.get(path);
    if (document && !this.loose.has(path)) this.loose.set(path, readByLanguage(path, document));
    return this.loose.get(path);
  }
}

function readByLanguage(path: string, document: TextDocument): Reading {
  try {
    const code = codeInLanguage(document.languageId, new SourceFile(path, document.getText()));
    return code && new Analysis(code);
  } catch (error) {
    return unreadable(error);
  }
}

/** A cart that is still being read may turn out to. */
function mayInvolve(reading: Reading, path: string): boolean {
  return !(reading instanceof Analysis) || reading.involves(path);
}

function unreadable(error: unknown): UnreadableFile {
  if (error instanceof UnreadableFile) return error;
  throw error;
}
