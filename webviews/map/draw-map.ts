import { CELL_FLAGS, plainOf, tileOf } from '../../core/editing/cells';
import { type Box, boxOf, clip, contains, forEachCell, isEmpty, type Point } from '../../core/editing/grid';
import { EMPTY_TILE } from '../../core/editing/map';
import { namesOf, type SharedMemory } from '../../core/editing/shared-memory';
import { CELL_FLAG_COLORS, SHARED_COLOR } from '../ui/editor/mark-colors';
import { cssColor } from '../ui/editor/grid-picture';
import type { Scene } from '../ui/editor/viewport/scene';
import type { Pictures } from './use-pictures';
import type { Uses } from './use-uses';
import type { Workbench } from './use-workbench';

// These lie on the cart's art, not on the theme's background, so they are the same in every theme.
const COLORS = { cells: '#8884', screens: '#6cb6ffaa', edge: '#888', use: '#ffec27' };
/** The zooms, in CSS pixels a cell, below which these would only blot out the map. */
const LEAST_ZOOM = { cells: 10, numbers: 20, uses: 8, flags: 6 };
const ONE = { width: 1, height: 1 };

/** What the pointer is doing while it is down. */
export interface Press {
  /** The box that is being taken as a stamp. */
  readonly picked?: Box;
}

export function drawMap(
  scene: Scene,
  bench: Workbench,
  pictures: Pictures,
  uses: Uses,
  press: Press | undefined,
): void {
  const { cart, map, camera, grid, screen, settings, selection } = bench;
  const { sharedMemory } = cart.console.editing;
  const { zoom } = camera.pose;
  if (map.hasPlacedCells) scene.chequers(scene.visible);
  pictures.map.draw(scene, { x: 0, y: 0 }, scene.visible);

  if (settings.showsGrid && zoom >= LEAST_ZOOM.cells) scene.lines(ONE, COLORS.cells);
  if (settings.showsScreens) scene.lines(screen, COLORS.screens);
  if (settings.showsScreens && sharedMemory) scene.lines(screen, SHARED_COLOR, sharedMemory.cells);
  scene.lines(grid, COLORS.edge);
  if (settings.showsNumbers && zoom >= LEAST_ZOOM.numbers) drawNumbers(scene, bench);
  if (map.hasPlacedCells && settings.showsFlags && zoom >= LEAST_ZOOM.flags) drawCellFlags(scene, bench);
  if (uses.lit && zoom >= LEAST_ZOOM.uses) drawUses(scene, bench, uses.lit);
  if (sharedMemory) drawShared(scene, sharedMemory, bench.hover);
  if (uses.current) scene.outline({ x: uses.current.x - 0.25, y: uses.current.y - 0.25, width: 1.5, height: 1.5 });
  if (press?.picked) scene.outline(press.picked, { color: COLORS.use });
  if (!press) drawCursor(scene, bench, pictures);
  if (selection) scene.outline(selection.box, { isDashed: true });
}

/** What a click would put down. */
function drawCursor(scene: Scene, { grid, hover, stamp, settings }: Workbench, pictures: Pictures): void {
  const { tool } = settings;
  if (!hover || !contains(boxOf(grid), hover) || tool === 'pan') return;
  if (tool === 'select' || tool === 'erase' || tool === 'pick') return scene.outline(boxOf(ONE, hover));
  scene.context.globalAlpha = 0.75;
  pictures.stamp.draw(scene, hover);
  scene.context.globalAlpha = 1;
  scene.outline(boxOf(stamp, hover));
}

function drawNumbers(scene: Scene, { grid }: Workbench): void {
  const { context, hair } = scene;
  const height = Math.round(10 * devicePixelRatio);
  context.font = `${height}px monospace`;
  context.textBaseline = 'top';
  const digitWidth = context.measureText('0').width;
  forEachCell(scene.visible, (x, y) => {
    if (grid.get(x, y) === EMPTY_TILE) return;
    const text = String(tileOf(grid.get(x, y)));
    const [left, top] = scene.rectOf({ x, y, ...ONE });
    context.fillStyle = '#000b';
    context.fillRect(left + hair, top + hair, Math.ceil(text.length * digitWidth), height);
    context.fillStyle = '#fff';
    context.fillText(text, left + hair, top + 2 * hair);
  });
}

/** A mark in the lower left corner for the first flag, and in the lower right for the second. */
function drawCellFlags(scene: Scene, { grid }: Workbench): void {
  const { context, hair } = scene;
  const colors = CELL_FLAG_COLORS.map(cssColor);
  forEachCell(scene.visible, (x, y) => {
    for (let flag = 0; flag < CELL_FLAGS.length; flag++) {
      if (!(grid.get(x, y) & CELL_FLAGS[flag].bit)) continue;
      const [left, top, width, height] = scene.rectOf({ x, y, ...ONE });
      const side = Math.min(Math.max(Math.round(Math.min(width, height) / 5), 2 * hair), 8 * hair);
      const [markLeft, markTop] = [flag === 0 ? left + hair : left + width - side - hair, top + height - side - hair];
      context.fillStyle = '#000';
      context.fillRect(markLeft - hair, markTop - hair, side + 2 * hair, side + 2 * hair);
      context.fillStyle = colors[flag];
      context.fillRect(markLeft, markTop, side, side);
    }
  });
}

/** Cells that touch share one outline. */
function drawUses(scene: Scene, { grid }: Workbench, lit: ReadonlySet<number>): void {
  const { context, hair } = scene;
  const isLit = (x: number, y: number): boolean => contains(boxOf(grid), { x, y }) && lit.has(plainOf(grid.get(x, y)));
  context.fillStyle = COLORS.use;
  forEachCell(scene.visible, (x, y) => {
    if (!lit.has(plainOf(grid.get(x, y)))) return;
    const [left, top, width, height] = scene.rectOf({ x, y, ...ONE });
    if (!isLit(x, y - 1)) context.fillRect(left, top, width + hair, hair);
    if (!isLit(x, y + 1)) context.fillRect(left, top + height, width + hair, hair);
    if (!isLit(x - 1, y)) context.fillRect(left, top, hair, height);
    if (!isLit(x + 1, y)) context.fillRect(left + width, top, hair, height);
  });
}

/** A frame, and a caption that stays in view with it but gets out of the cursor's way. */
function drawShared(scene: Scene, shared: SharedMemory, hover: Point | undefined): void {
  if (isEmpty(clip(shared.cells, scene.visible))) return;
  const { context } = scene;
  scene.outline(shared.cells, { color: SHARED_COLOR });
  const [left, top] = scene.rectOf(shared.cells).map((place) => Math.max(0, place));
  const [text, padding] = [`Shares memory with ${namesOf(shared).sprite}`, Math.round(4 * devicePixelRatio)];
  context.font = `${11 * devicePixelRatio}px ${getComputedStyle(context.canvas).fontFamily}`;
  context.textBaseline = 'middle';
  const [width, height] = [Math.ceil(context.measureText(text).width) + 2 * padding, 4 * padding];
  const [x, y] = hover ? scene.rectOf(boxOf(ONE, hover)) : [Infinity, Infinity];
  if (x < left + width && y < top + height && y + scene.scale > top) return;
  context.fillStyle = SHARED_COLOR;
  context.fillRect(left, top, width, height);
  context.fillStyle = '#000';
  context.fillText(text, left + padding, top + 2 * padding);
}
