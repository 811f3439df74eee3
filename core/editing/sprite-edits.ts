import { type Gesture, type Pointer, selectGesture, type Strokes } from './gesture';
import {
  Block,
  type Box,
  boxOf,
  clip,
  contains,
  type Point,
  pushInto,
  readBlock,
  rotate,
  shift,
  writeBlock,
} from './grid';
import { contentOf, lift, moveSelection, paste, transformSelection } from './selection';
import type { Clip } from './sprite-clipboard';
import type { SpriteDesk } from './sprite-desk';
import { paintGesture, type PaintTool } from './sprite-tools';
import { type ColorMode, type Palette, pixelsOf, sizeOf } from './sprites';

type FlagState = boolean | 'mixed';

/** All that changes the cart from the sprite editor. It acts on the selected pixels, or else the selected sprites. */
export class SpriteEdits {
  constructor(
    private readonly desk: SpriteDesk,
    private readonly strokes: Strokes,
  ) {}

  /** What a press on the picture starts. Fills go no further than is `visible`, unless something else bounds them. */
  press(start: Pointer, visible: Box): Gesture {
    const { desk } = this;
    const { tool } = desk.settings;
    if (start.isSecondary || tool === 'picker' || tool === 'pan' || (start.alt && tool !== 'select')) {
      return this.pick(start);
    }
    const gesture = this.useTool(tool === 'pencil' && start.shift ? 'select' : tool, start, visible);
    if (contains(desk.reach, start) || !contains(boxOf(desk.grid), start)) return gesture;

    // A drag may start beside the sprites, but a click there goes to the sprite that was clicked.
    let hasMoved = false;
    return {
      ...gesture,
      spans: false,
      move(to) {
        hasMoved ||= to.x !== start.x || to.y !== start.y;
        gesture.move?.(to);
      },
      end(at) {
        if (hasMoved) return gesture.end?.(at);
        gesture.cancel?.();
        desk.selectSpritesAt(start);
      },
    };
  }

  transform(change: (block: Block) => Block): void {
    const { desk } = this;
    const { selection, canvas, focus, blank, transparent } = desk;
    this.edit(() => {
      if (selection) desk.select(transformSelection(canvas, selection, change, { blank, transparent }));
      else writeBlock(canvas, change(readBlock(canvas, focus)), focus);
    });
  }

  /** Throws for sprites that would no longer fit their place. */
  rotate(): void {
    const { selection, focus } = this.desk;
    if (!selection && focus.width !== focus.height) {
      throw new Error(`These ${focus.width}×${focus.height} pixels are not a square. Select the pixels to turn.`);
    }
    this.transform(rotate);
  }

  /** Selected pixels move. Whole sprites loop round. */
  shift(by: Point): void {
    const { desk } = this;
    const { selection, canvas, blank, transparent } = desk;
    if (selection) this.edit(() => desk.select(moveSelection(canvas, selection, by, { blank, transparent })));
    else this.transform((block) => shift(block, by));
  }

  clear(): void {
    const { desk } = this;
    this.edit(() => lift(desk.canvas, desk.selection ?? { box: desk.focus }, desk.blank));
    desk.select(undefined);
  }

  copy(): Clip {
    const { selection, grid, focus, flags, numbers } = this.desk;
    if (selection) return { block: contentOf(grid, selection) };
    return { block: readBlock(grid, focus), flags: flags && numbers.map((sprite) => flags[sprite]) };
  }

  /**
   * At the corner of what is selected, or as near as it fits, with more sprites selected if it needs them.
   * Unless it fills them exactly it floats, to be moved into place. Throws if it is larger than the picture.
   */
  paste({ block, flags }: Clip): void {
    const { desk } = this;
    const { grid, palette, transparent } = desk;
    if (block.width > grid.width || block.height > grid.height) {
      throw new Error(
        `These are ${block.width}×${block.height} pixels, and there is room for ${grid.width}×${grid.height}.`,
      );
    }
    const page = pixelsOf(desk.sprites, desk.page);
    const staysOnPage = !desk.settings.isLabel && block.width <= page.width && block.height <= page.height;
    const box = pushInto(staysOnPage ? page : boxOf(grid), boxOf(block, desk.selection?.box ?? desk.focus));
    this.bringIntoFocus(box);

    const fillsFocus = box.width === desk.focus.width && box.height === desk.focus.height;
    const pixels = new Block(block.width, block.height, (x, y) => block.get(x, y) % palette.length);
    this.edit(() => {
      const pasted = paste(desk.canvas, pixels, box, { transparent });
      desk.select(fillsFocus ? undefined : pasted);
      const own = desk.flags;
      if (fillsFocus && flags && own) desk.numbers.forEach((sprite, index) => (own[sprite] = flags[index]));
    });
    if (!fillsFocus) desk.set({ tool: 'select' });
  }

  flagState(flag: number): FlagState {
    const { flags, numbers } = this.desk;
    const count = numbers.filter((sprite) => flags && (flags[sprite] >> flag) & 1).length;
    return count > 0 && (count === numbers.length || 'mixed');
  }

  /** Sets it on all selected sprites, unless they all have it. */
  toggleFlag(flag: number): void {
    const { flags, numbers } = this.desk;
    if (!flags) return;
    const bit = this.flagState(flag) === true ? 0 : 1 << flag;
    this.edit(() => numbers.forEach((sprite) => (flags[sprite] = (flags[sprite] & ~(1 << flag)) | bit)));
  }

  /** Shows new colours from `first` on. It is a stroke, to be committed. */
  previewColors(first: number, colors: Palette): void {
    const { sprites, data, settings, wholePalette } = this.desk;
    const changed = wholePalette.map((rgb, color) => (color < first ? rgb : (colors.at(color - first) ?? rgb)));
    this.strokes.preview(() => sprites.cartPalettes?.write(data, settings.bank, settings.paletteIndex, changed));
  }

  /** Of the chosen colour. */
  changeMode(change: Partial<ColorMode>): void {
    const { sprites, data, settings, color } = this.desk;
    const mode = this.desk.modeOf(color);
    if (mode) this.edit(() => sprites.cartPalettes?.modes?.write(data, settings.bank, color, { ...mode, ...change }));
  }

  commit(): void {
    this.strokes.commit();
  }

  private edit(change: () => void): void {
    this.strokes.preview(change);
    this.strokes.commit();
  }

  private useTool(tool: 'select' | PaintTool, start: Pointer, visible: Box): Gesture {
    const { desk, strokes } = this;
    const { canvas: grid, selection, blank, transparent, color, settings } = desk;
    if (tool === 'select') {
      return selectGesture(
        { grid, strokes, selection, blank, transparent, onSelect: (next) => desk.select(next) },
        start,
      );
    }
    const within = clip(desk.reach, selection?.box ?? (settings.isConfined ? desk.reach : visible));
    return paintGesture(
      tool,
      { grid, strokes, within, color, brush: settings.brush, isFilled: settings.isFilled },
      start,
    );
  }

  private pick(start: Point): Gesture {
    const { desk } = this;
    const { grid } = desk;
    const move = (at: Point): void => void (contains(boxOf(grid), at) && desk.set({ color: grid.get(at.x, at.y) }));
    move(start);
    return { move };
  }

  private bringIntoFocus(box: Box): void {
    const { desk } = this;
    const inside = clip(box, desk.focus);
    if (inside.width === box.width && inside.height === box.height) return;
    const { width, height } = sizeOf(desk.sprites);
    const [x, y] = [Math.floor(box.x / width), Math.floor(box.y / height)];
    const [right, bottom] = [Math.ceil((box.x + box.width) / width), Math.ceil((box.y + box.height) / height)];
    desk.selectSprites({ x, y, width: right - x, height: bottom - y });
  }
}
