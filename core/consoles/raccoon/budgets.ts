import type { Budget } from '../console';

/** Raccoon knows only these three things, so the words of any other comment or string count one by one. */
const LINE_COMMENT = /\/\/.+/;
const DOUBLE_QUOTED = /"(?:[^"\\]|\\.)*"/;
const WORD = /\w+/;
const PIECES = new RegExp([LINE_COMMENT, DOUBLE_QUOTED, WORD].map(({ source }) => source).join('|'), 'g');

/** It means the first two to be free, and looks them up in an object that inherits the others. */
const FREE_WORDS = new Set(
  `const let constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
  __proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`.split(/\s+/),
);

export function countTokens(code: string): number {
  return (code.match(PIECES) ?? []).filter((piece) => !piece.startsWith('//') && !FREE_WORDS.has(piece)).length;
}

export const BUDGETS: readonly Budget[] = [
  { id: 'tokens', label: 'tokens', limit: 4096, stopsRunning: false, isAdvisory: true, measure: countTokens },
];
