import { type Place, UnreadableFile } from '../cart/problem';
import type { Code } from '../code/code';
import { codeOf } from '../code/code-of';
import { outlineIn, type OutlineItem } from '../code/outline';
import { CONSOLES, isRead } from '../consoles/registry';
import { CartCache, type Derived } from './cart-cache';
import { likelihoodIn, loadCart, type ProjectFiles } from './project-files';

interface ProjectSymbol {
  readonly name: string;
  readonly kind: OutlineItem['kind'];
  /** The function or table that it is in. */
  readonly container?: string;
  readonly start: Place;
  readonly end: Place;
}

/** More than anyone reads through; a longer query finds the rest. */
const ENOUGH = 500;

/** A binary cart's code has no place on disk to jump to. */
const SEARCHED_EXTENSIONS = CONSOLES.flatMap(({ formats }) => formats)
  .filter(({ isText, language = 'Lua' }) => isText && isRead(language))
  .map(({ extension }) => extension);

/** Searches the outlines of a project's text carts. Nothing is read before the first search. */
export class SymbolIndex {
  private readonly stored: CartCache<readonly ProjectSymbol[]>;

  constructor(private readonly files: ProjectFiles) {
    this.stored = new CartCache(files, (cart) => this.read(cart));
  }

  /** The symbols whose names hold the query's letters in order, closest matches first, then those of `open` code. */
  async search(query: string, open: readonly Code[], isCancelled: () => boolean): Promise<ProjectSymbol[]> {
    const wanted = query.toLowerCase().replace(/\s/g, '');
    const byRank = Array.from({ length: RANKS }, (): ProjectSymbol[] => []);
    const seen = new Set<string>();
    const offer = (symbols: readonly ProjectSymbol[]): void => {
      for (const symbol of symbols) {
        const found: ProjectSymbol[] | undefined = byRank[rankOf(symbol.name.toLowerCase(), wanted)];
        if (!found || found.length >= ENOUGH) continue;
        // Two carts may include the same file.
        const key = JSON.stringify(symbol.start);
        if (!seen.has(key)) found.push(symbol);
        seen.add(key);
      }
    };

    for (const code of open) offer(symbolsOf(code));
    const done = new Set(open.map(({ program }) => program?.cart.file.path));
    // One at a time, so that other requests are answered in between.
    for (const cart of (await this.files.find(SEARCHED_EXTENSIONS)).sort()) {
      if (isCancelled() || byRank[0].length >= ENOUGH) break;
      if (!done.has(cart)) offer(await this.stored.get(cart));
    }
    return byRank.flat().slice(0, ENOUGH);
  }

  private async read(cart: string): Promise<Derived<ProjectSymbol[]>> {
    try {
      if ((await likelihoodIn(this.files, cart)) !== 'no') {
        const { console, program } = await loadCart(this.files, cart);
        return {
          value: symbolsOf(codeOf(console, program)),
          includes: program.includes.map(({ target }) => target),
        };
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
    }
    return { value: [], includes: [] };
  }
}

const RANKS = 3;

/** From 0, the best, to `RANKS`, no match. */
function rankOf(name: string, query: string): number {
  if (query === '' || name === query || name.endsWith(`.${query}`) || name.endsWith(`:${query}`)) return 0;
  if (name.includes(query)) return 1;
  let at = 0;
  return [...query].every((letter) => (at = name.indexOf(letter, at) + 1) > 0) ? 2 : RANKS;
}

function symbolsOf({ chunks }: Code): ProjectSymbol[] {
  return chunks.flatMap((chunk) =>
    chunk.source.files.flatMap((file) => {
      const list = (items: readonly OutlineItem[], container?: string): ProjectSymbol[] =>
        items.flatMap(({ name, kind, nameSpan, children }) => [
          { name, kind, container, start: file.placeAt(nameSpan.start), end: file.placeAt(nameSpan.end) },
          ...list(children, name),
        ]);
      return list(outlineIn(chunk, file.path));
    }),
  );
}
