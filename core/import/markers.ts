// The comments around what an import wrote, by which the next one finds it:
//
//   -- cartwright import v1 begin enemies from=enemies.csv sets=enemies sum=1x2y3z
//   ...
//   -- cartwright import v1 end enemies
import type { Cart } from '../cart/cart';
import { insertLines, type TextEdit } from '../cart/edits';
import { CartError } from '../cart/problem';
import { SourceFile, type Span } from '../cart/source';
import { lineEndOf } from '../cart/text';
import type { Console } from '../consoles/console';
import type { Syntax } from './code/syntax';

const VERSION = 1;
const MARKER = /^[ \t]*(?:--|\/\/)[ \t]*cartwright import v(\d+)\b[ \t]*(\w*)[ \t]*(\w*)(.*)/gm;
/** All that a value may hold as it is. A console could take a `:` for the end of a tag's name. */
const NEEDS_ESCAPE = /[^\w.,*-]/g;

export type Facts = Readonly<Partial<Record<string, string>>>;

/** From the start of its first marker's line to the end of its last, without the line end. */
export interface MarkedBlock extends Span {
  readonly name: string;
  readonly facts: Facts;
  readonly body: string;
}

/** FNV-1a. It only has to notice an edit. */
export function checksum(values: Iterable<number>): string {
  let hash = 0x811c9dc5;
  for (const value of values) hash = Math.imul(hash ^ value, 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The same after the formatter, or the console's own editor, has been over the code. */
function codeChecksum(code: string, syntax: Syntax): string {
  const essence = syntax.stored(code).replace(/[ \t\r\n]/g, '');
  return checksum(Array.from(essence, (character) => character.charCodeAt(0)));
}

/** Throws `CartError` where it cannot be told what an import wrote. */
export function findBlocks(file: SourceFile): MarkedBlock[] {
  const blocks: MarkedBlock[] = [];
  let open: RegExpExecArray | undefined;
  const refuse = ({ index }: RegExpExecArray, reason: string): never => {
    throw new CartError(file.placeAt(index), reason);
  };
  const unclosed = (begin: RegExpExecArray): never =>
    refuse(begin, `the import ${begin[3]} has no end marker; put it back, or remove this line`);

  for (const marker of file.text.matchAll(MARKER)) {
    const [line, version, edge, name] = marker;
    if (Number(version) !== VERSION) {
      refuse(marker, `this import's marker is of version ${version}, and this Cartwright reads version ${VERSION}`);
    }
    if (open && (edge !== 'end' || name !== open[3])) unclosed(open);
    if (open) {
      const body = file.text.slice(open.index + open[0].length, marker.index);
      blocks.push({ name, facts: readFacts(open[4]), body, start: open.index, end: marker.index + line.length });
      open = undefined;
    } else if (edge !== 'begin')
      refuse(marker, `the import ${name} has no begin marker; put it back, or remove this line`);
    else if (blocks.some((block) => block.name === name))
      refuse(marker, `the import ${name} is in the cart twice; remove one`);
    else open = marker;
  }
  return open ? unclosed(open) : blocks;
}

export function blockLines(name: string, facts: Facts, body: readonly string[], syntax: Syntax): string[] {
  const all = { ...facts, sum: body.length > 0 ? codeChecksum(body.join(''), syntax) : undefined };
  const written = Object.entries(all).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escaped(value)}`,
  );
  const marker = (edge: string): string => `${syntax.comment} cartwright import v${VERSION} ${edge} ${name}`;
  return [[marker('begin'), ...written].join(' '), ...body, marker('end')];
}

export function isEdited({ body, facts }: MarkedBlock, syntax: Syntax): boolean {
  return body.trim() !== '' && codeChecksum(body, syntax) !== facts.sum;
}

function escaped(value: string): string {
  return value.replace(NEEDS_ESCAPE, (unit) => {
    const code = unit.charCodeAt(0).toString(16);
    return code.length > 2 ? `%u${code.padStart(4, '0')}` : `%${code.padStart(2, '0')}`;
  });
}

function readFacts(text: string): Facts {
  const unescaped = (value: string): string =>
    value.replace(/%(u[\da-f]{4}|[\da-f]{2})/g, (_, code: string) =>
      String.fromCharCode(parseInt(code.replace('u', ''), 16)),
    );
  return Object.fromEntries(Array.from(text.matchAll(/ (\w+)=(\S*)/g), ([, key, value]) => [key, unescaped(value)]));
}

export function replaceBlock({ text }: SourceFile, { start, end }: MarkedBlock, lines: readonly string[]): TextEdit {
  return { start, end, text: lines.join(lineEndOf(text)) };
}

/** Before all the code, which may use the tables as it loads, but after the comments that give the cart's title. */
export function insertBlock(console: Console, cart: Cart, syntax: Syntax, lines: readonly string[]): TextEdit {
  const { text } = cart.file;
  const code = cart.sections.find(({ kind }) => kind === 'code');
  if (!code)
    return insertLines(text, cart.sections.at(0)?.start ?? text.length, [codeHeading(console, cart), '', '', ...lines]);

  const body = text.slice(code.bodyStart, code.end);
  const firstBlock = body.search(MARKER);
  const preamble = syntax.preamble.exec(firstBlock < 0 ? body : body.slice(0, firstBlock))?.[0] ?? '';
  const at = code.bodyStart + preamble.length;
  // A console may print the first two lines of the code on the cartridge, if they are comments.
  const before = preamble === '' ? ['', ''] : [''];
  const after = /^[ \t]*(\r|\n|$)/.test(text.slice(at, code.end)) ? [] : [''];
  return insertLines(text, at, [...before, ...lines, ...after]);
}

function codeHeading(console: Console, { file }: Cart): string {
  const text = console.newCart('');
  const code = console.parse(new SourceFile(file.path, text)).sections.find(({ kind }) => kind === 'code');
  return text.slice(code?.start, code?.bodyStart).trim();
}
