import { cellOf, pixelsOf } from '../editing/sprites';
import type { Size } from '../media/png';
import { paletteOf } from './colors';
import { pictureOf } from './picture';
import type { GivenValue, Subject } from './value';

const LONGEST_SIDE = 128;
const LARGEST_SCALE = 8;

export function explainSprite(subject: Subject, { value, others }: GivenValue): string {
  const { sprites } = subject.console.editing;
  const { count, spriteSize } = sprites;
  const rom = subject.rom ?? new Uint8Array();
  const sprite = Math.floor(value);
  if (sprite < 0 || sprite >= count) return `**Sprite ${sprite}**: the sheet has sprites 0 to ${count - 1}.`;

  const { x, y } = pixelsOf(sprites, cellOf(sprites, sprites.sheetOf(rom, 0), sprite));
  const width = Math.floor((others.get('spriteColumns') ?? 1) * spriteSize);
  const height = Math.floor((others.get('spriteRows') ?? 1) * spriteSize);
  const bits = sprites.flagsOf(rom, 0).at(sprite) ?? 0;
  const flags = [0, 1, 2, 3, 4, 5, 6, 7].filter((flag) => (bits >> flag) & 1);
  const heading = `**Sprite ${sprite}**: ${width}×${height} pixels at ${x}, ${y} on the sheet.`;
  return withPicture(flags.length ? `${heading} Flags: ${flags.join(', ')}.` : heading, subject, x, y, {
    width,
    height,
  });
}

/** Only when all four of its measures are known. */
export function explainSheetArea(subject: Subject, { others }: GivenValue): string | undefined {
  const measures = (['sheetX', 'sheetY', 'sheetWidth', 'sheetHeight'] as const).map((role) => others.get(role) ?? NaN);
  if (measures.some(Number.isNaN)) return undefined;
  const [x, y, width, height] = measures.map(Math.floor);
  return withPicture(`**Sprite sheet**: ${width}×${height} pixels at ${x}, ${y}.`, subject, x, y, { width, height });
}

/** Shows as much of the area as lies on the sheet. */
function withPicture(text: string, subject: Subject, x: number, y: number, size: Size): string {
  const { rom, console } = subject;
  if (!rom) return text;
  const sheet = console.editing.sprites.sheetOf(rom, 0);
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const width = Math.min(x + size.width, sheet.width) - left;
  const height = Math.min(y + size.height, sheet.height) - top;
  if (width <= 0 || height <= 0) return text;
  const palette = paletteOf(subject);
  const scale = Math.max(1, Math.min(LARGEST_SCALE, Math.floor(LONGEST_SIDE / Math.max(width, height))));
  const paint = (column: number, row: number): number => palette[sheet.get(left + column, top + row)];
  return `${text}\n\n${pictureOf('sprite', { width, height }, scale, paint)}`;
}
