import type { Box, Extent } from './grid';
import type { PaintTool } from './sprite-tools';

export type SpriteTool = PaintTool | 'picker' | 'select' | 'pan';

/** What the sprite editor shows and how its tools are set. It is JSON, and outlasts the page. */
export interface SpriteSettings {
  readonly bank: number;
  readonly isLabel: boolean;
  /** Which of `Sprites.depths`. */
  readonly depthIndex: number;
  readonly paletteIndex: number;
  /** The selected sprites. */
  readonly cells: Box;
  /** In sprites: what a click on the sheet selects, and one frame of an animation. */
  readonly size: Extent;
  /** The sprites that the animation is cut from. */
  readonly strip: Box;
  readonly tool: SpriteTool;
  readonly color: number;
  readonly brush: number;
  readonly isFilled: boolean;
  /** Whether tools stop at the edge of the selected sprites. */
  readonly isConfined: boolean;
  /** Whether the colour that clearing leaves is see-through in what is moved, pasted or exported. */
  readonly isBlankClear: boolean;
  readonly hasGrid: boolean;
  /** Whether the arrow keys move a cursor to draw with. */
  readonly hasCursor: boolean;
  readonly isPlaying: boolean;
  /** How long a frame shows, in sixtieths of a second. */
  readonly interval: number;
  readonly isPingPong: boolean;
  readonly hasOnionSkin: boolean;
}

const SECOND_SPRITE: Box = { x: 1, y: 0, width: 1, height: 1 };

export const FIRST_SETTINGS: SpriteSettings = {
  bank: 0,
  isLabel: false,
  depthIndex: 0,
  paletteIndex: 0,
  cells: SECOND_SPRITE,
  size: { width: 1, height: 1 },
  strip: SECOND_SPRITE,
  tool: 'pencil',
  color: 7,
  brush: 1,
  isFilled: false,
  isConfined: true,
  isBlankClear: false,
  hasGrid: true,
  hasCursor: false,
  isPlaying: false,
  interval: 8,
  isPingPong: false,
  hasOnionSkin: false,
};
