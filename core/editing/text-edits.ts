import type { Cart } from '../cart/cart';
import type { TextEdit } from '../cart/edits';
import { CartError, type Problem } from '../cart/problem';
import type { Editing } from './editing';
import { applyPatch, type Patch } from './patch';

/** What is wrong in the cart's data sections. */
export function damageOf({ file, sections, problems }: Cart): Problem[] {
  const data = sections.filter(({ kind }) => kind === 'data');
  return problems.filter(({ line, column }) => {
    const offset = file.offsetAt(line, column);
    return data.some(({ start, end }) => start <= offset && offset < end);
  });
}

/** Throws `CartError` rather than rewrite a damaged row, which would lose whatever the row was meant to hold. */
export function textEditsFor(editing: Editing, cart: Cart, patch: Patch): TextEdit[] {
  const { file } = cart;
  const edits = editing.editsFor(file.text, applyPatch(editing.dataOf(cart), patch));
  for (const problem of damageOf(cart)) {
    const [start, end] = [file.offsetAt(problem.line), file.offsetAt(problem.endLine, Infinity)];
    if (edits.some((edit) => edit.end > edit.start && edit.start <= end && start < edit.end)) {
      throw new CartError(problem, `${problem.message}. Mend this line before editing what it holds.`);
    }
  }
  return edits;
}
