import type { TextEdit } from '../cart/edits';
import type { Problem } from '../cart/problem';
import type { Source, SourceFile, Span } from '../cart/source';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import type { FileChange } from './change';
import { usualIndent } from './indentation';
import { type Gap, layOut } from './layout';
import { objectionTo } from './objection';

export interface FormatOptions {
  /** One level of indentation. Without it, each file keeps its own. */
  readonly indent?: string;
  /** Changes nothing but this file, or this part of it. */
  readonly only?: { readonly path: string; readonly span?: Span };
}

export interface Formatting {
  readonly changes: readonly FileChange[];
  /** Why there are no changes: errors in the code, or a warning that formatting would do harm. */
  readonly problems: readonly Problem[];
}

/** Formats one chunk of a cart, in all the files that it is made of. */
export function formatUnit(code: CartCode, unit: Unit, options: FormatOptions = {}): Formatting {
  const { source } = unit;
  const isMain = unit === code.units[0];
  const problems = [
    ...(isMain ? (code.program?.problems.filter(({ severity }) => severity === 'error') ?? []) : []),
    ...unit.syntax.errors.map((error) => source.problem(error, 'error', 'syntax', error.message)),
  ];
  if (problems.length > 0) return { changes: [], problems };

  const { indent, only } = options;
  const isWanted = ({ start, end }: Span): boolean => !only?.span || (only.span.start <= start && end <= only.span.end);
  const changes = gapsByFile(source, layOut(unit))
    .filter(({ file }) => !only || file.path === only.path)
    .map(({ file, gaps }) => ({ file, edits: editsFor(file.text, gaps, indent).filter(isWanted) }))
    .filter(({ edits }) => edits.length > 0);
  if (changes.length === 0) return { changes, problems };

  const objection = objectionTo(code, unit, changes);
  if (objection === undefined) return { changes, problems };
  const warning = source.problem({ start: 0, end: 0 }, 'warning', 'not-formatted', `not formatted: ${objection}`);
  return { changes: [], problems: [warning] };
}

/** A file that is included twice is laid out as it is the first time. */
function gapsByFile(source: Source, gaps: readonly Gap[]): { file: SourceFile; gaps: Gap[] }[] {
  const byPath = new Map(source.files.map(({ path }) => [path, new Map<number, Gap>()]));
  for (const gap of gaps) {
    const { file, start, end } = source.origin(gap);
    const known = byPath.get(file.path);
    if (!known?.has(start)) known?.set(start, { start, end, wanted: gap.wanted });
  }
  return source.files.map((file) => ({
    file,
    gaps: [...(byPath.get(file.path)?.values() ?? [])].sort((a, b) => a.start - b.start),
  }));
}

function editsFor(text: string, gaps: readonly Gap[], given: string | undefined): TextEdit[] {
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  const indent = given ?? usualIndent(gaps.filter(({ wanted }) => wanted === 1).map(textOf));
  return gaps.flatMap((gap) => {
    const [old, wanted] = [textOf(gap), typeof gap.wanted === 'number' ? indent.repeat(gap.wanted) : gap.wanted];
    if (old === wanted) return [];
    let kept = 0;
    while (old[kept] === wanted[kept]) kept++;
    return { start: gap.start + kept, end: gap.end, text: wanted.slice(kept) };
  });
}
