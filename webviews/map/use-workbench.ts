import { useMemo, useState } from 'preact/hooks';
import { type Block, type Extent, type Grid, type Point } from '../../core/editing/grid';
import type { TileMap } from '../../core/editing/map';
import type { Selection } from '../../core/editing/selection';
import { sizeOf } from '../../core/editing/sprites';
import type { ArtStore } from '../ui/editor/cart-store';
import { GuardedStrokes } from '../ui/editor/guarded-strokes';
import { useViewState } from '../ui/editor/view-state';
import type { Camera } from '../ui/editor/viewport/camera';
import type { ToolName } from './tools';
import { useCamera } from './use-camera';

/** The choices that outlast the page. */
export interface Settings {
  readonly bank: number;
  readonly tool: ToolName;
  readonly isSeeThrough: boolean;
  readonly showsGrid: boolean;
  readonly showsScreens: boolean;
  readonly showsNumbers: boolean;
  readonly showsFlags: boolean;
  readonly showsPanel: boolean;
  /** The flags that the overlay shows, a bit each. */
  readonly flagMask: number;
}

const DEFAULTS: Settings = {
  bank: 0,
  tool: 'draw',
  isSeeThrough: false,
  showsGrid: true,
  showsScreens: true,
  showsNumbers: false,
  showsFlags: false,
  showsPanel: true,
  flagMask: 0xff,
};

/** What the editor of one map is given. The stamp outlasts it, to be used on the next. */
export interface MapProps {
  readonly cart: ArtStore;
  readonly map: TileMap;
  readonly stamp: Block;
  setStamp(stamp: Block): void;
}

/** What the parts of the map editor share. */
export interface Workbench extends MapProps {
  readonly strokes: GuardedStrokes;
  readonly camera: Camera;
  readonly grid: Grid;
  /** The console's screen, in cells. */
  readonly screen: Extent;
  /** How many tiles go across the sheet. */
  readonly columns: number;
  readonly settings: Settings;
  readonly selection: Selection | undefined;
  /** The cell under the pointer or the keyboard's cursor. */
  readonly hover: Point | undefined;
  change(settings: Partial<Settings>): void;
  setSelection(selection: Selection | undefined): void;
  setHover(cell: Point | undefined): void;
}

export function useWorkbench({ cart, map, stamp, setStamp }: MapProps): Workbench {
  const { sprites, bankCount } = cart.console.editing;
  const [saved, save] = useViewState('settings', {
    ...DEFAULTS,
    showsFlags: map.hasPlacedCells ?? DEFAULTS.showsFlags,
  });
  const settings = { ...DEFAULTS, ...saved, bank: Math.min(saved.bank, bankCount - 1) };
  const [selection, setSelection] = useState<Selection | undefined>(undefined);
  const [hover, setHover] = useState<Point | undefined>(undefined);
  const strokes = useMemo(() => new GuardedStrokes(cart, 'map'), [cart]);
  const grid = useMemo(() => map.gridOf(cart.data, settings.bank), [cart, settings.bank]);
  const { width, height } = cart.console.screen;
  const screen = { width: width / sprites.spriteSize, height: height / sizeOf(sprites).height };

  const camera = useCamera(grid, screen, cart.console.editing);

  const change = (changes: Partial<Settings>): void => {
    if ((changes.bank ?? settings.bank) !== settings.bank) setSelection(undefined);
    save({ ...settings, ...changes });
  };
  const columns = sprites.sheetOf(cart.data, settings.bank).width / sprites.spriteSize;
  return {
    cart,
    map,
    strokes,
    camera,
    grid,
    screen,
    columns,
    settings,
    stamp,
    selection,
    hover,
    change,
    setStamp,
    setSelection,
    setHover,
  };
}
