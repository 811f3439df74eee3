import { hasPngSignature } from 'fast-png';
import { zlibSync } from 'fflate';
import type { CartFormat, Section } from '../../../cart/cart';
import { UnreadableFile } from '../../../cart/problem';
import { decodePng, encodePng } from '../../../media/png';
import { isSafeToCopy, readPngChunks, withPngChunks } from '../../../media/png-chunks';
import { drawCartridge } from './cartridge-picture';
import { chunksToText, programToChunks } from './chunk-text';
import { hide, reveal } from './hidden-data';
import { unzip } from './zlib';

const CART_CHUNK = 'caRt';
/** Well past eight full banks with their code. */
const MAX_UNPACKED_SIZE = 0x400000;

const cannotHold = (section: Section): boolean => section.kind === 'other';

/** A .tic file, compressed. Newer consoles read it from a chunk of the picture's file, older ones from its pixels. */
export const PNG_FORMAT: CartFormat = {
  extension: '.png',
  isText: false,
  cannotHold,
  toText: (bytes, path) => chunksToText(cartIn(bytes, path), path),

  recognize(bytes) {
    try {
      cartIn(bytes, '');
      return 'cart';
    } catch (error) {
      if (error instanceof UnreadableFile) return 'no';
      throw error;
    }
  },

  fromProgram(program, previous) {
    const { path } = program.cart.file;
    const old = previous && cartIn(previous, path);
    const cart = programToChunks(program, old);
    if (previous && cart === old) return previous;

    const data = zlibSync(cart, { level: 9 });
    const { width, height, rgba } = previous ? decodePng(previous, path) : drawCartridge(program.cart.rom);
    hide(data, rgba);
    const kept = previous ? readPngChunks(previous, path).filter(isSafeToCopy) : [];
    const chunks = [...kept.filter(({ name }) => name !== CART_CHUNK), { name: CART_CHUNK, data }];
    return withPngChunks(encodePng({ width, height, rgba }), chunks);
  },
};

/** The console also takes a picture under this name. */
export const TIC_FORMAT: CartFormat = {
  extension: '.tic',
  isText: false,
  cannotHold,
  toText: (bytes, path) => (hasPngSignature(bytes) ? PNG_FORMAT.toText(bytes, path) : chunksToText(bytes, path)),
  fromProgram: (program, previous) =>
    previous && hasPngSignature(previous)
      ? PNG_FORMAT.fromProgram(program, previous)
      : programToChunks(program, previous),
};

function cartIn(png: Uint8Array, path: string): Uint8Array {
  const chunk = readPngChunks(png, path).find(({ name }) => name === CART_CHUNK);
  const data = chunk?.data ?? reveal(decodePng(png, path).rgba);
  const cart = data && unzip(data, MAX_UNPACKED_SIZE);
  if (cart) return cart;
  if (chunk) throw new UnreadableFile(path, `the cart in the picture's "${CART_CHUNK}" chunk does not decompress`);
  throw new UnreadableFile(path, 'not a TIC-80 cart: the picture holds no data, or lost it in an image editor');
}
