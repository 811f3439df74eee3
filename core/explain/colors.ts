import { pictureOf } from './picture';
import type { GivenValue, Subject } from './value';

interface PaletteColor {
  readonly number: number;
  readonly rgb: number;
}

const NIBBLE = 16;
const SWATCH = { width: 24, height: 12 };
/** Keeps a dark swatch in sight on a dark theme, and a light one on a light theme. */
const FRAME = 0x808080;

export function paletteOf({ console, rom }: Subject): readonly number[] {
  return rom ? console.editing.sprites.paletteOf(rom, 0) : console.palette;
}

export function isColor({ role }: GivenValue['parameter']): boolean {
  return role === 'color' || role === 'pen' || role === 'replacement';
}

/** The colour that an argument comes out as. A negative one stands for none, unless it wraps to a hidden colour. */
export function colorOf(subject: Subject, given: GivenValue): PaletteColor | undefined {
  const whole = Math.floor(given.value);
  const hidden = hiddenColorsFor(subject, given);
  if (hidden.length > 0 && whole & hidden[0].number) return hidden[whole & (hidden.length - 1)];
  const palette = paletteOf(subject);
  const number = whole % palette.length;
  return whole >= 0 ? { number, rgb: palette[number] } : undefined;
}

/** What to give in place of an argument to come nearest to a colour. A pen keeps all but its first colour. */
export function nearestValue(subject: Subject, given: GivenValue, wanted: number): number {
  const current = colorOf(subject, given);
  const shown = paletteOf(subject).map((rgb, number) => ({ number, rgb }));
  const nearest = [...shown, ...hiddenColorsFor(subject, given)].reduce((best, color) =>
    distance(color.rgb, wanted) < distance(best.rgb, wanted) ? color : best,
  );
  if (!current) return nearest.number;
  // A palette may hold the same colour twice.
  if (nearest.rgb === current.rgb) return given.value;
  return given.parameter.role === 'pen' ? given.value - current.number + nearest.number : nearest.number;
}

export function explainColor(subject: Subject, given: GivenValue): string | undefined {
  const color = colorOf(subject, given);
  if (!color) return undefined;
  const whole = Math.floor(given.value);
  const { hiddenColors } = subject.console.legend;
  const paragraphs = [describe(subject, color)];

  const second = Math.floor(whole / NIBBLE) % NIBBLE;
  if (given.parameter.role === 'pen' && second > 0) {
    const rgb = paletteOf(subject)[second];
    paragraphs.push(`${describe(subject, { number: second, rgb })} for the set bits of a fill pattern`);
  }
  if (hiddenColors && whole !== color.number && hiddenColors.colors[whole - hiddenColors.first] !== undefined)
    paragraphs.push(`Hidden colour ${whole} shows only as a replacement in palette ${hiddenColors.palette}.`);
  return paragraphs.join('\n\n');
}

function hiddenColorsFor({ console }: Subject, { parameter, others }: GivenValue): PaletteColor[] {
  const hidden = console.legend.hiddenColors;
  if (!hidden || parameter.role !== 'replacement' || !others.has('palette')) return [];
  if ((others.get('palette') ?? hidden.palette) !== hidden.palette) return [];
  return hidden.colors.map((rgb, index) => ({ number: hidden.first + index, rgb }));
}

function describe({ console }: Subject, { number, rgb }: PaletteColor): string {
  const hex = `#${rgb.toString(16).padStart(6, '0')}`;
  const isEdge = (x: number, y: number): boolean => x % (SWATCH.width - 1) === 0 || y % (SWATCH.height - 1) === 0;
  const swatch = pictureOf(hex, SWATCH, 1, (x, y) => (isEdge(x, y) ? FRAME : rgb));
  const kind = number < console.palette.length ? 'Colour' : 'Hidden colour';
  const name = console.legend.colorNames?.get(number);
  return `${swatch} **${kind} ${number}**${name ? `: ${name}` : ''} \`${hex}\``;
}

/** The eye tells greens apart best. */
function distance(a: number, b: number): number {
  const gap = (shift: number): number => (((a >> shift) & 255) - ((b >> shift) & 255)) ** 2;
  return 2 * gap(16) + 4 * gap(8) + 3 * gap(0);
}
