import type { Size } from '../media/png';
import { paletteOf } from './colors';
import { pictureOf } from './picture';
import type { GivenValue, Subject } from './value';

const LONGEST_SIDE = 128;
const LARGEST_SCALE = 8;

export function explainSprite(subject: Subject, { value, others }: GivenValue): string {
  const { art } = subject.console;
  const { sheet, spriteSize } = art;
  const across = sheet.width / spriteSize;
  const count = (across * sheet.height) / spriteSize;
  const sprite = Math.floor(value);
  if (sprite < 0 || sprite >= count) return `**Sprite ${sprite}**: the sheet has sprites 0 to ${count - 1}.`;

  const [x, y] = [(sprite % across) * spriteSize, Math.floor(sprite / across) * spriteSize];
  const width = Math.floor((others.get('spriteColumns') ?? 1) * spriteSize);
  const height = Math.floor((others.get('spriteRows') ?? 1) * spriteSize);
  const bits = subject.rom ? art.flagsOf(subject.rom, sprite) : 0;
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
  const { art } = console;
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  const width = Math.min(x + size.width, art.sheet.width) - left;
  const height = Math.min(y + size.height, art.sheet.height) - top;
  if (!rom || width <= 0 || height <= 0) return text;
  const palette = paletteOf(subject);
  const scale = Math.max(1, Math.min(LARGEST_SCALE, Math.floor(LONGEST_SIDE / Math.max(width, height))));
  const paint = (column: number, row: number): number => palette[art.pixelAt(rom, left + column, top + row)];
  return `${text}\n\n${pictureOf('sprite', { width, height }, scale, paint)}`;
}
