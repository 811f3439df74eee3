// The 32 KiB image that .p8.rom and .p8.png both hold: the data, then the code block.
import type { Program } from '../../../cart/cart';
import { CartError, UnreadableFile } from '../../../cart/problem';
import { fromP8scii } from '../charset';
import { CODE_BLOCK_SIZE, MAX_CHARACTERS, packCode, unpackCode } from './compression/code-block';
import { DamagedCode } from './compression/damaged-code';
import { ROM_SIZE } from '../memory-map';
import { LABEL } from './data-sections';
import { DAMAGED_ROW } from './rows';
import { headedSections, HEADER } from './sections';
import { storedCode } from './stored-code';
import { withRom } from './with-rom';

export const IMAGE_SIZE = ROM_SIZE + CODE_BLOCK_SIZE;

export interface CartContent {
  readonly version: number;
  /** One character a byte. */
  readonly code: string;
  readonly rom: Uint8Array;
  readonly label?: Uint8Array;
}

/** Throws `UnreadableFile`. */
export function readCode(block: Uint8Array, path: string): string {
  try {
    return unpackCode(block);
  } catch (error) {
    if (!(error instanceof DamagedCode)) throw error;
    throw new UnreadableFile(path, `the compressed code is truncated or damaged: ${error.message}`);
  }
}

/** The .p8 text of a binary cart. Throws `UnreadableFile`. */
export function contentToText({ version, code, rom, label }: CartContent, path: string): string {
  const lua = `${fromP8scii(code)}\n`;
  const [heading] = headedSections(lua);
  if (heading) throw new UnreadableFile(path, `its code has a line "__${heading.name}__", which .p8 text cannot hold`);
  return withRom(`${HEADER}\nversion ${version}\n__lua__\n${lua}${label ? labelSection(label) : ''}`, rom);
}

function labelSection(label: Uint8Array): string {
  if (label.every((colour) => colour === 0)) return '';
  const digits = Array.from(label, (colour) => colour.toString(LABEL.radix)).join('');
  return `__label__\n${digits.replace(new RegExp(`.{${LABEL.digits}}`, 'g'), '$&\n')}\n`;
}

/**
 * The image of a program, includes flattened. Throws `CartError` if something would be lost.
 * Unchanged code keeps its block from `previous`, which another tool may have packed tighter than we can.
 */
export function programToImage(program: Program, previous?: Uint8Array): Uint8Array {
  const obstacle = program.problems.find(({ severity, code }) => severity === 'error' || code === DAMAGED_ROW);
  if (obstacle) throw new CartError(obstacle, obstacle.message);

  const [heading] = headedSections(program.source.text);
  if (heading) {
    const reason = `this line would be read back as the start of a section, "__${heading.name}__"; indent it`;
    throw new CartError(program.source.placeAt(heading.start), reason);
  }

  const code = storedCode(program.source.text);
  const oldBlock = previous?.subarray(ROM_SIZE, IMAGE_SIZE);
  const block = oldBlock && storedCode(`${fromP8scii(unpackCode(oldBlock))}\n`) === code ? oldBlock : packCode(code);
  const refuse = (size: string, limit: number): CartError =>
    new CartError(program.source.placeAt(0), `the code ${size}, but this format holds only ${limit}`);
  if (code.length > MAX_CHARACTERS) throw refuse(`has ${code.length} characters`, MAX_CHARACTERS);
  if (block.length > CODE_BLOCK_SIZE) throw refuse(`compresses to ${block.length} bytes`, CODE_BLOCK_SIZE);

  const image = new Uint8Array(IMAGE_SIZE);
  image.set(program.cart.rom);
  image.set(block, ROM_SIZE);
  return image;
}

/** A reading of the file that is being replaced. One that cannot be read has nothing to keep. */
export function readPrevious<T>(previous: Uint8Array | undefined, read: (bytes: Uint8Array) => T): T | undefined {
  try {
    return previous && read(previous);
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}
