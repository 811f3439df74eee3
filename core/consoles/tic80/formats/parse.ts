import type { Cart, Section } from '../../../cart/cart';
import { limitCode, limitText } from '../../../cart/limits';
import { type Problem, UnreadableFile } from '../../../cart/problem';
import type { SourceFile, Span } from '../../../cart/source';
import { BANK, bytesOf, PALETTE_SIZE, ROM_SIZE } from '../banks';
import { DEFAULT_PALETTE } from '../palette';
import { type Block, layOut, type Layout } from './blocks';
import type { Chunk } from './chunks';
import { languageIdOf, readExtra } from './extra-blocks';
import { declaredLanguage, languageOfFile, LUA } from './languages';
import { colorBytes, rowOf, SLOTS } from './parts';
import { DAMAGED_DATA, readRows } from './rows';

const SLOT_BY_NAME = new Map(SLOTS.map((slot) => [slot.name, slot]));

/** Reads a text cart, or the text of a binary one. Throws `UnreadableFile` if it is not text at all. */
export function parseCart(file: SourceFile): Cart {
  limitText(file);
  if (file.text.includes('\0')) throw new UnreadableFile(file.path, 'not a TIC-80 cart: it is not text');
  const named = languageOfFile(file.path);
  const layout = layOut(file.text, named?.comment);
  const code = file.text.slice(0, layout.code.end);
  const problems = [...layoutProblems(file, layout), ...(named ? earlyEnd(file, code, named.comment) : [])];
  const rom = readRom(file, layout.blocks, problems);

  const sections: Section[] = [{ name: 'code', kind: 'code', ...layout.code, bodyStart: 0 }];
  limitCode({ file, sections });
  const extras: Chunk[] = [];
  for (const block of layout.blocks) {
    const { name, start, bodyStart, end } = block;
    const extra = readExtra(file, block, problems);
    if (extra) extras.push(extra);
    sections.push({ name, kind: extra || isBankBlock(block) ? 'data' : 'other', start, bodyStart, end });
  }
  const language = declaredLanguage(code, languageIdOf(extras)) ?? named ?? LUA;
  problems.sort((a, b) => a.line - b.line);
  return { file, sections, rom, problems, language: language.name };
}

export function isBankBlock({ name }: Block): boolean {
  return SLOT_BY_NAME.has(name);
}

/** Without a `<PALETTE>` block the colours are the default ones. */
export function readRom(file: SourceFile, blocks: readonly Block[], problems: Problem[] = []): Uint8Array {
  const rom = new Uint8Array(ROM_SIZE);
  const seen = new Set<string>();
  for (const block of blocks) {
    const slot = SLOT_BY_NAME.get(block.name);
    if (slot && seen.has(block.name)) {
      const message = `there is a <${block.name}> block already; this one is ignored`;
      problems.push(file.problem(block.heading, 'warning', DAMAGED_DATA, message));
    } else if (slot) {
      for (const { index, bytes } of readRows(file, block, slot, problems)) rowOf(rom, slot, index).fill(0).set(bytes);
    }
    seen.add(block.name);
  }
  if (!seen.has('PALETTE')) bytesOf(rom, 0, BANK.palettes).subarray(0, PALETTE_SIZE).set(colorBytes(DEFAULT_PALETTE));
  return rom;
}

function layoutProblems(file: SourceFile, { blocks, strays, comment }: Layout): Problem[] {
  const warning = (span: Span, message: string): Problem => file.problem(span, 'warning', DAMAGED_DATA, message);
  const unclosed = blocks.filter(({ closing }) => !closing);
  return [
    ...unclosed.map(({ heading, name }) =>
      warning(heading, `this block lacks its last line, "${comment} </${name}>"; the file may be truncated`),
    ),
    ...strays.slice(0, 1).map((line) => warning(line, 'this line is ignored: code must come before the data blocks')),
  ];
}

/** The console takes any comment that opens with `<` for the first block. */
function earlyEnd(file: SourceFile, code: string, comment: string): Problem[] {
  const start = code.indexOf(`\n${comment} <`) + 1;
  if (start === 0) return [];
  const message = `TIC-80 ignores all the code from this line on; put another space before the "<"`;
  return [file.problem({ start, end: start + comment.length + 2 }, 'warning', 'code-cut-short', message)];
}
