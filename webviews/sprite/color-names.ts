import type { SpriteDesk } from '../../core/editing/sprite-desk';
import { cssColor } from '../ui/editor/grid-picture';

/** Only the palette's own colours have a number that means anything to a game. */
export function nameOfColor({ sprites, palette }: SpriteDesk, color: number): string {
  const { clearColor = Infinity } = sprites;
  if (color < clearColor) return `Colour ${color}`;
  return color === clearColor ? 'Clear' : `${cssColor(palette[color])}, not in the palette`;
}

export function describeColor(desk: SpriteDesk, color: number): string {
  const name = nameOfColor(desk, color);
  return color < (desk.sprites.clearColor ?? Infinity) ? `${name}, ${cssColor(desk.palette[color])}` : name;
}
