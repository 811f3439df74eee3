import type { VNode } from 'preact';
import { OCTAVE } from '../../core/editing/piano';
import type { KeyBindings } from '../ui/editor/keys';
import { Tracker } from '../ui/editor/tracker/tracker';
import { paste, transpose } from './actions';
import type { Desk } from './desk';

export function SoundTracker({ desk, isAlone }: { desk: Desk; isAlone: boolean }): VNode {
  const { cart, sound, grid, playback, commands } = desk;
  // Where each lane has its own loop and playhead, the one under the cursor is shown.
  const column = sound.part.columns[commands.selection.cursor.column];
  const lane = sound.lanes.find((each) => each.column === column && each.loop) ?? sound.lanes[0];
  const [loop, played] = [lane.loop?.read(cart.data), lane.playedRows?.(cart.data) ?? Infinity];
  const baseKeys: KeyBindings = {
    'Alt+Up': () => transpose(desk, 1),
    'Alt+Down': () => transpose(desk, -1),
    'Alt+Shift+Up': () => transpose(desk, OCTAVE),
    'Alt+Shift+Down': () => transpose(desk, -OCTAVE),
  };
  return (
    <div class={isAlone ? 'sound-tracker alone' : 'sound-tracker'}>
      <Tracker
        {...grid}
        label="Tracker"
        fold={isAlone ? 16 : 8}
        playheads={[playback.position?.[lane.playhead ?? 0]]}
        keys={{ ...(sound.keyboard?.base && baseKeys), 'Ctrl+V': () => paste(desk) }}
        rowClass={(_part, row) =>
          loop && row >= loop.start && row < loop.end
            ? 'looped'
            : row >= played && !sound.keyboard
              ? 'outside'
              : undefined
        }
      />
    </div>
  );
}
