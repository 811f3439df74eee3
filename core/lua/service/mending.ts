import type { Problem } from '../../cart/problem';
import type { Fix } from '../../check/finding';
import type { Mending } from '../../code/code';
import type { Unit } from '../analysis/unit';
import { parse } from '../syntax/parser';

/** What a word processor puts in the place of plain characters. */
// prettier-ignore
const LOOKALIKES: Readonly<Record<string, string>> = {
  '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '-', '−': '-', '×': '*', '÷': '/', 'ß': 'ss',
  '\u200b': '', '\ufeff': '',
};

export function mendingOf(unit: Unit): Mending {
  return {
    commentMark: '--',
    takesComment(offset, lineEnd) {
      const { tokens, comments } = unit.syntax;
      const lineStart = unit.source.text.lastIndexOf('\n', offset);
      const isInside = [...tokens, ...comments].some(({ start, end }) => start < lineEnd && lineEnd < end);
      return !isInside && tokens.some(({ end }) => end <= lineEnd && end > lineStart);
    },
    accepts: (text) => parse(text, unit.dialect).errors.length <= unit.syntax.errors.length,
    fixesFor: (problem, offset) => plainCharacters(unit, problem, offset),
  };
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
