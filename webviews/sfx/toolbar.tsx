import type { VNode } from 'preact';
import { OCTAVE } from '../../core/editing/piano';
import { noteColumn } from '../../core/editing/tracker';
import { BankPicker } from '../ui/editor/bank-picker';
import { bindingsOf, type Command, CommandButtons } from '../ui/editor/command-buttons';
import { useKeys } from '../ui/editor/keys';
import { useViewState } from '../ui/editor/view-state';
import { NumberField } from '../ui/toolkit';
import * as actions from './actions';
import type { Desk } from './desk';

export type Panes = Readonly<Record<'overview' | 'graph' | 'tracker', boolean>>;

/** Shift+Space starts at a multiple of this. */
const QUARTER = 8;

export function Toolbar({ desk, panes, onPanes }: { desk: Desk; panes: Panes; onPanes(panes: Panes): void }): VNode {
  const { cart, sounds, sound, bank, index, playback, commands } = desk;
  const [repeats, setRepeats] = useViewState('repeats', false);
  const isPitched = noteColumn(sound.part) !== undefined || sound.keyboard?.base !== undefined;

  const transport: Command[] = [
    {
      icon: playback.isPlaying ? 'debug-stop' : 'play',
      label: playback.isPlaying ? 'Stop' : 'Play',
      keys: ['Space'],
      run: () => (playback.isPlaying ? playback.stop() : actions.play(desk, repeats)),
    },
    {
      icon: 'sync',
      label: 'Repeat',
      keys: ['Alt+R'],
      pressed: repeats,
      run() {
        setRepeats(!repeats);
        if (playback.isPlaying) actions.play(desk, !repeats);
      },
    },
  ];
  const previous: Command = {
    icon: 'chevron-left',
    label: 'Previous sound',
    keys: ['-', 'Left'],
    disabled: index === 0,
    run: () => desk.open(index - 1),
  };
  const next: Command = {
    icon: 'chevron-right',
    label: 'Next sound',
    keys: ['+', '=', 'Right'],
    disabled: index === sounds.count - 1,
    run: () => desk.open(index + 1),
  };
  const editing: Command[] = [
    { icon: 'copy', label: 'Copy', keys: ['Ctrl+C'], run: () => actions.copy(desk) },
    { icon: 'clippy', label: 'Paste', keys: ['Ctrl+V'], run: () => actions.paste(desk) },
    { icon: 'trash', label: 'Clear', keys: ['Delete'], run: () => actions.clear(desk) },
  ];
  const moving: Command[] = [
    {
      icon: 'arrow-up',
      label: 'Transpose up',
      keys: ['Alt+Up'],
      disabled: !isPitched,
      run: () => actions.transpose(desk, 1),
    },
    {
      icon: 'arrow-down',
      label: 'Transpose down',
      keys: ['Alt+Down'],
      disabled: !isPitched,
      run: () => actions.transpose(desk, -1),
    },
    { icon: 'arrow-left', label: 'Move earlier', keys: ['Alt+Left'], run: () => actions.shift(desk, -1) },
    { icon: 'arrow-right', label: 'Move later', keys: ['Alt+Right'], run: () => actions.shift(desk, 1) },
  ];
  const pane = (name: keyof Panes, icon: string, key: string, other?: keyof Panes): Command => ({
    icon,
    label: `Show ${name}`,
    keys: [key],
    pressed: other && !sound.hasTracker ? name === 'graph' : panes[name],
    disabled: other && !sound.hasTracker,
    // Hiding the graph or the tracker shows the other.
    run: () => onPanes({ ...panes, [name]: !panes[name], ...(other && panes[name] && { [other]: true }) }),
  });
  const showing: Command[] = [
    pane('overview', 'layout-sidebar-left', 'Alt+O'),
    pane('graph', 'graph', 'Alt+P', 'tracker'),
    pane('tracker', 'list-ordered', 'Alt+K', 'graph'),
    { icon: 'export', label: 'Export as WAV', keys: ['Alt+W'], run: () => actions.exportWav(desk) },
  ];

  const all = [...transport, previous, next, ...editing, ...moving, ...showing].filter(({ disabled }) => !disabled);
  const { keys: own } = sounds;
  useKeys({
    ...(own && {
      [own.semitoneUp]: () => actions.transpose(desk, 1),
      [own.semitoneDown]: () => actions.transpose(desk, -1),
      [own.octaveUp]: () => actions.transpose(desk, OCTAVE),
      [own.octaveDown]: () => actions.transpose(desk, -OCTAVE),
    }),
    ...bindingsOf(all),
    'Shift+Space': () => actions.play(desk, repeats, Math.floor(commands.selection.cursor.row / QUARTER) * QUARTER),
    'Alt+PageUp': () => desk.open(index, index, bank - 1),
    'Alt+PageDown': () => desk.open(index, index, bank + 1),
    A: () => playback.release(),
    'Ctrl+X': () => actions.copy(desk, true),
    'Ctrl+A': () => commands.selectAll(),
    'Alt+Shift+Up': () => actions.transpose(desk, OCTAVE),
    'Alt+Shift+Down': () => actions.transpose(desk, -OCTAVE),
    '[': () => commands.shiftOctave(-1),
    ']': () => commands.shiftOctave(1),
    '`': () => onPanes({ ...panes, graph: !panes.graph, tracker: panes.graph }),
  });

  return (
    <div class="toolbar sound-toolbar" role="toolbar" aria-label="Sound">
      <CommandButtons label="Playing" commands={transport} />
      <div class="tool-group">
        <NumberField
          label="Sound"
          title="Sound (- and +)"
          value={index}
          min={0}
          max={sounds.count - 1}
          onChange={(wanted) => desk.open(wanted)}
        />
        <CommandButtons label="Other sounds" commands={[previous, next]} />
        <BankPicker
          count={cart.console.editing.bankCount}
          bank={bank}
          shortcut="Alt+PageUp, Alt+PageDown"
          onChange={(to) => desk.open(index, index, to)}
        />
      </div>
      <CommandButtons label="Clipboard" commands={editing} />
      <CommandButtons label="Move" commands={moving} />
      <CommandButtons label="View" commands={showing} />
    </div>
  );
}
