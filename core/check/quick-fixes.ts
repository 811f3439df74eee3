import type { Problem } from '../cart/problem';
import type { SourceFile } from '../cart/source';
import type { Unit } from '../lua/analysis/unit';
import { parse } from '../lua/syntax/parser';
import type { CodeProblem } from './check-code';
import { applyEdits, type Fix } from './finding';
import { declareGlobal, disableInFile, ignoreOnLine } from './switches';

/** What a word processor puts in the place of plain characters. */
// prettier-ignore
const LOOKALIKES: Readonly<Record<string, string>> = {
  '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '-', '−': '-', '×': '*', '÷': '/', 'ß': 'ss',
  '\u200b': '', '\ufeff': '',
};

/** The ways to mend a problem in `file`, which is part of `unit`, and then the ways to switch it off. */
export function quickFixes(unit: Unit, file: SourceFile, problem: CodeProblem): Fix[] {
  if (problem.severity === 'error') return [];
  const { code, cause } = problem;
  const offset = unit.source.offsetOf(file.path, file.offsetAt(problem.line, problem.column));
  const mends = [
    ...(cause?.finding.fixes ?? []),
    ...(offset === undefined ? [] : plainCharacters(unit, problem, offset)),
  ];
  return [
    ...mends.filter((fix) => breaksNothing(unit, fix)),
    ...(cause?.finding.global ? declareGlobal(unit, file, cause.finding.global) : []),
    ...(offset === undefined ? [] : ignoreOnLine(unit, offset, code)),
    ...disableInFile(unit, file, code),
  ];
}

function breaksNothing({ source, dialect, syntax }: Unit, { edits }: Fix): boolean {
  return parse(applyEdits(source.text, edits), dialect).errors.length <= syntax.errors.length;
}

/** A line has one such problem, however many of its characters are foreign. */
function plainCharacters({ source, dialect }: Unit, { code }: Problem, offset: number): Fix[] {
  if (code !== 'foreign-character') return [];
  const [rest] = source.text.slice(offset).split(/[\r\n]/, 1);
  const edits = Array.from(rest.matchAll(/[^\0-\x7f][\ufe0e\ufe0f]?/gu))
    .filter(([character]) => dialect.toBytes(character).length > 1)
    .map(({ 0: character, index }) => ({
      start: offset + index,
      end: offset + index + character.length,
      text: LOOKALIKES[character] ?? character.normalize('NFKD').replace(/[^ -~]/g, ''),
    }));
  const verb = edits.every(({ text }) => text === '') ? 'Remove' : 'Use plain text for';
  return [{ title: `${verb} the characters that cannot be stored`, edits, isPreferred: true }];
}
