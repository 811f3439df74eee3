import type { Cart, Section } from '../../../cart/cart';
import { limitCode, limitText } from '../../../cart/limits';
import { type Problem, UnreadableFile } from '../../../cart/problem';
import type { SourceFile } from '../../../cart/source';
import { parse } from '../../../lua/syntax/parser';
import { PICO8_DIALECT } from '../dialect';
import { blankRom, DATA_SECTIONS, LABEL, rowOf } from './data-sections';
import { findDirectives } from './directives';
import { readRows } from './rows';
import { findSections, hasHeader, HEADER } from './sections';

/** Reads the text of a .p8 file. Throws `UnreadableFile` if it is no cart at all. */
export function parseCart(file: SourceFile): Cart {
  limitText(file);
  const sections = findSections(file.text);
  limitCode({ file, sections });
  const problems: Problem[] = [];
  if (!hasHeader(file.text)) {
    refuseForeignText(file, sections);
    const message = `the cart lacks the first line that PICO-8 writes: "${HEADER}"`;
    problems.push(file.problem({ start: 0, end: 0 }, 'warning', 'missing-header', message));
  } else if (sections.length === 0) {
    const message = 'the cart has no sections, such as __lua__; the file seems to be truncated';
    problems.push(file.problem({ start: 0, end: 0 }, 'warning', 'no-sections', message));
  }
  const rom = readData(file, sections, problems);
  return { file, sections, rom, language: 'Lua', problems: problems.sort((a, b) => a.line - b.line) };
}

/** The latest data sections that had no problem. Typing code leaves them alone, and they are most of a cart's text. */
let lastIntact: { readonly texts: readonly string[]; readonly rom: Uint8Array } | undefined;

function readData(file: SourceFile, sections: readonly Section[], problems: Problem[]): Uint8Array {
  const texts = sections.filter(({ kind }) => kind === 'data').map(({ start, end }) => file.text.slice(start, end));
  if (lastIntact?.texts.length === texts.length && lastIntact.texts.every((text, index) => text === texts[index]))
    return lastIntact.rom.slice();
  const known = problems.length;
  const rom = readRom(file, sections, problems);
  readLabel(file, sections, problems);
  if (problems.length === known) lastIntact = { texts, rom: rom.slice() };
  return rom;
}

export function readRom(file: SourceFile, sections: readonly Section[], problems: Problem[] = []): Uint8Array {
  const rom = blankRom();
  for (const data of DATA_SECTIONS) {
    for (const section of sections.filter(({ name }) => name === data.name)) {
      readRows(file, section, data, problems).forEach((digits, row) => {
        const bytes = rowOf(rom, data, row);
        // A row that another section also covers adds to it.
        if (row < data.ownRows) bytes.fill(0);
        data.decode(digits, bytes);
      });
    }
  }
  return rom;
}

/** The label's colours, 0 to 31, row by row; all 0 if the cart has none. */
export function readLabel(file: SourceFile, sections: readonly Section[], problems: Problem[] = []): Uint8Array {
  const label = new Uint8Array(LABEL.rows * LABEL.digits);
  for (const section of sections.filter(({ name }) => name === LABEL.name)) {
    readRows(file, section, LABEL, problems).forEach((digits, row) => label.set(digits, row * LABEL.digits));
  }
  return label;
}

/** People do keep bare Lua in .p8 files, so text without the header passes if it has a known section or is Lua. */
function refuseForeignText({ path, text }: SourceFile, sections: readonly Section[]): void {
  const refusal = (cause: string): UnreadableFile => new UnreadableFile(path, `not a PICO-8 cart: ${cause}`);
  if (text.trim() === '') throw refusal('the file is empty');
  if (text.startsWith('PNG', 1)) throw refusal('it is a PNG picture; if that holds a cart, end its name in .p8.png');
  if (text.includes('\0')) throw refusal('it is not text');
  if (sections.some(({ kind, start, bodyStart }) => kind !== 'other' && bodyStart > start)) return;
  if (findDirectives(text, { start: 0, end: text.length }).length > 0) return;
  if (!isLua(text)) throw refusal(`it does not start with "${HEADER}"`);
}

/** Whether a text has some code, and no syntax error. */
export function isLua(text: string): boolean {
  const { tokens, errors } = parse(text, PICO8_DIALECT);
  return errors.length === 0 && tokens.length > 1;
}
