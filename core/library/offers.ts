import type { TextEdit } from '../cart/edits';
import { nameOf, resolveBeside } from '../cart/paths';
import { UnreadableFile } from '../cart/problem';
import { Source, SourceFile } from '../cart/source';
import { decodeText } from '../cart/text';
import { type Budget, hasLua, type LuaConsole } from '../consoles/console';
import type { OpenCart } from '../consoles/registry';
import { loadCart, type ProjectFiles } from '../workspace/project-files';
import { type Copy, copyFinder } from './copies';
import { markedLines, type Part } from './parts';
import { insertAtTop } from './placing';

/** What adding a part to a cart comes to. None of these replaces any text or file. */
export type Plan =
  /** Edit the cart, and write the file if there is one. */
  | { readonly kind: 'add'; readonly edit: TextEdit; readonly file?: { readonly path: string; readonly text: string } }
  /** Edit the cart to include a copy that lies beside it. */
  | { readonly kind: 'include'; readonly edit: TextEdit; readonly copy: Copy }
  /** The cart has the part already. */
  | { readonly kind: 'present'; readonly copy: Copy }
  /** Something else has the name of the part's file. */
  | { readonly kind: 'blocked'; readonly path: string };

export interface Offer {
  readonly part: Part;
  /** In the units of the catalog's budget. */
  readonly cost: number;
  readonly plan: Plan;
}

export interface Catalog {
  /** The first of the console's budgets, and how much of it the cart has left. */
  readonly budget: Budget;
  readonly left: number;
  readonly offers: readonly Offer[];
}

/** Prices the parts for a cart as it stands, unsaved edits included. Throws `UnreadableFile`. */
export async function catalogFor(files: ProjectFiles, cartPath: string, parts: readonly Part[]): Promise<Catalog> {
  const open = await loadCart(files, cartPath);
  const { console, program } = open;
  if (!hasLua(console) || !console.library || program.cart.language !== 'Lua') {
    throw new UnreadableFile(nameOf(cartPath), 'the library has no parts in the language of this cart');
  }
  const [budget] = console.budgets;
  const findCopy = copyFinder([program.source, ...(program.modules ?? [])], console.dialect);
  const offers = parts.map(async (part): Promise<Offer> => {
    const { code, plan } = await planFor(files, { ...open, console }, part);
    const copy = findCopy(part);
    return { part, cost: budget.measure(code), plan: copy ? { kind: 'present', copy } : plan };
  });
  return { budget, left: budget.limit - budget.measure(program.source.text), offers: await Promise.all(offers) };
}

/** For a cart that lacks the part. `code` is what the cart would gain. */
async function planFor(
  files: ProjectFiles,
  open: OpenCart & { console: LuaConsole },
  part: Part,
): Promise<{ code: string; plan: Plan }> {
  const { console, format, program } = open;
  const textOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;
  const includeLine = format.isText ? console.library?.includeLine?.(part.fileName) : undefined;
  if (includeLine === undefined) {
    const lines = markedLines(part);
    return { code: textOf(lines), plan: { kind: 'add', edit: insertAtTop(console, program.cart, lines) } };
  }

  const code = textOf(part.lines);
  const path = resolveBeside(program.cart.file.path, part.fileName);
  // A cart whose copy was deleted still has the line.
  const isIncluded = program.includes.some(({ target }) => target === path);
  const edit = isIncluded ? { start: 0, end: 0, text: '' } : insertAtTop(console, program.cart, [includeLine]);
  if ((await files.stamp(path)) === undefined) return { code, plan: { kind: 'add', edit, file: { path, text: code } } };

  const text = files.openText(path) ?? decodeText((await files.read(path)) ?? new Uint8Array());
  const copy = copyFinder([Source.of(new SourceFile(path, text))], console.dialect)(part);
  return copy ? { code: text, plan: { kind: 'include', edit, copy } } : { code, plan: { kind: 'blocked', path } };
}
