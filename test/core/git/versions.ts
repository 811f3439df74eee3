import { applyEdits } from '../../../core/cart/edits';
import { SourceFile } from '../../../core/cart/source';
import { openCart, openCartText, requireKind } from '../../../core/consoles/registry';
import type { Editing } from '../../../core/editing/editing';

type Change = (editing: Editing, data: Uint8Array) => void;

export const pixel =
  (x: number, y: number, color: number): Change =>
  ({ sprites }, data) =>
    sprites.sheetOf(data, 0).set(x, y, color);
export const cell =
  (x: number, y: number, tile: number, bank = 0): Change =>
  ({ map }, data) =>
    map.gridOf(data, bank).set(x, y, tile);
export const sound =
  (index: number, value: number): Change =>
  ({ sounds }, data) =>
    void (sounds.bytesOf(data, 0, index)[4] = value);
export const step =
  (index: number, part: number): Change =>
  ({ music }, data) =>
    music.score(data, 0).setStep(0, index, { parts: [part, -1, -1, -1], marks: 0 });

/** The stored cart with some data changed, and some code: `[old, new]`. */
export function version(name: string, changes: Change[] = [], ...replacements: [string, string][]) {
  const { console, format } = requireKind(name);
  const fresh = console.newCart('title');
  const [code] = console.parse(new SourceFile(name, fresh)).sections;
  const lines = 'one=1\n\ntwo=2\n\nthree=3\n';
  let text =
    fresh.slice(0, fresh.indexOf('\n', code.bodyStart) + 1) +
    lines +
    fresh.slice(fresh.indexOf('\n', code.bodyStart) + 1);
  for (const [before, after] of replacements) text = text.replace(before, after);
  const data = console.editing.dataOf(console.parse(new SourceFile(name, text)));
  for (const change of changes) change(console.editing, data);
  const edited = applyEdits(text, console.editing.editsFor(text, data));
  return format.fromProgram(openCartText(new SourceFile(name, edited), () => undefined).program);
}

export function contentOf(name: string, bytes: Uint8Array) {
  const { console, program } = openCart(name, () => bytes);
  const { cart } = program;
  return {
    code: program.source.text,
    data: Buffer.from(console.editing.dataOf(cart)).toString('hex'),
    problems: cart.problems,
  };
}

export const sameAs = (name: string, a: Uint8Array, b: Uint8Array) =>
  JSON.stringify(contentOf(name, a)) === JSON.stringify(contentOf(name, b));
