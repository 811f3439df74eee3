// Between the chunks of a binary cart and its text.
import { sameBytes } from '../../../cart/bytes';
import type { Program } from '../../../cart/cart';
import { CartError } from '../../../cart/problem';
import { lineEndOf } from '../../../cart/text';
import { BANK_COUNT } from '../banks';
import { blockLines, layOut } from './blocks';
import { readChunks, writeChunks } from './chunks';
import { codeWithModules } from './embed';
import { extraLines, languageIdOf, readExtra } from './extra-blocks';
import { declaredLanguage, languageOfFile, LUA } from './languages';
import { endOfCode, loadChunks } from './load-chunks';
import { SLOTS } from './parts';
import { DAMAGED_DATA } from './rows';
import { saveChunks } from './save-chunks';
import { codeToBytes, codeToText, MAX_CODE_SIZE } from './stored-code';
import { filledRows } from './rom-edits';

/** Throws `UnreadableFile`. */
export function chunksToText(bytes: Uint8Array, path: string): string {
  const { code, rom, extras } = loadChunks(readChunks(bytes, path), path);
  const text = codeToText(code.subarray(0, endOfCode(code)));
  const { comment } = declaredLanguage(text, languageIdOf(extras)) ?? LUA;
  const blocks = SLOTS.flatMap((slot) => {
    const rows = filledRows(comment, rom, slot);
    return rows.length > 0 ? blockLines(comment, slot.name, rows) : [];
  });
  const lines = [text, ...blocks, ...extras.flatMap((extra) => extraLines(comment, extra)), ''];
  // A line feed would join a carriage return that ends the code.
  return lines.join(text.endsWith('\r') ? '\r\n' : lineEndOf(text));
}

/**
 * Gives `previous` itself if nothing has changed. Only a new file takes in the modules: a cart that is being edited
 * goes on using their files. Throws `CartError`.
 */
export function programToChunks(program: Program, previous?: Uint8Array): Uint8Array {
  const { cart, source, problems } = program;
  const obstacle = problems.find(({ code }) => code === DAMAGED_DATA);
  if (obstacle) throw new CartError(obstacle, obstacle.message);

  const code = codeToBytes(previous ? source.text : codeWithModules(program));
  const { blocks } = layOut(cart.file.text, languageOfFile(cart.file.path)?.comment);
  const extras = blocks.flatMap((block) => readExtra(cart.file, block) ?? []);
  const old = previous ? readChunks(previous, cart.file.path) : [];
  const chunks = saveChunks({ code, rom: cart.rom, extras }, old);
  if (code.length > MAX_CODE_SIZE || chunks.some(({ bank }) => bank >= BANK_COUNT)) {
    throw new CartError(source.placeAt(0), `the code has ${code.length} bytes, but a cart holds only ${MAX_CODE_SIZE}`);
  }
  const bytes = writeChunks(chunks);
  return previous && sameBytes(bytes, writeChunks(old)) ? previous : bytes;
}
