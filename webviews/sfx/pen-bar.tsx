import type { VNode } from 'preact';
import { noteName, OCTAVE } from '../../core/editing/piano';
import { SCALES } from '../../core/editing/scales';
import { colorOf, describeValue, noteColumn, penColumns, textOf } from '../../core/editing/tracker';
import { useKeys } from '../ui/editor/keys';
import { OctaveField } from '../ui/editor/tracker/octave-field';
import { Dropdown, IconButton } from '../ui/toolkit';
import { setPen } from './actions';
import { Choices } from './choices';
import type { Desk } from './desk';

const ROOTS = Array.from({ length: OCTAVE }, (_, note) => noteName(note, 0).replace(/-?0/, ''));
const HINT = 'For new and selected notes. With Shift, for all notes.';

/** What new notes are given. */
export function PenBar({ desk }: { desk: Desk }): VNode {
  const { sound, tracker, snapping, setSnapping } = desk;
  const notes = noteColumn(sound.part);
  const toggleSnapping = (): void => setSnapping({ ...snapping, isOn: !snapping.isOn });
  useKeys({ 'Alt+N': toggleSnapping });
  return (
    <div class="toolbar pen-bar" role="group" aria-label="Pen">
      {penColumns(sound.part).map((column) => (
        <Choices
          label={column.label}
          choices={Array.from({ length: column.max + 1 }, (_, value) => ({
            text: textOf(column, value),
            title: `${describeValue(column, value)}\n${HINT}`,
            icon: column.icons?.[value],
            color: colorOf(column, value),
          }))}
          chosen={tracker.pen[column.id] ?? column.pen}
          onChoose={(value, toAll) => setPen(desk, column, value, toAll)}
        />
      ))}
      {notes && <OctaveField tracker={tracker} notes={notes} />}
      <div class="tool-group scale">
        <IconButton
          icon="magnet"
          label="Snap to the scale"
          shortcut="Alt+N, or hold Ctrl"
          pressed={snapping.isOn}
          onClick={toggleSnapping}
        />
        <Dropdown
          label="Root of the scale"
          options={ROOTS}
          selected={snapping.root}
          onChange={(root) => setSnapping({ ...snapping, root, isOn: true })}
        />
        <Dropdown
          label="Scale"
          options={SCALES.map(({ name }) => name)}
          selected={snapping.kind}
          onChange={(kind) => setSnapping({ ...snapping, kind, isOn: true })}
        />
      </div>
    </div>
  );
}
