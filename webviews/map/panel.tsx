import type { VNode } from 'preact';
import { ORIENTATION, tileOf, traitsOf } from '../../core/editing/cells';
import type { Block } from '../../core/editing/grid';
import { EMPTY_TILE, sheetBoxOf, stampOf } from '../../core/editing/map';
import { sizeOf } from '../../core/editing/sprites';
import { BankPicker } from '../ui/editor/bank-picker';
import { SheetMark, SheetPicker } from '../ui/editor/sheet-picker';
import { CommandButtons } from '../ui/editor/command-buttons';
import { CellFlags } from './cell-flags';
import type { Commands } from './commands';
import { FlagFilter } from './flag-filter';
import { Overview } from './overview';
import type { Pictures } from './use-pictures';
import type { Uses } from './use-uses';
import type { Workbench } from './use-workbench';

interface PanelProps {
  bench: Workbench;
  pictures: Pictures;
  uses: Uses;
  commands: Commands;
}

/** The tiles to choose from, the stamp, the flags and the overview. */
export function Panel({ bench, pictures, uses, commands }: PanelProps): VNode {
  const { cart, map, columns, stamp, settings, change } = bench;
  const { bankCount, sprites, sharedMemory } = cart.console.editing;
  const choose = (tiles: Block): void => {
    bench.setStamp(tiles);
    if (['pan', 'select', 'erase', 'pick'].includes(settings.tool)) change({ tool: 'draw' });
  };
  return (
    <aside class="map-panel" aria-label="Tiles and overview">
      <div class="map-tiles">
        <SheetPicker
          label="Tiles"
          title="Tiles (Q and W; drag or hold Shift for several)"
          picture={pictures.sheet}
          spriteSize={sizeOf(sprites)}
          shown={{ x: 0, y: 0, width: columns, height: map.tileCount / columns }}
          selection={sheetBoxOf(stamp, columns)}
          onSelect={(box) => choose(stampOf(box, columns, map))}
        >
          {sharedMemory && <SheetMark class="shared-mark" box={sharedMemory.sprites} />}
        </SheetPicker>
      </div>
      <div class="map-details">
        <section class="map-row">
          <div class="map-stamp">
            <strong>{stampText(bench)}</strong>
            <span>{usesText(uses)}</span>
          </div>
          <CommandButtons label="Tile" commands={commands.tile} />
        </section>
        {map.hasPlacedCells ? <CellFlags commands={commands.flags} /> : <FlagFilter bench={bench} />}
        <section class="map-row">
          <h2 class="heading">Overview</h2>
          <BankPicker count={bankCount} bank={settings.bank} onChange={(bank) => change({ bank })} />
        </section>
        <Overview bench={bench} picture={pictures.miniature} />
      </div>
    </aside>
  );
}

function stampText({ map, stamp }: Workbench): string {
  const cell = stamp.get(0, 0);
  if (stamp.values.length > 1) return `Stamp ${stamp.width}×${stamp.height}`;
  if (map.hasPlacedCells && cell === EMPTY_TILE) return 'No tile';
  return [`Tile ${tileOf(cell)}`, ...traitsOf(cell & ORIENTATION)].join(' ');
}

function usesText({ cells, current }: Uses): string {
  const count = cells.length.toLocaleString('en');
  if (current) return `${cells.indexOf(current) + 1} of ${count}`;
  return cells.length === 0 ? 'not on the map' : `in ${count} ${cells.length === 1 ? 'cell' : 'cells'}`;
}
