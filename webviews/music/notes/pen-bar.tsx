import type { VNode } from 'preact';
import { OCTAVE } from '../../../core/editing/piano';
import { noteColumn, penColumns, textOf } from '../../../core/editing/tracker';
import type { TrackerCommands } from '../../ui/editor/tracker/commands';
import { Dropdown, IconButton, NumberField } from '../../ui/toolkit';
import type { Desk } from '../desk';

const LONGEST_STEP = 16;

/** What typed notes are given. */
export function PenBar({ desk, commands }: { desk: Desk; commands: TrackerCommands }): VNode {
  const { tracker } = desk;
  const { grid } = desk.lanes[0];
  const { firstOctave = 0, max = 0 } = noteColumn(grid) ?? {};
  return (
    <div class="toolbar" role="toolbar" aria-label="New notes">
      <NumberField
        label="Octave"
        title="The octave of the piano's lower row, Z to M ([ and ])"
        min={firstOctave}
        max={firstOctave + Math.floor(max / OCTAVE)}
        value={firstOctave + tracker.octave}
        onChange={(octave) => tracker.set({ octave: octave - firstOctave })}
      />
      <NumberField
        label="Step"
        title="Rows that the cursor goes down after typing (Up, Down)"
        min={0}
        max={LONGEST_STEP}
        value={tracker.step}
        onChange={(step) => tracker.set({ step })}
      />
      {penColumns(grid).map((column) => {
        const label = `${column.label} of new notes (right-click a note to take its own)`;
        const value = tracker.pen[column.id] ?? column.pen;
        const set = (value: number): void => tracker.set({ pen: { ...tracker.pen, [column.id]: value } });
        const names = column.names?.map((name, value) => `${textOf(column, value)} ${name}`);
        return names ? (
          <span key={column.id} class="number-field">
            <span aria-hidden="true">{column.label}</span>
            <Dropdown label={column.label} title={label} options={names} selected={value} onChange={set} />
          </span>
        ) : (
          <NumberField
            key={column.id}
            label={column.label}
            title={label}
            min={0}
            max={column.max}
            value={value}
            onChange={set}
          />
        );
      })}
      <div class="tool-group">
        <IconButton
          icon="arrow-down"
          label="Transpose down"
          shortcut="Alt+Down"
          onClick={() => commands.transpose(-1)}
        />
        <IconButton icon="arrow-up" label="Transpose up" shortcut="Alt+Up" onClick={() => commands.transpose(1)} />
      </div>
    </div>
  );
}
