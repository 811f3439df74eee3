import type { Cart, Section } from '../../../cart/cart';
import { limitCode, limitText } from '../../../cart/limits';
import { type Problem, UnreadableFile } from '../../../cart/problem';
import type { SourceFile } from '../../../cart/source';
import { type Bin, linesOfCode } from './bin';
import { fieldLines, readFields } from './fields';
import { FIELDS_HEADING, headingIn, layOut, type Line, linesOf, TEXT_VERSION } from './layout';
import { blankRom, PARTS, rowOf } from './parts';
import { readRows, sectionLines } from './rows';

/** The code comes first, so that its lines have the numbers that Raccoon shows. */
export function binToText({ code, rom, fields }: Bin): string {
  const data = PARTS.flatMap((part) => sectionLines(rom, part));
  return [...code, '', FIELDS_HEADING, ...fieldLines(fields), ...data, ''].join('\n');
}

/** Each of the cart's problems is a line that `bin` does not hold as it was meant. Throws `UnreadableFile`. */
export function readText(file: SourceFile): { cart: Cart; bin: Bin } {
  limitText(file);
  const { text } = file;
  const { codeEnd, version, blocks } = layOut(text);
  if (version !== undefined && version !== TEXT_VERSION) {
    const reason = `its data is in version ${version} of the text form, and this Cartwright reads version ${TEXT_VERSION}`;
    throw new UnreadableFile(file.path, reason, file.placeAt(codeEnd).line);
  }
  const problems: Problem[] = [];
  const complain = (line: Line, fault: string): void =>
    void problems.push(file.problem(line, 'warning', 'damaged-data', fault));

  const fields = blocks.length > 0 ? readFields(blocks[0], complain) : new Map<string, string>();
  const rom = blankRom();
  const sections: Section[] = [{ name: 'code', kind: 'code', start: 0, bodyStart: 0, end: codeEnd }];
  limitCode({ file, sections });
  blocks.forEach((block, index) => {
    const { name, heading } = block;
    const part = PARTS.find((each) => each.name === name);
    const end = blocks.at(index + 1)?.heading.start ?? text.length;
    const isRepeated = sections.some((section) => section.name === name);
    sections.push({ name, kind: part ? 'data' : 'other', start: heading.start, bodyStart: heading.next, end });
    if (index === 0) return;
    if (!part) return complain(heading, `a bin has no section [${name}]`);
    if (isRepeated) return complain(heading, `the section [${name}] is there twice`);
    for (const row of readRows(block, part)) {
      if (row.fault) complain(row, row.fault);
      if (row.index !== undefined) rowOf(rom, part, row.index).fill(0).set(row.bytes);
    }
  });

  // Saving now would turn all the art into comments.
  const orphan =
    blocks.length === 0 && linesOf(text).find((line) => PARTS.some(({ name }) => name === headingIn(line)));
  if (orphan) complain(orphan, `the data must begin with the line // [raccoon ${TEXT_VERSION}], which is missing`);

  const cart = { file, sections, rom, language: 'JavaScript', problems };
  return { cart, bin: { code: linesOfCode(text.slice(0, codeEnd)), rom, fields } };
}
