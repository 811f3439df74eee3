import type { VNode } from 'preact';
import { CELL_FLAGS } from '../../core/editing/cells';
import type { Command } from '../ui/editor/command-buttons';
import { CELL_FLAG_COLORS } from '../ui/editor/flag-colors';
import { cssColor } from '../ui/editor/grid-picture';

/** Sets the flags that belong to cells rather than to tiles, and is the key to their marks on the map. */
export function CellFlags({ commands }: { commands: readonly Command[] }): VNode {
  return (
    <section class="map-row">
      <h2 class="heading">Cell flags</h2>
      <div class="tool-group" role="group" aria-label="Cell flags">
        {commands.map(({ label, keys: [key], pressed, run }, flag) => (
          <button
            key={key}
            class="map-flag"
            style={{ '--flag': cssColor(CELL_FLAG_COLORS[flag]) }}
            aria-label={label}
            aria-pressed={pressed}
            title={`${label} (${key})`}
            onMouseDown={(event) => event.preventDefault()}
            onClick={run}
          >
            {CELL_FLAGS[flag].name}
          </button>
        ))}
      </div>
    </section>
  );
}
