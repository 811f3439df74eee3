import type { CartFormat } from '../../../cart/cart';
import { UnreadableFile } from '../../../cart/problem';
import { fromP8scii } from '../charset';
import { CODE_BLOCK_SIZE, isCompressed, unpackCode } from './compression/code-block';
import { ROM_SIZE } from '../memory-map';
import { blankRom, LABEL } from './data-sections';
import { contentToText, IMAGE_SIZE, programToImage, readCode, readPrevious } from './image';
import { isLua } from './parse';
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

/** The console takes a file no larger than a code block as code alone. */
function readRomFile(bytes: Uint8Array, path: string): { image: Uint8Array; code: string } {
  const image = new Uint8Array(IMAGE_SIZE);
  if (bytes.length === IMAGE_SIZE) {
    image.set(bytes);
    return { image, code: readCode(image.subarray(ROM_SIZE), path) };
  }
  if (bytes.length > CODE_BLOCK_SIZE || !looksLikeCode(bytes)) {
    const cause = bytes.length > IMAGE_SIZE ? 'not a PICO-8 cart' : 'truncated, or not a PICO-8 cart';
    throw new UnreadableFile(path, `${cause}: it has ${bytes.length} bytes, and a .p8.rom has ${IMAGE_SIZE}`);
  }
  image.set(blankRom());
  image.set(bytes, ROM_SIZE);
  return { image, code: readCode(bytes, path) };
}

/** Unlike a foreign file or the sprites at the start of a truncated image, plain code is Lua, then only zeros. */
function looksLikeCode(block: Uint8Array): boolean {
  if (isCompressed(block)) return true;
  const code = unpackCode(block);
  return block.subarray(code.length).every((byte) => byte === 0) && isLua(fromP8scii(code));
}
