import type { VNode } from 'preact';
import { noteColumn, penColumns, textOf } from '../../../core/editing/tracker';
import type { TrackerCommands } from '../../ui/editor/tracker/commands';
import { OctaveField } from '../../ui/editor/tracker/octave-field';
import { Dropdown, IconButton, NumberField } from '../../ui/toolkit';
import type { Desk } from '../desk';

const LONGEST_STEP = 16;

/** What typed notes are given. */
export function PenBar({ desk, commands }: { desk: Desk; commands: TrackerCommands }): VNode {
  const { tracker } = desk;
  const { grid } = desk.lanes[0];
  const notes = noteColumn(grid);
  return (
    <div class="toolbar" role="toolbar" aria-label="New notes">
      {notes && <OctaveField tracker={tracker} notes={notes} />}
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
