import { type Gesture, type Pointer, selectGesture } from '../../core/editing/gesture';
import type { Block, Box } from '../../core/editing/grid';
import { EMPTY_TILE } from '../../core/editing/map';
import { halfAt, PAINT_TOOLS, pickGesture } from '../../core/editing/map-tools';
import type { PlaceOptions } from '../../core/editing/selection';
import { ICONS } from '../ui/editor/icons';
import type { Workbench } from './use-workbench';

/** The digits 1 to 4 are TIC-80's, S is PICO-8's, and the other letters are the sprite editor's. */
export const TOOLS = [
  { name: 'draw', label: 'Draw', icon: 'edit', keys: ['1', 'D'], hint: 'Right-drag picks a stamp' },
  { name: 'pan', label: 'Pan', icon: 'move', keys: ['2', 'M'], hint: 'Space pans with any tool' },
  { name: 'select', label: 'Select and move', icon: ICONS.select, keys: ['3', 'S'], hint: 'Ctrl+drag moves a copy' },
  { name: 'fill', label: 'Fill', icon: 'paintcan', keys: ['4', 'G'], hint: 'Ctrl+click replaces everywhere' },
  { name: 'rectangle', label: 'Rectangle', icon: ICONS.rectangle, keys: ['5', 'U'], hint: 'Ctrl draws an outline' },
  { name: 'ellipse', label: 'Ellipse', icon: ICONS.ellipse, keys: ['6', 'O'], hint: 'Ctrl draws an outline' },
  { name: 'line', label: 'Line', icon: ICONS.line, keys: ['7', 'L'], hint: 'Esc takes a stroke back' },
  { name: 'erase', label: 'Erase', icon: 'eraser', keys: ['E'], hint: 'Delete clears a selection' },
  { name: 'pick', label: 'Pick a stamp', icon: ICONS.pick, keys: ['I'], hint: 'Drag for several tiles' },
] as const;

export type ToolName = (typeof TOOLS)[number]['name'];

export function placeOptionsOf({ settings }: Workbench): PlaceOptions {
  return { blank: EMPTY_TILE, transparent: settings.isSeeThrough ? EMPTY_TILE : undefined };
}

/** Whatever the tool, the right button picks and Shift selects. `onStretch` hears of the box being picked. */
export function gestureOf(
  bench: Workbench,
  start: Pointer,
  onStretch: (box: Box | undefined) => void,
): Gesture | undefined {
  const { cart, grid, strokes, stamp, selection, settings } = bench;
  const { tool, isSeeThrough } = settings;
  if (start.isSecondary || tool === 'pick') {
    const onPick = (picked: Block): void => {
      bench.setStamp(picked);
      if (['pick', 'erase', 'pan'].includes(tool)) bench.change({ tool: 'draw' });
    };
    return pickGesture({ grid, onStretch, onPick }, start);
  }
  if (start.shift || tool === 'select') {
    return selectGesture({ ...placeOptionsOf(bench), grid, strokes, selection, onSelect: bench.setSelection }, start);
  }
  if (tool === 'pan') return undefined;
  // In the shared half, empty cells may be the gaps in sprites, so a fill must not spill over into it.
  const reach = tool === 'fill' ? halfAt(grid, cart.console.editing.sharedMemory?.cells, start) : undefined;
  return PAINT_TOOLS[tool]({ grid, strokes, stamp, isSeeThrough, within: selection?.box ?? reach }, start);
}
