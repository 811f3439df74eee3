// P8SCII, the console's character set. The Unicode stand-ins are those that the console writes in .p8 files.
import type { Span } from '../../cart/source';
import { rawByteOf } from '../../cart/text';

const CONTROLS = '\0¹²³⁴⁵⁶⁷⁸\t\nᵇᶜ\rᵉᶠ▮■□⁙⁘‖◀▶「」¥•、。゛゜';
const ASCII = String.fromCharCode(...Array.from({ length: 0x7f - 0x20 }, (_, index) => 0x20 + index));
const PICTURES = '○█▒🐱⬇░✽●♥☉웃⌂⬅😐♪🅾◆…➡★⧗⬆ˇ∧❎▤▥';
const HIRAGANA = 'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをんっゃゅょ';
const KATAKANA = 'アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲンッャュョ';
const PLAIN_GLYPHS = Array.from(CONTROLS + ASCII + PICTURES + HIRAGANA + KATAKANA + '◜◝');

const EMOJI_STYLE = '\ufe0f';
const WRITTEN_AS_EMOJI = '⬇⬅🅾➡⬆';
/** The small capitals of the "puny font" are the codes of `A` to `Z`; the console copies them as italic letters. */
const PUNY_A = 0x1d622;

/** The text of each of the 256 codes. */
export const GLYPHS: readonly string[] = PLAIN_GLYPHS.map((glyph) =>
  WRITTEN_AS_EMOJI.includes(glyph) ? glyph + EMOJI_STYLE : glyph,
);

const CODES = new Map<string, number>([
  ...PLAIN_GLYPHS.map((glyph, code) => [glyph, code] as const),
  ...Array.from({ length: 26 }, (_, index) => [String.fromCodePoint(PUNY_A + index), 0x41 + index] as const),
]);

/** One character outside ASCII, with the variation selector that editors add and drop at will. */
const WIDE_CHARACTER = /([\ud800-\udbff][\udc00-\udfff]|[\x80-\uffff])[\ufe0e\ufe0f]?/g;

function codeOf(character: string): number | undefined {
  return CODES.get(character) ?? rawByteOf(character);
}

/** The console's bytes for a text, one character a byte. Like the console, it keeps what it lacks as UTF-8 bytes. */
export function toP8scii(text: string): string {
  return text.replace(WIDE_CHARACTER, (written, character: string) => {
    const code = codeOf(character);
    return code === undefined ? String.fromCharCode(...new TextEncoder().encode(written)) : String.fromCharCode(code);
  });
}

export function fromP8scii(bytes: string): string {
  return bytes.replace(/[^ -~]/g, (byte) => GLYPHS[byte.charCodeAt(0)] ?? byte);
}

/** The characters that have no P8SCII code, and so turn into other glyphs in the console. */
export function findForeignCharacters(text: string): Span[] {
  return Array.from(text.matchAll(WIDE_CHARACTER))
    .filter((match) => codeOf(match[1]) === undefined)
    .map((match) => ({ start: match.index, end: match.index + match[0].length }));
}

/** A control code's parameter: a hexadecimal digit, where the letters go on past f. Any other code is 0. */
export function parameterValue(code: number): number {
  if (code >= 0x61) return code - 0x61 + 10;
  if (code >= 0x41 && code <= 0x5a) return code - 0x41 + 10;
  return code >= 0x30 && code <= 0x39 ? code - 0x30 : 0;
}
