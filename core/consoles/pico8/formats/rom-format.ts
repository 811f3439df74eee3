import type { CartFormat } from '../../../cart/cart';
import { UnreadableFile } from '../../../cart/problem';
import { CODE_BLOCK_SIZE, isCompressed } from './compression/code-block';
import { blankRom, LABEL, ROM_SIZE } from './data-sections';
import { contentToText, IMAGE_SIZE, programToImage, readCode, readPrevious } from './image';
import { DEFAULT_VERSION } from './sections';

/** The bare image. */
export const ROM_FORMAT: CartFormat = {
  extension: '.p8.rom',
  isText: false,

  toText(bytes, path) {
    const { image, code } = readRomFile(bytes, path);
    return contentToText({ version: DEFAULT_VERSION, code, rom: image.subarray(0, ROM_SIZE) }, path);
  },

  fromProgram(program, previous) {
    return programToImage(program, readPrevious(previous, (bytes) => readRomFile(bytes, ''))?.image);
  },

  cannotHold: (section) => section.kind === 'other' || section.name === LABEL.name,
};

/** The console takes a file no larger than a code block as code alone, and pads any other with zeros. */
function readRomFile(bytes: Uint8Array, path: string): { image: Uint8Array; code: string } {
  const isCodeAlone = bytes.length <= CODE_BLOCK_SIZE;
  const block = isCodeAlone ? bytes : bytes.subarray(ROM_SIZE);
  if (bytes.length > IMAGE_SIZE || block.length === 0 || (isCodeAlone && !looksLikeCode(block))) {
    const cause = bytes.length > IMAGE_SIZE ? 'not a PICO-8 cart' : 'truncated, or not a PICO-8 cart';
    throw new UnreadableFile(path, `${cause}: it has ${bytes.length} bytes, and a .p8.rom has ${IMAGE_SIZE}`);
  }
  const image = new Uint8Array(IMAGE_SIZE);
  image.set(isCodeAlone ? blankRom() : bytes);
  image.set(block, ROM_SIZE);
  return { image, code: readCode(block, path) };
}

/** Unlike the sprites at the start of a truncated image, plain code has no zero before its end. */
function looksLikeCode(block: Uint8Array): boolean {
  const end = block.indexOf(0);
  return isCompressed(block) || end < 0 || (end > 0 && block.subarray(end).every((byte) => byte === 0));
}
