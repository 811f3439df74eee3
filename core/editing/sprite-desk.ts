import { framesOf, indexOfFrame } from './animation';
import type { ArtEditing, Subject } from './editing';
import { type Box, boxOf, clamp, clip, type Extent, type Grid, isEmpty, type Point, pushInto, wrap } from './grid';
import type { Selection } from './selection';
import type { SpriteSettings } from './sprite-settings';
import { confine } from './sprite-tools';
import { cellOf, type ColorMode, type Palette, pixelsOf, sizeOf, spriteAt, type Sprites } from './sprites';

/** What the sprite editor has before it: a picture, the part of it being worked on, and the ways to move about. */
export class SpriteDesk {
  readonly sprites: Sprites;
  /** Of pixels. */
  selection: Selection | undefined;

  constructor(
    readonly editing: ArtEditing,
    readonly data: Uint8Array,
    public settings: SpriteSettings,
    private readonly onChange: (settings: SpriteSettings) => void,
  ) {
    this.sprites = editing.sprites;
  }

  get depth(): number {
    return this.sprites.depths[this.settings.depthIndex];
  }

  get sheet(): Grid {
    return this.sprites.sheetOf(this.data, this.settings.bank, this.depth);
  }

  /** The sheet, or the label. */
  get grid(): Grid {
    const { isLabel, bank } = this.settings;
    return (isLabel ? this.sprites.label?.gridOf(this.data, bank) : undefined) ?? this.sheet;
  }

  get wholePalette(): Palette {
    return this.sprites.paletteOf(this.data, this.settings.bank, this.settings.paletteIndex);
  }

  /** The colours that the picture can have. */
  get palette(): Palette {
    const colors = this.wholePalette;
    return this.settings.isLabel ? (this.sprites.label?.palette ?? colors) : colors.slice(0, 2 ** this.depth);
  }

  get color(): number {
    return this.settings.color % this.palette.length;
  }

  /** What clearing leaves: the clear colour, the first colour that the palette marks as transparent, or else 0. */
  get blank(): number {
    return (
      this.sprites.clearColor ??
      Math.max(
        0,
        this.palette.findIndex((_, color) => this.modeOf(color)?.isTransparent),
      )
    );
  }

  get transparent(): number | undefined {
    return this.settings.isBlankClear ? this.blank : undefined;
  }

  /** In sprites: the part of the sheet that the selected ones start on. A sheet of fewer bits has several across. */
  get page(): Box {
    const [one, { pages }] = [sizeOf(this.sprites), this.sprites];
    const usual = this.sprites.sheetOf(this.data, 0);
    const [width, height] = [usual.width / one.width, usual.height / one.height / pages.length];
    const { x, y } = this.settings.cells;
    return { x: x - (x % width), y: y - (y % height), width, height };
  }

  /** The pixels of the selected sprites, or the whole label. */
  get focus(): Box {
    return this.settings.isLabel ? boxOf(this.grid) : pixelsOf(this.sprites, this.settings.cells);
  }

  /** The pixels that tools can change. */
  get reach(): Box {
    return this.settings.isConfined ? this.focus : boxOf(this.grid);
  }

  /** The picture, to be changed only within reach. */
  get canvas(): Grid {
    return confine(this.grid, this.reach);
  }

  /** The numbers of the selected sprites, row by row. */
  get numbers(): number[] {
    const { sheet, sprites } = this;
    const { x, y, width, height } = this.settings.cells;
    return Array.from({ length: width * height }, (_, index) =>
      spriteAt(sprites, sheet, x + (index % width), y + Math.floor(index / width)),
    );
  }

  /** Missing where the picture has no sprites, or they are not numbered as the flags and the map number them. */
  get flags(): Uint8Array | undefined {
    const { isLabel, depthIndex, bank } = this.settings;
    return isLabel || depthIndex > 0 ? undefined : this.sprites.flagsOf(this.data, bank);
  }

  get frames(): Box[] {
    return framesOf(this.settings.strip, this.settings.size);
  }

  /** The names of the sheet's pages, and then the label's. */
  get pictures(): string[] {
    const { pages, label } = this.sprites;
    return label ? [...pages, label.name] : [...pages];
  }

  get pictureIndex(): number {
    return this.settings.isLabel ? this.sprites.pages.length : this.page.y / this.page.height;
  }

  modeOf(color: number): ColorMode | undefined {
    return this.sprites.cartPalettes?.modes?.read(this.data, this.settings.bank, color);
  }

  set(change: Partial<SpriteSettings>): void {
    if (change.isConfined) this.selection = undefined;
    this.settings = { ...this.settings, ...change };
    this.onChange(this.settings);
  }

  /** Changes what is shown, which a selection of pixels does not outlast. */
  turnTo(change: Partial<SpriteSettings>): void {
    this.selection = undefined;
    this.set(change);
  }

  /** One that floats may hang over the edge of what is in reach. */
  select(selection: Selection | undefined): void {
    const box = selection && clip(selection.box, this.reach);
    this.selection = selection?.floating ? selection : box && !isEmpty(box) ? { box } : undefined;
    this.onChange(this.settings);
  }

  /** An animation that is being watched stays while its frames are selected one by one. */
  selectSprites(cells: Box): void {
    const { isPlaying, hasOnionSkin, strip } = this.settings;
    const isFrame = (isPlaying || hasOnionSkin) && indexOfFrame(this.frames, cells) >= 0;
    this.turnTo({ cells, strip: isFrame ? strip : cells, isLabel: false });
  }

  /** Sprites of the present size at a pixel, in step with those that are selected now. */
  selectSpritesAt(pixel: Point): void {
    const { cells, size } = this.settings;
    const [one, { sheet }] = [sizeOf(this.sprites), this];
    const start = (axis: keyof Point, side: keyof Extent): number => {
      const steps = Math.floor((pixel[axis] / one[side] - cells[axis]) / size[side]);
      return clamp(cells[axis] + steps * size[side], 0, sheet[side] / one[side] - size[side]);
    };
    this.selectSprites(boxOf(size, { x: start('x', 'width'), y: start('y', 'height') }));
  }

  /** The whole page, and the next time only what it does not share with the map. */
  selectAll(): void {
    const { page, settings, editing } = this;
    if (settings.isLabel) return this.select({ box: this.focus });
    const isWhole = indexOfFrame([page], settings.cells) === 0;
    this.selectSprites({ ...page, height: (isWhole ? editing.sharedMemory?.sprites.y : undefined) ?? page.height });
  }

  /** Moves the selected sprites by their own size. From the end of a row they go on to the next. */
  step(by: Point): void {
    const { page, settings } = this;
    if (settings.isLabel) return;
    const { x, y, width, height } = clip(settings.cells, page);
    const [left, top] = [page.x + ((x - page.x) % width), page.y + ((y - page.y) % height)];
    const places = framesOf(clip({ ...page, x: left, y: top }, page), { width, height });
    const across = places.filter((place) => place.y === top).length;
    const index = indexOfFrame(places, { x, y, width, height }) + by.x + by.y * across;
    this.selectSprites(places[wrap(index, places.length)]);
  }

  stepFrame(by: number): void {
    const { frames, settings } = this;
    const index = indexOfFrame(frames, settings.cells);
    if (!settings.isLabel) this.turnTo({ cells: frames[index < 0 ? 0 : wrap(index + by, frames.length)] });
  }

  /** A selection of one frame takes the new size too. */
  resize(size: Extent): void {
    const { cells, size: old } = this.settings;
    this.set({ size });
    if (cells.width === old.width && cells.height === old.height)
      this.selectSprites(pushInto(this.page, boxOf(size, cells)));
  }

  showPicture(index: number): void {
    const { page, settings } = this;
    if (index >= this.sprites.pages.length) return this.turnTo({ isLabel: true });
    const cells = clip(settings.cells, page);
    this.selectSprites({ ...cells, y: cells.y - page.y + index * page.height });
  }

  /** Goes to one of the pages that lie side by side. */
  showColumn(index: number): void {
    const { page } = this;
    const cells = clip(this.settings.cells, page);
    this.selectSprites({ ...cells, x: cells.x - page.x + index * page.width });
  }

  setDepth(depthIndex: number): void {
    this.showColumn(0);
    this.turnTo({ depthIndex, strip: this.settings.cells });
  }

  /** A bank or a sprite that the console does not have is passed over. */
  show({ bank = this.settings.bank, item, isLabel = false }: Subject): void {
    if (bank >= 0 && bank < this.editing.bankCount) this.turnTo({ bank });
    if (item !== undefined && item >= 0 && item < this.sprites.count) {
      this.set({ depthIndex: 0, cells: cellOf(this.sprites, this.sprites.sheetOf(this.data, 0), item) });
      const cells = clip(boxOf(this.settings.size, this.settings.cells), this.page);
      this.set({ cells, strip: cells });
    }
    this.turnTo({ isLabel: isLabel && this.sprites.label !== undefined });
  }
}
