import type { VNode } from 'preact';
import { OCTAVE } from '../../../core/editing/piano';
import { boundsOf, isOneCell, penColumns } from '../../../core/editing/tracker';
import type { KeyBindings } from '../../ui/editor/keys';
import { usePlayback } from '../../ui/editor/playback';
import { TrackerCommands, type TrackerSubject } from '../../ui/editor/tracker/commands';
import { Tracker } from '../../ui/editor/tracker/tracker';
import type { Desk } from '../desk';
import type { ViewProps } from '../view-props';
import { ChannelHeader } from './channel-header';
import './notes.css';
import { PenBar } from './pen-bar';

/** Gives the selected notes the sound before or after their own. */
function nudgeSounds({ cart }: Desk, commands: TrackerCommands, by: number): void {
  const { top, bottom, left, right } = boundsOf(commands.selection);
  const parts = new Set(commands.columns.slice(left, right + 1).map(({ part }) => part));
  // All are read first, since two channels may play the same part.
  const changes = [...parts].flatMap((part) => {
    const [column] = penColumns(part);
    const rows = Array.from({ length: part.isOff ? 0 : bottom - top + 1 }, (_, index) => top + index);
    return rows
      .filter((row) => !column.isBlank(cart.data, row))
      .map((row) => ({ column, row, value: (column.read(cart.data, row) + by + column.max + 1) % (column.max + 1) }));
  });
  cart.edit((data) => changes.forEach(({ column, row, value }) => column.write(data, row, value)));
}

/** Takes out the selected rows, or else the row above the cursor. */
function pullRowsUp(commands: TrackerCommands): void {
  const { row, column } = commands.selection.cursor;
  if (isOneCell(commands.selection)) {
    if (row === 0) return;
    commands.moveTo({ row: row - 1, column });
  }
  commands.shiftRows('remove');
}

function trackerKeys(desk: Desk, commands: TrackerCommands): KeyBindings {
  const { channel } = desk.slot;
  return {
    ...desk.bind({
      semitoneDown: () => commands.transpose(-1),
      semitoneUp: () => commands.transpose(1),
      octaveDown: () => commands.transpose(-OCTAVE),
      octaveUp: () => commands.transpose(OCTAVE),
      pianoDown: () => commands.shiftOctave(-1),
      pianoUp: () => commands.shiftOctave(1),
      previousSound: () => nudgeSounds(desk, commands, -1),
      nextSound: () => nudgeSounds(desk, commands, 1),
      pullRowsUp: () => pullRowsUp(commands),
    }),
    // Past the outer channels, Tab moves the focus as it does anywhere.
    Tab: channel < desk.lanes.length - 1 ? () => desk.goToChannel(channel + 1) : undefined,
    'Shift+Tab': channel > 0 ? () => desk.goToChannel(channel - 1) : undefined,
  };
}

/** The chosen step's channels, side by side. */
export function Notes({ desk, transport, pageKeys }: ViewProps & { pageKeys: KeyBindings }): VNode {
  const { cart, music, place, lanes } = desk;
  const { position } = transport;
  const typed = usePlayback<unknown>();
  const subject: TrackerSubject = {
    cart,
    parts: lanes.map(({ grid }) => grid),
    state: desk.tracker,
    rows: music.rows(cart.data, place),
    onHear(channel, row) {
      const audition = music.auditionRow(cart.data, place.bank, desk.partOn(channel), row);
      if (audition) typed.play(audition);
    },
  };
  const commands = new TrackerCommands(subject);

  function rowClass(channel: number, row: number): string {
    const { played, loop } = lanes[channel];
    const isLooped = loop && loop.start <= row && row < loop.end;
    return `${row >= played || !transport.isHeard(channel) ? 'outside' : ''} ${isLooped ? 'looped' : ''}`;
  }

  return (
    <section class="notes">
      <PenBar desk={desk} commands={commands} />
      <Tracker
        {...subject}
        label="Notes"
        headers={lanes.map((_, channel) => (
          <ChannelHeader key={channel} desk={desk} transport={transport} channel={channel} />
        ))}
        playheads={position?.step === place.step ? position.rows : undefined}
        follows={transport.follow.isOn}
        keys={{ ...pageKeys, ...trackerKeys(desk, commands) }}
        rowClass={rowClass}
      />
    </section>
  );
}
