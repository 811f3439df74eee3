// What an import is called, and whether its globals are free.
import type { Program } from '../cart/cart';
import { CartError } from '../cart/problem';
import { identifierOf } from './code/globals';
import { type ImportSource, type SourceKind, stemOf } from './files/source';
import { findBlocks, type MarkedBlock } from './markers';
import type { ImportOptions } from './options';
import { fail, quoted, type Report } from './report';

/** The name that the import's table has, unless it is a built-in's. */
export function titleOf({ path }: ImportSource, { name, sheet, layers = [] }: ImportOptions): string {
  if (name === undefined) return identifierOf(sheet ?? [stemOf(path), ...layers].join('_'));
  if (/^[A-Za-z]\w*$/.test(name)) return name;
  fail(
    { file: path },
    `${quoted(name)} cannot name a table: a name has letters, digits and _, and starts with a letter`,
  );
}

/** A map, its sprites and its sheet often share a file name, and are three imports all the same. */
export function importNameOf(title: string, kind: SourceKind): string {
  return title + { sheet: '', map: '_map', picture: '_sprites' }[kind];
}

/** Only the cart's own text is edited, so a second copy would be written beside one that was moved out of it. */
export function requireNotMoved(name: string, { cart, source, modules = [] }: Program): void {
  const others = [source, ...modules].flatMap(({ files }) => files).filter(({ path }) => path !== cart.file.path);
  for (const file of others) {
    const moved = findBlocks(file).find((block) => block.name === name);
    if (moved)
      throw new CartError(
        file.placeAt(moved.start),
        `the import ${name} is here; move it into the cart to import it again`,
      );
  }
}

export function requireFree(
  globals: readonly string[],
  { cart: { file } }: Program,
  blocks: readonly MarkedBlock[],
  own: MarkedBlock | undefined,
  report: Report,
): void {
  for (const global of globals) {
    const other = blocks.find((block) => block !== own && block.facts.sets?.split(',').includes(global));
    if (other) {
      const reason = `the import ${other.name} sets ${global} already; remove it, or give the new one a --name`;
      throw new CartError(file.placeAt(other.start), reason);
    }
    const setter = new RegExp(`^(?:function +${global} *\\(|(?:(?:local|var|let|const) +)?${global} *=(?!=))`, 'gm');
    const isOutside = ({ index }: RegExpExecArray): boolean =>
      !blocks.some(({ start, end }) => start <= index && index < end);
    const clash = Array.from(file.text.matchAll(setter)).find(isOutside);
    if (clash)
      report.warn(file.placeAt(clash.index), `the cart's own code sets ${global} too, and so hides the imported table`);
  }
}
