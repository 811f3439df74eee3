import type { VNode } from 'preact';
import type { Block } from '../../core/editing/grid';
import { sheetBoxOf, stampOf } from '../../core/editing/map';
import { BankPicker } from '../ui/editor/bank-picker';
import { SheetMark, SheetPicker } from '../ui/editor/sheet-picker';
import { type Command, CommandButtons } from '../ui/editor/command-buttons';
import { FlagFilter } from './flag-filter';
import { Overview } from './overview';
import type { Pictures } from './use-pictures';
import type { Uses } from './use-uses';
import type { Workbench } from './use-workbench';

interface PanelProps {
  bench: Workbench;
  pictures: Pictures;
  uses: Uses;
  /** Those that act on the stamp's tile. */
  commands: readonly Command[];
}

/** The tiles to choose from, the stamp, the flags and the overview. */
export function Panel({ bench, pictures, uses, commands }: PanelProps): VNode {
  const { cart, columns, stamp, settings, change } = bench;
  const { bankCount, map, sprites, sharedMemory } = cart.console.editing;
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
          spriteSize={sprites.spriteSize}
          shown={{ x: 0, y: 0, width: columns, height: map.tileCount / columns }}
          selection={sheetBoxOf(stamp, columns)}
          onSelect={(box) => choose(stampOf(box, columns))}
        >
          {sharedMemory && <SheetMark class="map-shared" box={sharedMemory.sprites} />}
        </SheetPicker>
      </div>
      <div class="map-details">
        <section class="map-row">
          <div class="map-stamp">
            <strong>
              {stamp.values.length > 1 ? `Stamp ${stamp.width}×${stamp.height}` : `Tile ${stamp.get(0, 0)}`}
            </strong>
            <span>{usesText(uses)}</span>
          </div>
          <CommandButtons label="Tile" commands={commands} />
        </section>
        <FlagFilter bench={bench} />
        <section class="map-row">
          <h2 class="heading">Overview</h2>
          <BankPicker count={bankCount} bank={settings.bank} onChange={(bank) => change({ bank })} />
        </section>
        <Overview bench={bench} picture={pictures.miniature} />
      </div>
    </aside>
  );
}

function usesText({ cells, current }: Uses): string {
  const count = cells.length.toLocaleString('en');
  if (current) return `${cells.indexOf(current) + 1} of ${count}`;
  return cells.length === 0 ? 'not on the map' : `in ${count} ${cells.length === 1 ? 'cell' : 'cells'}`;
}
