import { sameBytes } from '../../../cart/bytes';
import type { Cart, CartFormat, Program } from '../../../cart/cart';
import { UnreadableFile } from '../../../cart/problem';
import { bytesToString, decodeText, encodeText, stringToBytes } from '../../../cart/text';
import { decodePng, encodePng, type Picture } from '../../../media/png';
import { toP8scii } from '../charset';
import { drawCartridge, drawLabel, labelOf, PICTURE_SIZE } from './cartridge-picture';
import { ROM_SIZE } from '../memory-map';
import { type CartContent, contentToText, IMAGE_SIZE, programToImage, readCode, readPrevious } from './image';
import { readLabel } from './parse';
import { versionOf } from './sections';
import { storedCode } from './stored-code';

/** The image is followed by the format's version, five bytes on the console that saved it, and an optional SHA-1. */
const VERSION_AT = IMAGE_SIZE;
const CHECKSUM_AT = IMAGE_SIZE + 6;
/** The pixels of an ordinary, opaque picture all read as at least this. */
const OPAQUE = 0xc0;
/** The PNG text chunk in which we keep the sections that the image has no room for, in Base64. The console ignores it. */
const OTHER_SECTIONS = 'p8-sections';

interface PngCart extends CartContent {
  readonly picture: Picture;
  readonly hidden: Uint8Array;
  readonly label: Uint8Array;
  readonly otherSections: string;
}

/** A picture of a cartridge, with the image in the two low bits of each channel. */
export const PNG_FORMAT: CartFormat = {
  extension: '.p8.png',
  isText: false,

  toText(bytes, path) {
    const cart = readPngCart(bytes, path);
    return contentToText(cart, path) + cart.otherSections;
  },

  fromProgram(program, previous) {
    const { cart } = program;
    const old = readPrevious(previous, (bytes) => readPngCart(bytes, ''));
    const image = programToImage(program, old?.hidden);
    const version = Math.min(versionOf(cart.file.text), OPAQUE - 1);
    const label = readLabel(cart.file, cart.sections);
    const otherSections = otherSectionsOf(cart);

    const hidden = new Uint8Array(PICTURE_SIZE.width * PICTURE_SIZE.height);
    hidden.set(image);
    hidden[VERSION_AT] = version;
    if (previous && old?.version === version) {
      const sameImage = sameBytes(image, old.hidden.subarray(0, IMAGE_SIZE));
      if (sameImage && sameBytes(label, old.label) && otherSections === old.otherSections) return previous;
      // A checksum of zeros is not checked.
      hidden.set(old.hidden.subarray(VERSION_AT, CHECKSUM_AT), VERSION_AT);
    }

    const isKept = old && !isOurPicture(old);
    const rgba = isKept ? old.picture.rgba : drawCartridge(label, titleLinesOf(program));
    if (isKept && !sameBytes(label, old.label)) drawLabel(rgba, label);
    hide(hidden, rgba);
    const text = otherSections ? { [OTHER_SECTIONS]: btoa(bytesToString(encodeText(otherSections))) } : undefined;
    return encodePng({ ...PICTURE_SIZE, rgba, text });
  },
};

function readPngCart(bytes: Uint8Array, path: string): PngCart {
  const picture = decodePng(bytes, path, PICTURE_SIZE);
  const hidden = reveal(picture.rgba);
  const version = hidden[VERSION_AT];
  if (version >= OPAQUE) {
    throw new UnreadableFile(path, 'not a PICO-8 cart: the picture holds no data, or lost it in an image editor');
  }
  return {
    picture,
    hidden,
    version,
    code: readCode(hidden.subarray(ROM_SIZE, IMAGE_SIZE), path),
    rom: hidden.subarray(0, ROM_SIZE),
    label: labelOf(picture.rgba),
    otherSections: fromBase64(picture.text?.[OTHER_SECTIONS] ?? '', path),
  };
}

function fromBase64(encoded: string, path: string): string {
  try {
    return decodeText(stringToBytes(atob(encoded)));
  } catch {
    throw new UnreadableFile(path, `the picture's "${OTHER_SECTIONS}" chunk is damaged`);
  }
}

/** Where each of red, green, blue and alpha has its two bits in a pixel's byte. */
const SHIFTS = [4, 2, 0, 6];

function reveal(rgba: Uint8Array): Uint8Array {
  const hidden = new Uint8Array(rgba.length / 4);
  for (let at = 0; at < rgba.length; at++) hidden[at >> 2] |= (rgba[at] & 3) << SHIFTS[at & 3];
  return hidden;
}

function hide(hidden: Uint8Array, rgba: Uint8Array): void {
  for (let at = 0; at < rgba.length; at++) rgba[at] = (rgba[at] & ~3) | ((hidden[at >> 2] >> SHIFTS[at & 3]) & 3);
}

/** Only a picture that we drew, and nobody touched since, is drawn afresh. */
function isOurPicture({ picture, hidden, label, code, otherSections }: PngCart): boolean {
  const ours = drawCartridge(label, titleOf(code, otherSections));
  hide(hidden, ours);
  return sameBytes(ours, picture.rgba);
}

function otherSectionsOf({ file, sections }: Cart): string {
  return sections
    .filter(({ kind }) => kind === 'other')
    .map(({ start, end }) => file.text.slice(start, end).replace(/\r\n?/g, '\n').replace(/\n?$/, '\n'))
    .join('');
}

/** In P8SCII. */
export function titleLinesOf({ cart, source }: Program): string[] {
  return titleOf(storedCode(source.text), otherSectionsOf(cart));
}

/** The first lines of `__meta:title__`, or else the comments that open the code. */
function titleOf(code: string, otherSections: string): string[] {
  const given = /^__meta:title__[ \t]*\n((?:(?!__).*\n){0,2})/m.exec(otherSections)?.[1];
  if (given) return toP8scii(given).split('\n', 2);
  return code.split('\n', 2).map((line) => (line.startsWith('--') ? line.slice(2).trim() : ''));
}
