import { Block } from './grid';
import { hexOf } from './hex';

/** Pixels on their way through the clipboard. */
export interface Clip {
  readonly block: Block;
  /** Of its sprites, row by row, where it is made of whole ones. */
  readonly flags?: readonly number[];
}

/** A console's own way to put pixels on the clipboard. Each method gives nothing for what is not in this form. */
export interface ClipForm {
  write(clip: Clip): string | undefined;
  /** The text has no white space. */
  read(text: string): Clip | undefined;
}

/** Colours past 15 go on from `g`, as in a label. */
const RADIX = 32;
/** A side is two hex digits, so this one is written as 00. */
const LONGEST_SIDE = 256;

export function digitsOf({ values }: Block): string {
  return Array.from(values, (color) => color.toString(RADIX)).join('');
}

export function blockFrom(digits: string, width: number, height: number): Block {
  return new Block(width, height, (x, y) => parseInt(digits[y * width + x], RADIX));
}

/**
 * In the console's own form if that can hold it, or else as `[gfx]`, the width, the height, the pixels, `[/gfx]`.
 * Throws if it is too large for both.
 */
export function writeClip(clip: Clip, own?: ClipForm): string {
  const text = own?.write(clip);
  if (text !== undefined) return text;
  const { width, height } = clip.block;
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw new Error(`These are ${width}×${height} pixels, and the clipboard takes ${LONGEST_SIDE} a side.`);
  }
  return `[gfx]${hexOf([width % LONGEST_SIDE, height % LONGEST_SIDE])}${digitsOf(clip.block)}[/gfx]`;
}

/** Finds `[gfx]` also within a forum post or a line of code. Throws if there are no pixels, or they are damaged. */
export function readClip(text: string, forms: readonly ClipForm[]): Clip {
  const bare = text.replace(/\s/g, '').toLowerCase();
  const body = /\[gfx\]([^[]*)/.exec(bare)?.[1];
  if (body !== undefined) return { block: readGfx(body) };
  const clip = forms.map((form) => form.read(bare)).find(Boolean);
  if (!clip) throw new Error('The clipboard holds no sprites. Copy some first, here or in the console.');
  return clip;
}

function readGfx(body: string): Block {
  const damaged = (cause: string): Error => new Error(`The [gfx] text on the clipboard ${cause}.`);
  if (!/^[\da-f]{4}/.test(body)) throw damaged('does not start with its size');
  const [width, height] = [0, 2].map((at) => parseInt(body.slice(at, at + 2), 16) || LONGEST_SIDE);
  const digits = body.slice(4);
  const stray = /[^\da-v]/u.exec(digits);
  if (stray) throw damaged(`has "${stray[0]}" for pixel ${stray.index + 1}, which is no colour`);
  if (digits.length !== width * height) {
    throw damaged(`has ${digits.length} pixels, where ${width}×${height} needs ${width * height}`);
  }
  return blockFrom(digits, width, height);
}

/** Six hex digits a colour, without a break. */
export function writePalette(colors: readonly number[]): string {
  return colors.map((rgb) => rgb.toString(16).padStart(6, '0')).join('');
}

/** Also takes a list with `#`, commas or line ends, as palette sites give it. Throws if it is not 1 to `most` colours. */
export function readPalette(text: string, most: number): number[] {
  const words = text.split(/[\s,;#"']+|0x/).filter(Boolean);
  if (words.length === 0 || !words.every((word) => /^([\da-f]{6})+$/i.test(word))) {
    throw new Error('The clipboard holds no palette. It needs six hex digits for each colour.');
  }
  const colors = (words.join('').match(/.{6}/g) ?? []).map((digits) => parseInt(digits, 16));
  if (colors.length > most) throw new Error(`The clipboard holds ${colors.length} colours, and a palette has ${most}.`);
  return colors;
}
