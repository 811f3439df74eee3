import { folderOf } from '../cart/paths';
import { UnreadableFile } from '../cart/problem';
import { decodeText } from '../cart/text';
import { hasLua } from '../consoles/console';
import { kindOf } from '../consoles/registry';
import { cartOfTestFile } from '../testing/discovery';
import { isTestFile } from '../testing/names';
import { CartCache } from './cart-cache';
import { INCLUDING_FORMATS, likelihoodIn, loadCart, type ProjectFiles } from './project-files';

/** How many carts are read at once: enough to hide a slow disk, few enough to keep file handles and the CPU free. */
const BATCH = 16;

/** Carts with an ordinary file's extension are too many to look for everywhere, and include only what lies below them. */
const SEARCHED_EXTENSIONS = INCLUDING_FORMATS.filter(({ recognize }) => !recognize).map(({ extension }) => extension);

/** Finds the carts that include a file. A cart is read again only when it, or one of its includes, has changed. */
export class IncludeIndex {
  private readonly targets: CartCache<readonly string[]>;

  constructor(private readonly files: ProjectFiles) {
    this.targets = new CartCache(files, async (cart) => {
      const includes = await this.readTargets(cart);
      return { value: includes, includes };
    });
  }

  /** The file itself if it is a cart, or else the carts that include it, or the one that it tests. */
  async cartsOf(path: string): Promise<string[]> {
    const tested = isTestFile(path) && (await cartOfTestFile(this.files, path, (file) => this.includersOf(file)));
    if (tested) return [tested];
    const likelihood = await likelihoodIn(this.files, path);
    const includers = likelihood === 'cart' ? [] : await this.includersOf(path);
    return includers.length === 0 && likelihood !== 'no' ? [path] : includers;
  }

  /**
   * Looks among the open carts and those in the file's folder and the folders above it, in that order.
   * Only if none of them includes the file is the whole project searched.
   * `onLong` is called if that, or the number of carts nearby, will keep the caller waiting.
   */
  async includersOf(path: string, onLong?: () => void): Promise<string[]> {
    const open = this.files.openPaths().filter((candidate) => kindOf(candidate));
    const nearby = [...open, ...(await this.cartsAbove(path))];
    if (nearby.length > BATCH) onLong?.();
    const near = await this.among(nearby, path);
    if (near.length > 0) return near;
    onLong?.();
    return this.among((await this.files.find(SEARCHED_EXTENSIONS)).sort(), path);
  }

  private async cartsAbove(path: string): Promise<string[]> {
    const folders: string[] = [];
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1))) folders.push(folder);
    const listings = await Promise.all(
      folders.map(async (folder) => (await this.files.list(folder)).sort().map((name) => folder + name)),
    );
    return listings
      .flat()
      .filter((candidate) => INCLUDING_FORMATS.some((format) => format === kindOf(candidate)?.format));
  }

  private async among(candidates: readonly string[], path: string): Promise<string[]> {
    const carts = [...new Set(candidates)].filter((cart) => cart !== path);
    const found = new Map<string, readonly string[]>();
    for (let first = 0; first < carts.length; first += BATCH) {
      const batch = carts.slice(first, first + BATCH);
      const targets = await Promise.all(batch.map((cart) => this.targets.get(cart)));
      batch.forEach((cart, index) => targets[index].includes(path) && found.set(cart, targets[index]));
    }
    // One that is itself included by another is more likely a part of that game than a game.
    const isPart = (cart: string): number => Number([...found.values()].some((targets) => targets.includes(cart)));
    return [...found.keys()].sort((a, b) => isPart(a) - isPart(b));
  }

  private async readTargets(cart: string): Promise<string[]> {
    const text = this.files.openText(cart) ?? decodeText((await this.files.read(cart)) ?? new Uint8Array());
    const console = kindOf(cart)?.console;
    if (
      !console ||
      !hasLua(console) ||
      !console.includeMark.test(text) ||
      (await likelihoodIn(this.files, cart)) === 'no'
    )
      return [];
    try {
      return (await loadCart(this.files, cart, text)).program.includes.map(({ target }) => target);
    } catch (error) {
      if (error instanceof UnreadableFile) return [];
      throw error;
    }
  }
}
