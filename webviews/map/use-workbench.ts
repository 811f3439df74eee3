import { useMemo, useState } from 'preact/hooks';
import { Block, type Extent, type Grid, type Point } from '../../core/editing/grid';
import { EMPTY_TILE } from '../../core/editing/map';
import type { Selection } from '../../core/editing/selection';
import type { CartStore } from '../ui/editor/cart-store';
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

/** What the parts of the map editor share. */
export interface Workbench {
  readonly cart: CartStore;
  readonly strokes: GuardedStrokes;
  readonly camera: Camera;
  readonly grid: Grid;
  /** The console's screen, in cells. */
  readonly screen: Extent;
  /** How many tiles go across the sheet. */
  readonly columns: number;
  readonly settings: Settings;
  readonly stamp: Block;
  readonly selection: Selection | undefined;
  /** The cell under the pointer or the keyboard's cursor. */
  readonly hover: Point | undefined;
  change(settings: Partial<Settings>): void;
  setStamp(stamp: Block): void;
  setSelection(selection: Selection | undefined): void;
  setHover(cell: Point | undefined): void;
}

export function useWorkbench(cart: CartStore): Workbench {
  const { map, sprites, bankCount, sharedMemory } = cart.console.editing;
  const [saved, save] = useViewState('settings', DEFAULTS);
  const settings = { ...DEFAULTS, ...saved, bank: Math.min(saved.bank, bankCount - 1) };
  const [stamp, setStamp] = useState(() => new Block(1, 1, () => EMPTY_TILE + 1));
  const [selection, setSelection] = useState<Selection | undefined>(undefined);
  const [hover, setHover] = useState<Point | undefined>(undefined);
  const strokes = useMemo(() => new GuardedStrokes(cart, 'map'), [cart]);
  const grid = useMemo(() => map.gridOf(cart.data, settings.bank), [cart, settings.bank]);
  const { width, height } = cart.console.screen;
  const screen = { width: width / sprites.spriteSize, height: height / sprites.spriteSize };

  const camera = useCamera(grid, screen, sharedMemory?.cells);

  const change = (changes: Partial<Settings>): void => {
    if ((changes.bank ?? settings.bank) !== settings.bank) setSelection(undefined);
    save({ ...settings, ...changes });
  };
  const columns = sprites.sheetOf(cart.data, settings.bank).width / sprites.spriteSize;
  return {
    cart,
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
