import type { Cart } from '../cart/cart';
import { applyEdits } from '../cart/edits';
import { SourceFile } from '../cart/source';
import type { Console } from '../consoles/console';
import { damageOf } from '../editing/text-edits';
import { asChoices, markedLines, mergeLines } from './markers';
import { mergeData, type Sides } from './merge-data';

export interface Conflict {
  /** In `MergedText.marked`. */
  readonly line: number;
  /** What both sides changed. */
  readonly name: string;
}

export interface MergedText {
  /** With every conflict between git's markers. */
  readonly marked: string;
  readonly conflicts: readonly Conflict[];
  /** If data is in conflict: the same with one side's data, for a format that has no room for both. */
  readonly choices?: { readonly ours: string; readonly theirs: string };
}

/** Past this, naming each conflict helps nobody, and finding each one's line takes long. */
const MOST_NAMED = 20;

export function mergePlainText(texts: Sides<string>): MergedText {
  const { text, isClean } = mergeLines(texts);
  return { marked: text, conflicts: isClean ? [] : markedLines(text).map((line) => ({ line, name: 'these lines' })) };
}

/** Code and unknown sections merge by line, and data thing by thing. An empty base means that both sides are new. */
export function mergeCartText(console: Console, path: string, texts: Sides<string>): MergedText {
  const { editing } = console;
  const parse = (text: string): Cart => console.parse(new SourceFile(path, text));
  const [ours, theirs] = [parse(texts.ours), parse(texts.theirs)];
  const base = texts.base === '' ? undefined : parse(texts.base);
  // What a damaged row was meant to hold is only in its text.
  if ([ours, theirs].some((cart) => damageOf(cart).length > 0)) return mergePlainText(texts);

  const isData = (key: string): boolean => editing.sectionViews.has(key.split('#')[0]);
  const [was, own, other] = [base, ours, theirs].map(piecesOf);
  const merges = [...new Set([...own.keys(), ...other.keys()])].map((key) => {
    const [base, ours, theirs] = [was, own, other].map((pieces) => pieces.get(key) ?? '');
    return isData(key) ? { text: ours, isClean: true } : mergeLines({ base, ours, theirs });
  });
  const frame = joinLines(merges.map(({ text }) => text));

  const blank = (): Cart => parse([...own].flatMap(([key, text]) => (isData(key) ? [] : text)).join(''));
  const data = mergeData(editing, {
    base: editing.dataOf(base ?? blank()),
    ours: editing.dataOf(ours),
    theirs: editing.dataOf(theirs),
  });
  const withOurs = applyEdits(frame, editing.editsFor(frame, data.ours));
  const toTheirs = editing.editsFor(withOurs, data.theirs);
  const choices = asChoices(withOurs, toTheirs);
  const marked = applyEdits(withOurs, choices);

  const lineOf = (offset: number): number => {
    const hunk = choices.findLast(({ start }) => start <= offset);
    const start = hunk && offset <= hunk.end ? hunk.start : offset;
    return applyEdits(
      withOurs.slice(0, start),
      choices.filter((choice) => choice.start < start),
    ).split('\n').length;
  };
  const file = new SourceFile(path, withOurs);
  const inCode = merges.every(({ isClean }) => isClean) ? [] : markedLines(withOurs);
  const inData = data.conflicts.slice(0, MOST_NAMED).map(({ name, takeTheirs }, index): Conflict => {
    const changed = data.ours.slice();
    takeTheirs(changed);
    const more = index === MOST_NAMED - 1 ? data.conflicts.length - MOST_NAMED : 0;
    const start = editing.editsFor(withOurs, changed).at(0)?.start ?? 0;
    return { line: lineOf(start), name: more > 0 ? `${name} and ${more} more` : name };
  });
  return {
    marked,
    conflicts: [...inCode.map((line) => ({ line: lineOf(file.offsetAt(line)), name: 'these lines' })), ...inData],
    choices: inData.length > 0 ? { ours: withOurs, theirs: applyEdits(withOurs, toTheirs) } : undefined,
  };
}

/** A cart's text cut at each section, by the section's name and how many of that name came before. */
function piecesOf(cart: Cart | undefined): Map<string, string> {
  const { sections = [], file } = cart ?? {};
  const text = file?.text ?? '';
  const pieces = new Map([['', text.slice(0, sections.at(0)?.start)]]);
  const counts = new Map<string, number>();
  sections.forEach(({ name, start }, index) => {
    const earlier = counts.get(name) ?? 0;
    counts.set(name, earlier + 1);
    pieces.set(`${name}#${earlier}`, text.slice(start, sections.at(index + 1)?.start));
  });
  return pieces;
}

function joinLines(texts: readonly string[]): string {
  const filled = texts.filter((text) => text !== '');
  return filled
    .map((text, index) => (index === filled.length - 1 || text.endsWith('\n') ? text : `${text}\n`))
    .join('');
}
