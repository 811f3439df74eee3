// Conflicts in a text, marked as git marks them. Texts here end their lines with \n.
import { diff3Merge } from 'node-diff3';
import { applyEdits, type TextEdit } from '../cart/edits';
import type { Sides } from './merge-data';

const OPENING = '<<<<<<< ours';

const ended = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`);
const marked = (ours: string, theirs: string): string =>
  `${OPENING}\n${ended(ours)}=======\n${ended(theirs)}>>>>>>> theirs\n`;

export function mergeLines({ base, ours, theirs }: Sides<string>): { text: string; isClean: boolean } {
  if (ours === base) return { text: theirs, isClean: true };
  if (theirs === base || theirs === ours) return { text: ours, isClean: true };
  const [a, o, b] = [ours, base, theirs].map((text): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const regions = diff3Merge(a, o, b, { excludeFalseConflicts: true });
  return {
    text: regions
      .map(({ ok = [], conflict }) => (conflict ? marked(conflict.a.join(''), conflict.b.join('')) : ok.join('')))
      .join(''),
    isClean: regions.every(({ conflict }) => !conflict),
  };
}

/** Edits that offer others as a choice: the lines as they are, against the lines as `edits` would leave them. */
export function asChoices(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const hunks: { start: number; end: number; edits: TextEdit[] }[] = [];
  for (const edit of edits) {
    const start = text.lastIndexOf('\n', edit.start - 1) + 1;
    const end = text[edit.end - 1] === '\n' ? edit.end : text.indexOf('\n', edit.end) + 1 || text.length;
    const last = hunks.at(-1);
    if (last && last.end >= start) Object.assign(last, { end, edits: [...last.edits, edit] });
    else hunks.push({ start, end, edits: [edit] });
  }
  return hunks.map(({ start, end, edits }) => {
    const ours = text.slice(start, end);
    const within = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return { start, end, text: marked(ours, applyEdits(ours, within)) };
  });
}

/** The line of each conflict, from 1. */
export function markedLines(text: string): number[] {
  return text.split('\n').flatMap((line, index) => (line === OPENING ? [index + 1] : []));
}
