import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { laneColor, type LanePoint, laneText } from '../../core/editing/lanes';
import { isBlackKey, noteName, OCTAVE } from '../../core/editing/piano';
import { isInScale } from '../../core/editing/scales';
import type { Lane } from '../../core/editing/sounds';
import { boundsOf, isOneCell, penColumns } from '../../core/editing/tracker';
import { Icon } from '../ui/toolkit';
import type { Snapping } from './desk';
import { spanning, useDrag } from './drag';
import { type LaneProps, pressOnLane, startStroke } from './lane-input';
import './lane.css';
import { plotOf, viewBoxOf } from './plot';

function hintOf({ look, part, color }: Lane): string {
  if (look === 'icons') return 'Drag to give notes the chosen value, or to take it away';
  if (look !== 'notes') return 'Drag to draw';
  const paint = penColumns(part).find((column) => column === color);
  const shift = paint ? `Shift changes only the ${paint.label.toLowerCase()}; ` : '';
  return `Drag to draw; Ctrl snaps to the scale; ${shift}a right click picks up a note's values`;
}

/** The lines and bands behind a lane's values. */
function Ground({ lane, snapping }: { lane: Lane; snapping: Snapping }): VNode {
  const { part, column, look, zero = 0 } = lane;
  const height = column.max + 1;
  const values = look === 'notes' ? [...Array(height).keys()] : [];
  const shaded = values.filter((note) => (snapping.isOn ? isInScale(snapping, note) : isBlackKey(note)));
  const levels = look === 'notes' ? values.filter((note) => note % OCTAVE === 0) : zero > 0 ? [zero + 0.5] : [];
  const rows = [...Array(part.rows).keys()].filter((row) => row > 0 && row % 4 === 0);
  return (
    <>
      <path
        class={snapping.isOn ? 'bands in-scale' : 'bands'}
        d={shaded.map((note) => `M0 ${height - note}h${part.rows}v-1H0z`).join('')}
      />
      <path
        class="rules"
        d={[...levels.map((y) => `M0 ${height - y}H${part.rows}`), ...rows.map((x) => `M${x} 0V${height}`)].join('')}
      />
    </>
  );
}

function Icons({ data, lane }: { data: Uint8Array; lane: Lane }): VNode {
  const { part, column } = lane;
  return (
    <div class="lane-icons">
      {Array.from({ length: part.rows }, (_, row) => {
        const path = column.kind === 'digits' && !column.isBlank(data, row) && column.icons?.[column.read(data, row)];
        return (
          <span class={part.isFaint?.(data, row) ? 'faint' : undefined} style={{ color: laneColor(data, lane, row) }}>
            {path && <Icon name={{ path }} />}
          </span>
        );
      })}
    </div>
  );
}

/** Dots are hard to count, so each says its value where that changes. */
function Numbers({ data, lane }: { data: Uint8Array; lane: Lane }): VNode {
  const { part, column } = lane;
  const values = Array.from({ length: part.rows }, (_, row) => column.read(data, row));
  return (
    <div class="lane-numbers" aria-hidden="true">
      {values.map((value, row) => (
        <span
          class={value > column.max / 2 ? 'below' : 'above'}
          style={{ '--height': (value + 0.5) / (column.max + 1) }}
        >
          {value !== values[row - 1] && <span>{laneText(lane, value)}</span>}
        </span>
      ))}
    </div>
  );
}

/** The names of the octaves, beside a lane of notes. */
export function OctaveNames({ lane: { column } }: { lane: Lane }): VNode | null {
  if (column.kind !== 'note') return null;
  const notes = Array.from({ length: Math.floor(column.max / OCTAVE) }, (_, octave) => octave * OCTAVE);
  return (
    <div class="octave-names" aria-hidden="true">
      {notes.map((note) => (
        <span style={{ bottom: `${(100 * note) / (column.max + 1)}%` }}>
          {noteName(note, column.firstOctave).replace('-', '')}
        </span>
      ))}
    </div>
  );
}

export function LaneView(props: LaneProps): VNode {
  const { desk, lane, commands } = props;
  const { data } = desk.cart;
  const { part, column, look } = lane;
  const { rows } = part;
  const [hover, setHover] = useState<LanePoint>();
  const drag = useDrag(rows, column.max + 1, (point, event) => startStroke(props, point, event), setHover);

  const { selection } = commands;
  const { row } = selection.cursor;
  const { top, bottom, left, right } = boundsOf(selection);
  const place = part.columns.indexOf(column);
  const isSelected = !isOneCell(selection) && place >= left && place <= right;
  const heard = lane.playhead === undefined ? undefined : desk.playback.position?.[lane.playhead];
  const played = lane.playedRows?.(data) ?? rows;
  const textAt = (at: number): string => laneText(lane, column.read(data, at));
  return (
    <div
      class={`lane ${look}`}
      role="slider"
      tabIndex={0}
      aria-label={lane.label}
      aria-valuemin={0}
      aria-valuemax={column.max}
      aria-valuenow={column.read(data, row)}
      aria-valuetext={`Step ${row}: ${textAt(row)}`}
      title={`${lane.label} (arrow keys). ${hintOf(lane)}; Alt and drag selects.`}
      {...drag}
      onPointerLeave={() => setHover(undefined)}
      onFocus={() =>
        selection.cursor.column !== place && isOneCell(selection) && commands.moveTo({ row, column: place })
      }
      onKeyDown={(event) => pressOnLane(props, event)}
    >
      {isSelected && <div class="span selected" style={spanning(top, bottom + 1, rows)} />}
      {heard !== undefined && <div class="span heard" style={spanning(heard, heard + 1, rows)} />}
      <svg viewBox={viewBoxOf(lane)} preserveAspectRatio="none" aria-hidden="true">
        <Ground lane={lane} snapping={desk.snapping} />
        {look !== 'icons' && plotOf(data, lane)}
        {hover && look !== 'icons' && <path class="pointed" d={`M${hover.row} ${column.max + 0.5 - hover.value}h1`} />}
      </svg>
      {look === 'icons' && <Icons data={data} lane={lane} />}
      {look === 'dots' && <Numbers data={data} lane={lane} />}
      {played < rows && <div class="span unplayed" style={spanning(played, rows, rows)} />}
      <div class="span cursor" style={spanning(row, row + 1, rows)} />
      {hover && (
        <output class={hover.row < rows / 2 ? 'readout right' : 'readout'} aria-hidden="true">
          {hover.row}: {look === 'icons' ? textAt(hover.row) : laneText(lane, hover.value)}
        </output>
      )}
    </div>
  );
}
