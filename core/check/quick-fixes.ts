import { applyEdits } from '../cart/edits';
import type { SourceFile } from '../cart/source';
import type { Chunk } from '../code/code';
import type { CodeProblem } from './check-code';
import type { Fix } from './finding';
import { declareGlobal, disableInFile, ignoreOnLine } from './switches';

/** The ways to mend a problem in `file`, which is part of the chunk, and then the ways to switch it off. */
export function quickFixes({ source, mending }: Chunk, file: SourceFile, problem: CodeProblem): Fix[] {
  if (problem.severity === 'error' || !mending) return [];
  const { code, cause } = problem;
  const offset = source.offsetOf(file.path, file.offsetAt(problem.line, problem.column));
  const mends = [...(cause?.fixes?.() ?? []), ...((offset !== undefined && mending.fixesFor?.(problem, offset)) || [])];
  return [
    ...mends.filter(({ edits }) => mending.accepts(applyEdits(source.text, edits))),
    ...(cause?.global ? declareGlobal(source, mending, file, cause.global) : []),
    ...(offset === undefined ? [] : ignoreOnLine(source, mending, offset, code)),
    ...disableInFile(source, mending, file, code),
  ];
}
