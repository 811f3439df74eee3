// Comments that switch warnings off: `-- cartwright: ignore CODE`, `disable CODE` and `globals NAME`.
import type { Problem } from '../cart/problem';
import type { Source, SourceFile } from '../cart/source';
import { lineEndOf } from '../cart/text';
import type { Chunk, Mending } from '../code/code';
import type { Fix } from './finding';

const SWITCH = /cartwright:[ \t]*(ignore|disable|globals)\b((?:[ \t,]+(?!--)[\w$.\u0080-\uffff-]+)*)/gi;

interface Switch {
  readonly file: string;
  /** Missing for the whole file. */
  readonly line?: number;
  /** None stands for all. */
  readonly codes: readonly string[];
}

export class Switches {
  readonly globals: string[] = [];
  private readonly byPlace = new Map<string, (readonly string[])[]>();

  constructor(chunks: readonly Chunk[]) {
    for (const chunk of chunks) {
      for (const { value, start, end, startsLine } of chunk.comments()) {
        if (!/cartwright:/i.test(value)) continue;
        for (const [, verb, rest] of value.matchAll(SWITCH)) {
          const words = rest.split(/[\s,]+/).filter((word) => word !== '');
          const { file, line } = chunk.source.placeAt(startsLine ? end : start);
          if (/globals/i.test(verb)) this.globals.push(...words);
          // On a line of its own, it speaks of the next.
          else this.add({ file, line: /ignore/i.test(verb) ? line + Number(startsLine) : undefined, codes: words });
        }
      }
    }
  }

  silence({ file, line, code }: Problem): boolean {
    if (this.byPlace.size === 0) return false;
    const lists = [keyOf(file), keyOf(file, line)].flatMap((key) => this.byPlace.get(key) ?? []);
    return lists.some((codes) => codes.length === 0 || codes.includes(code));
  }

  private add({ file, line, codes }: Switch): void {
    const key = keyOf(file, line);
    this.byPlace.set(key, [...(this.byPlace.get(key) ?? []), codes.map((code) => code.toLowerCase())]);
  }
}

function keyOf(file: string, line = 0): string {
  return `${line}:${file}`;
}

/** Nothing if the line ends inside a string or a long comment. */
export function ignoreOnLine({ text }: Source, mending: Mending, offset: number, code: string): Fix[] {
  const end = offset + text.slice(offset).search(/[\r\n]|$/);
  if (!mending.takesComment(offset, end)) return [];
  const comment = ` ${mending.commentMark} cartwright: ignore ${code}`;
  return [{ title: `Ignore ${code} on this line`, edits: [{ start: end, end, text: comment }] }];
}

export function disableInFile(source: Source, mending: Mending, file: SourceFile, code: string): Fix[] {
  return appendComment(source, mending, file, `Disable ${code} in this file`, `disable ${code}`);
}

export function declareGlobal(source: Source, mending: Mending, file: SourceFile, name: string): Fix[] {
  return appendComment(source, mending, file, `Declare ${name} as a global`, `globals ${name}`);
}

/** After the file's code, since its first lines are the cart's title. */
function appendComment(
  source: Source,
  { commentMark }: Mending,
  file: SourceFile,
  title: string,
  words: string,
): Fix[] {
  const piece = source.pieces.findLast((each) => each.file.path === file.path && each.end > each.start);
  if (!piece) return [];
  const end = source.offsetOf(file.path, piece.start + file.text.slice(piece.start, piece.end).trimEnd().length);
  const text = `${lineEndOf(file.text)}${commentMark} cartwright: ${words}`;
  return end === undefined ? [] : [{ title, edits: [{ start: end, end, text }] }];
}
