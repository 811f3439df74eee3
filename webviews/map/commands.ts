import {
  CELL_FLAGS,
  flipCellsHorizontally,
  flipCellsVertically,
  hasFlag,
  rotateCells,
  tileOf,
  toggleFlag,
} from '../../core/editing/cells';
import { type Block, boxOf, clamp, contains, nearestIn, type Point, wrap } from '../../core/editing/grid';
import { EMPTY_TILE, fitCells, nextStamp } from '../../core/editing/map';
import { cellsFromText, cellsToText } from '../../core/editing/map-clipboard';
import { halfAt } from '../../core/editing/map-tools';
import { contentOf, lift, moveSelection, paste, transformSelection } from '../../core/editing/selection';
import type { Command } from '../ui/editor/command-buttons';
import type { IconName } from '../ui/toolkit';
import { ICONS } from '../ui/editor/icons';
import { placeOptionsOf, TOOLS } from './tools';
import type { Uses } from './use-uses';
import type { Settings, Workbench } from './use-workbench';

export type Commands = Record<
  'tools' | 'editing' | 'view' | 'zoom' | 'tile' | 'flags' | 'keysOnly',
  readonly Command[]
>;

export function commandsOf(bench: Workbench, uses: Uses): Commands {
  const { camera, grid, settings, change } = bench;
  const toggle = (name: keyof Settings, label: string, icon: IconName, ...keys: string[]): Command => ({
    label,
    icon,
    keys,
    pressed: Boolean(settings[name]),
    run: () => change({ [name]: !settings[name] }),
  });
  return {
    tools: TOOLS.map((tool) => ({
      ...tool,
      pressed: tool.name === settings.tool,
      run: () => change({ tool: tool.name }),
    })),
    editing: [
      ...clipboardCommands(bench),
      ...transformCommands(bench),
      toggle('isSeeThrough', 'Let empty cells show what is beneath', 'layers', 'T'),
    ],
    view: [
      toggle('showsGrid', 'Cell grid', ICONS.grid, '`', 'Ctrl+G'),
      toggle('showsScreens', 'Screen grid', 'device-desktop', 'Shift+G'),
      toggle('showsNumbers', 'Tile numbers', 'symbol-numeric', 'Ctrl+H'),
      toggle('showsFlags', 'Flag overlay', ICONS.flag, 'Shift+F'),
      toggle('showsPanel', 'Tiles and overview', 'layout-sidebar-right', 'P'),
    ],
    zoom: [
      { label: 'Zoom out', icon: 'zoom-out', keys: ['<', ','], run: () => camera.step(-1) },
      { label: 'Zoom in', icon: 'zoom-in', keys: ['>', '.'], run: () => camera.step(1) },
      { label: 'Fit', icon: 'screen-full', keys: ['0'], run: () => camera.fit(boxOf(grid)) },
    ],
    tile: tileCommands(bench, uses),
    flags: bench.map.hasPlacedCells ? flagCommands(bench) : [],
    keysOnly: keyCommands(bench, uses),
  };
}

/** Says whether there was a selection to move. */
export function nudge(bench: Workbench, step: Point): boolean {
  const { grid, strokes, selection, settings } = bench;
  if (!selection || settings.tool !== 'select') return false;
  strokes.edit(() => bench.setSelection(moveSelection(grid, selection, step, placeOptionsOf(bench))));
  return true;
}

function clear({ grid, strokes, selection, setSelection }: Workbench): void {
  if (selection) strokes.edit(() => lift(grid, selection, EMPTY_TILE));
  setSelection(undefined);
}

function clipboardCommands(bench: Workbench): Command[] {
  const { cart, grid, selection } = bench;
  const copy = (): void =>
    selection && cart.attempt(() => cart.host.call('writeClipboard', cellsToText(contentOf(grid, selection))));
  const cut = (): void => {
    copy();
    clear(bench);
  };
  const disabled = !selection;
  return [
    { label: 'Cut', icon: ICONS.cut, keys: ['Ctrl+X'], disabled, run: cut },
    { label: 'Copy', icon: 'copy', keys: ['Ctrl+C'], disabled, run: copy },
    { label: 'Paste', icon: 'clippy', keys: ['Ctrl+V'], run: () => cart.attempt(() => pasteClipboard(bench)) },
  ];
}

async function pasteClipboard(bench: Workbench): Promise<void> {
  const { cart, grid, strokes } = bench;
  const block = cellsFromText(await cart.host.call('readClipboard'));
  if (!block) throw new Error('The clipboard holds no map cells. Select a part of a map and copy it first.');
  strokes.edit(() =>
    bench.setSelection(paste(grid, fitCells(block, bench.map), pastePlace(bench, block), placeOptionsOf(bench))),
  );
  bench.change({ tool: 'select' });
}

/** At the pointer; or else on the selection; or else in the middle of the view, with as much on the map as fits. */
function pastePlace({ camera, grid, hover, selection }: Workbench, { width, height }: Block): Point {
  if (hover && contains(boxOf(grid), hover)) return hover;
  if (selection) return selection.box;
  const { x, y } = camera.pose;
  return {
    x: clamp(Math.round(x - width / 2), 0, grid.width - width),
    y: clamp(Math.round(y - height / 2), 0, grid.height - height),
  };
}

/** Changes the cells of the selection, or else of the stamp. */
function remake(bench: Workbench, change: (block: Block) => Block): void {
  const { grid, strokes, selection, stamp } = bench;
  if (!selection) return bench.setStamp(change(stamp));
  strokes.edit(() => bench.setSelection(transformSelection(grid, selection, change, placeOptionsOf(bench))));
}

function flagCommands(bench: Workbench): Command[] {
  const { grid, selection, stamp } = bench;
  const cells = selection ? contentOf(grid, selection) : stamp;
  return CELL_FLAGS.map(({ name, bit }) => ({
    label: `Flag ${name} of the ${selection ? 'selection' : 'stamp'}`,
    keys: [`Alt+${name}`],
    pressed: hasFlag(cells, bit),
    run: () => remake(bench, (block) => toggleFlag(block, bit)),
  }));
}

function transformCommands(bench: Workbench): Command[] {
  const what = bench.selection ? 'selection' : 'stamp';
  const apply = (change: (block: Block) => Block) => (): void => remake(bench, change);
  return [
    {
      label: `Flip the ${what} left to right`,
      icon: ICONS.flipHorizontally,
      keys: ['F', 'H'],
      run: apply(flipCellsHorizontally),
    },
    {
      label: `Flip the ${what} top to bottom`,
      icon: ICONS.flipVertically,
      keys: ['V'],
      run: apply(flipCellsVertically),
    },
    { label: `Rotate the ${what}`, icon: 'redo', keys: ['R'], run: apply(rotateCells) },
  ];
}

function tileCommands({ cart, stamp, settings }: Workbench, uses: Uses): Command[] {
  const subject = { bank: settings.bank, item: tileOf(stamp.get(0, 0)) };
  const edit = (): void => cart.attempt(() => cart.host.call('openEditor', { kind: 'sprite', subject }));
  const disabled = uses.cells.length === 0;
  return [
    {
      label: 'Show where it is used',
      icon: 'search',
      keys: ['Ctrl+F'],
      pressed: !!uses.lit,
      run: () => uses.show(!uses.lit),
    },
    { label: 'Previous use', icon: 'arrow-up', keys: ['Shift+N'], disabled, run: () => uses.go(-1) },
    { label: 'Next use', icon: 'arrow-down', keys: ['N'], disabled, run: () => uses.go(1) },
    { label: 'Open in the sprite editor', icon: 'go-to-file', keys: ['J'], run: edit },
  ];
}

function keyCommands(bench: Workbench, uses: Uses): Command[] {
  const { cart, map, camera, grid, screen, stamp, selection, settings, setSelection } = bench;
  const { sharedMemory, bankCount } = cart.console.editing;
  // The first time it leaves out what is shared with sprites.
  const selectAll = (): void => {
    const own = halfAt(grid, sharedMemory?.cells, { x: 0, y: 0 });
    const hasOwn = selection?.box.width === own.width && selection.box.height === own.height;
    setSelection({ box: hasOwn ? boxOf(grid) : own });
  };
  const dismiss = (): void => (selection ? setSelection(undefined) : uses.show(false));
  const stampSelection = (): void => {
    if (selection) bench.setStamp(contentOf(grid, selection));
    setSelection(undefined);
    bench.change({ tool: 'draw' });
  };
  const sheet = { width: bench.columns, height: map.tileCount / bench.columns };
  const stepStamp = (x: number, y: number): void => bench.setStamp(nextStamp(stamp, sheet, { x, y }, map));
  const stepBank = (step: number) => (): void => bench.change({ bank: wrap(settings.bank + step, bankCount) });
  const bankCommands = [
    { label: 'Previous bank', keys: ['['], run: stepBank(-1) },
    { label: 'Next bank', keys: [']', 'Shift+B'], run: stepBank(1) },
  ];
  const panByScreen = (dx: number, dy: number) => (): void =>
    camera.moveTo(
      nearestIn(boxOf(grid), { x: camera.pose.x + dx * screen.width, y: camera.pose.y + dy * screen.height }),
    );
  return [
    { label: 'Select all', keys: ['Ctrl+A'], run: selectAll },
    { label: 'Deselect', keys: ['Escape'], run: dismiss },
    { label: 'Clear', keys: ['Delete', 'Backspace'], run: () => clear(bench) },
    { label: 'Stamp the selection', keys: ['B'], run: stampSelection },
    { label: 'Previous tile', keys: ['Q', '-'], run: () => stepStamp(-1, 0) },
    { label: 'Next tile', keys: ['W', '='], run: () => stepStamp(1, 0) },
    { label: 'Tile above', keys: ['Shift+Q', '_'], run: () => stepStamp(0, -1) },
    { label: 'Tile below', keys: ['Shift+W', '+'], run: () => stepStamp(0, 1) },
    ...(bankCount > 1 ? bankCommands : []),
    { label: 'Screen to the left', keys: ['Ctrl+Left'], run: panByScreen(-1, 0) },
    { label: 'Screen to the right', keys: ['Ctrl+Right'], run: panByScreen(1, 0) },
    { label: 'Screen above', keys: ['Ctrl+Up'], run: panByScreen(0, -1) },
    { label: 'Screen below', keys: ['Ctrl+Down'], run: panByScreen(0, 1) },
  ];
}
