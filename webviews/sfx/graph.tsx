import { Fragment, type VNode } from 'preact';
import type { Lane, Loop } from '../../core/editing/sounds';
import { boundsOf, isOneCell } from '../../core/editing/tracker';
import type { Desk } from './desk';
import { spanning, useDrag } from './drag';
import { LaneView, OctaveNames } from './lane-view';
import { SettingControl } from './settings';

/** In pixels: between lanes, and the ruler with the graph's padding. */
const [GAP, RULER] = [3, 23];

/** The sound's lanes, one above the other, under a ruler. */
export function Graph({ desk }: { desk: Desk }): VNode {
  const { lanes } = desk.sound;
  const least = lanes.map(({ settings, weight }) => (settings ? 54 : weight > 0 ? 28 * Math.min(weight, 4) : 22));
  const heights = lanes.map(({ weight }, index) => `minmax(${least[index]}px, ${weight}fr)`);
  const minHeight = least.reduce((sum, height) => sum + height + GAP, RULER);
  return (
    <div class="graph" style={{ gridTemplateRows: ['auto', ...heights].join(' '), minHeight: `${minHeight}px` }}>
      <span />
      <Ruler desk={desk} />
      {lanes.map((lane) => (
        <Fragment key={lane.column.id}>
          <div class="lane-head" role="group" aria-label={`${lane.label} settings`}>
            <h2 class="heading">{lane.label}</h2>
            {lane.settings?.map((setting) => (
              <SettingControl cart={desk.cart} setting={setting} />
            ))}
            <OctaveNames lane={lane} />
          </div>
          <div class="lane-body">
            {lane.loop && <LoopBar desk={desk} lane={lane} loop={lane.loop} />}
            <LaneView desk={desk} lane={lane} commands={desk.commands} />
          </div>
        </Fragment>
      ))}
    </div>
  );
}

function Ruler({ desk: { sound, commands, tracker } }: { desk: Desk }): VNode {
  const { rows, columns } = sound.part;
  const { top, bottom } = boundsOf(commands.selection);
  const drag = useDrag(rows, 1, (first, { shiftKey }) => {
    const anchor = { row: shiftKey ? commands.selection.anchor.row : first.row, column: columns.length - 1 };
    return { move: ({ row }) => tracker.set({ selection: { anchor, cursor: { row, column: 0 } } }) };
  });
  return (
    <div
      class="ruler"
      aria-hidden="true"
      title="Drag to select (Shift+Left, Shift+Right); Escape selects nothing"
      {...drag}
    >
      {!isOneCell(commands.selection) && <div class="span selected" style={spanning(top, bottom + 1, rows)} />}
      {Array.from({ length: Math.ceil(rows / 4) }, (_, beat) => (
        <span class="span" style={spanning(4 * beat, 4 * beat + 4, rows)}>
          {4 * beat}
        </span>
      ))}
    </div>
  );
}

/** The keyboard has the loop's number fields instead. */
function LoopBar({ desk: { cart }, lane, loop }: { desk: Desk; lane: Lane; loop: Loop }): VNode {
  const { rows } = lane.part;
  const range = loop.read(cart.data);
  const drag = useDrag(rows, 1, ({ row: first }, { button }) => {
    if (button === 2 && range) cart.edit((data) => loop.write(data, undefined));
    if (button !== 0) return undefined;
    // A drag from one end of the loop keeps the other.
    const fixed = range?.start === first ? range.end - 1 : range && range.end - 1 === first ? range.start : first;
    return {
      move: ({ row }) =>
        cart.preview((data) => loop.write(data, { start: Math.min(fixed, row), end: Math.max(fixed, row) + 1 })),
      end: () => cart.commit(),
    };
  });
  return (
    <div
      class="loop-bar"
      aria-hidden="true"
      data-lane={lane.label}
      title="Drag to set the loop; a right click takes it away"
      {...drag}
    >
      {range && <div class="span" style={spanning(range.start, range.end, rows)} />}
    </div>
  );
}
