import type { Program } from '../cart/cart';
import type { FileReader } from '../cart/files';
import { nameOf, resolveBeside } from '../cart/paths';
import { UnreadableFile } from '../cart/problem';
import { SourceFile } from '../cart/source';
import { type OpenCart, openCartText, requireKind } from '../consoles/registry';

interface GameCart extends OpenCart {
  /** The cart's file, as it was last saved. */
  readonly stored: Uint8Array | undefined;
  isRun: boolean;
}

/** A cart and all that it needs. Paths begin at the cart's folder, so an export tells nothing of the author's disk. */
export interface Game {
  /** The one that starts comes first. */
  readonly carts: readonly GameCart[];
  /** Included files and modules. */
  readonly includes: ReadonlyMap<string, Uint8Array>;
}

interface GameSource {
  readonly path: string;
  /** In place of the cart's file, for an editor's unsaved changes. */
  readonly text?: string;
  readonly followsCarts: boolean;
}

/** Throws `UnreadableFile`. */
export function gatherGame({ path, text, followsCarts }: GameSource, read: FileReader): Game {
  const readNear: FileReader = (near) => read(resolveBeside(path, near));
  const open = (near: string, real: string, isRun: boolean, given?: string): GameCart => {
    const { console, format } = requireKind(real);
    const stored = read(real);
    const content = given ?? (stored && format.toText(stored, real));
    if (content === undefined) throw new UnreadableFile(real, 'no such file');
    // A file that is no cart is refused under the name that the person knows.
    console.parse(new SourceFile(real, content));
    return { ...openCartText(new SourceFile(near, content), readNear), stored, isRun };
  };

  const carts = [open(nameOf(path), path, true, text)];
  // The list grows as it is gone through.
  const toFollow: Program[] = followsCarts ? [carts[0].program] : [];
  for (const program of toFollow) {
    for (const named of carts[0].console.publishing.cartsNamedIn?.(program, readNear) ?? []) {
      let cart = carts.find((known) => known.program.cart.file.path === named.path);
      if (!cart) carts.push((cart = open(named.path, resolveBeside(path, named.path), false)));
      if (named.isRun && !cart.isRun) toFollow.push(cart.program);
      cart.isRun ||= named.isRun;
    }
  }

  const includes = new Map<string, Uint8Array>();
  for (const { target } of carts.flatMap(({ program }) => program.includes)) {
    const bytes = readNear(target);
    if (bytes) includes.set(target, bytes);
  }
  return { carts, includes };
}
