import type { VNode } from 'preact';
import { tileOf, traitsOf } from '../../core/editing/cells';
import { boxOf, contains, type Point } from '../../core/editing/grid';
import { EMPTY_TILE } from '../../core/editing/map';
import { sizeOf } from '../../core/editing/sprites';
import { flagsIn } from './tile-set';
import { TOOLS } from './tools';
import type { Workbench } from './use-workbench';

export function StatusLine({ bench }: { bench: Workbench }): VNode {
  const { cart, grid, hover, selection, settings } = bench;
  const box = selection?.box;
  const bank = cart.console.editing.bankCount > 1 ? [`Bank ${settings.bank}`] : [];
  const isOnMap = hover && contains(boxOf(grid), hover);
  const facts = isOnMap ? factsOf(bench, hover) : [...bank, `${grid.width}×${grid.height} cells`];
  return (
    <div class="status-line">
      <output class="map-facts" aria-label="Under the cursor">
        {facts.map((fact, index) => (
          <span key={index}>{fact}</span>
        ))}
      </output>
      <span class="map-hint">
        {box
          ? `Selected ${box.width}×${box.height} at ${box.x}, ${box.y}`
          : TOOLS.find(({ name }) => name === settings.tool)?.hint}
      </span>
    </div>
  );
}

function factsOf({ cart, map, grid, screen, settings }: Workbench, { x, y }: Point): string[] {
  const { sprites } = cart.console.editing;
  const cell = grid.get(x, y);
  const tile = tileOf(cell);
  const name = [`Tile ${tile}${tile < map.tileCount ? '' : ', which is no sprite'}`, ...traitsOf(cell)].join(' ');
  const flags = flagsIn(sprites.flagsOf(cart.data, settings.bank).at(tile) ?? 0);
  return [
    `Cell ${x}, ${y}`,
    `Pixel ${x * sprites.spriteSize}, ${y * sizeOf(sprites).height}`,
    `Screen ${Math.floor(x / screen.width)}, ${Math.floor(y / screen.height)}`,
    map.hasPlacedCells && cell === EMPTY_TILE ? 'Empty' : name,
    ...(flags.length > 0 ? [`Flags ${flags.join(' ')}`] : []),
  ];
}
