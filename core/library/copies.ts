import type { Place } from '../cart/problem';
import type { Source } from '../cart/source';
import type { Dialect } from '../lua/syntax/dialect';
import { lex } from '../lua/syntax/lexer';
import { BEGIN_MARK, functionsOf, type Part } from './parts';

/** A part's code, as some cart or file has it. */
export interface Copy {
  readonly place: Place;
  readonly isChanged: boolean;
}

/**
 * Finds parts by their code rather than by file name or marks, since people move files and converting a cart copies
 * its includes in. Code that defines one of a part's functions counts as a changed copy: the two would clash.
 */
export function copyFinder(sources: readonly Source[], dialect: Dialect): (part: Part) => Copy | undefined {
  const chunks = sources.map((source) => ({ source, text: tidy(source.text), ...lex(source.text, dialect) }));
  return (part) => {
    const functions = functionsOf(part);
    for (const { source, text, tokens, comments } of chunks) {
      const definition = tokens.find(
        ({ kind, value }, at) =>
          kind === 'name' &&
          functions.includes(value) &&
          (tokens[at - 1]?.value === 'function' ||
            (tokens[at + 1].value === '=' && tokens[at + 2]?.value === 'function' && tokens[at - 1]?.value !== '.')),
      );
      const found = definition ?? comments.find(({ value }) => value.startsWith(`${BEGIN_MARK}${part.name}:`));
      if (!found) continue;
      return { place: source.placeAt(found.start), isChanged: !text.includes(tidy(part.lines.slice(1).join('\n'))) };
    }
    return undefined;
  };
}

/** Editors and git change line ends and trailing spaces unasked. */
function tidy(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n');
}
