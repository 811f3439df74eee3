import type { VNode } from 'preact';
import { CELL_FLAGS } from '../../core/editing/cells';
import type { Command } from '../ui/editor/command-buttons';
import { FlagButton } from '../ui/editor/flag-button';
import { CELL_FLAG_COLORS } from '../ui/editor/mark-colors';

/** Sets the flags that belong to cells rather than to tiles, and is the key to their marks on the map. */
export function CellFlags({ commands }: { commands: readonly Command[] }): VNode {
  return (
    <section class="map-row">
      <h2 class="heading">Cell flags</h2>
      <div class="tool-group" role="group" aria-label="Cell flags">
        {commands.map(({ label, keys: [key], pressed, run }, flag) => (
          <FlagButton
            key={key}
            label={label}
            shortcut={key}
            color={CELL_FLAG_COLORS[flag]}
            checked={pressed === true}
            onClick={run}
          >
            {CELL_FLAGS[flag].name}
          </FlagButton>
        ))}
      </div>
    </section>
  );
}
