// A pattern in the tracker, and its rows in words. The commands' letters are the console's.
import { type Column, DECIMAL, HEX, type Part } from '../../../editing/tracker';
import * as sound from '../sound/layout';
import { nameOfNote } from '../sound/notes';
import { IN_TUNE } from '../sound/part';

type Command = sound.Row['command'];

const OCTAVES = 8;
/** What a note column holds in place of a note: -1, -2 and -3. */
const MARKERS = ['none', 'stop', 'touch'] as const;
/** In the order of `COMMANDS`. */
const LETTERS = '0MCJSPVD';
const COMMAND_COLORS = ['#8d9aa0', '#12b83e', '#f59300', '#ff2d62', '#29a0ff', '#00a88e', '#b06be0', '#cf946b'];

/** A new command starts with the digits that change nothing. */
const NEUTRAL: Partial<Record<Command, Partial<sound.Row>>> = {
  none: { x: 0, y: 0 },
  volume: { x: sound.MAX_VOLUME, y: sound.MAX_VOLUME },
  pitch: { x: IN_TUNE >> 4, y: IN_TUNE & 15 },
};

const ticks = (count: number): string => `${count} ${count === 1 ? 'tick' : 'ticks'}`;

/** Each takes the two digits apart, and as one byte. A tick is a sixtieth of a second. */
const MEANINGS: Record<Command, (x: number, y: number, byte: number) => string> = {
  none: () => '',
  volume: (x, y) => `volume ${x} on the left and ${y} on the right, of ${sound.MAX_VOLUME}`,
  chord: (x, y, byte) =>
    byte === 0 ? 'ends the chord' : `chord of the note and +${x}${y === 0 ? '' : ` and +${y}`} semitones, in turn`,
  jump: (x, y) => `jump to frame ${x}, row ${y * sound.ROWS_PER_BEAT}`,
  slide: (_x, _y, byte) => (byte === 0 ? 'ends the slide' : `slide to each note over ${ticks(byte)}`),
  pitch: (_x, _y, byte) =>
    byte === IN_TUNE ? 'back in tune' : `pitch ${Math.abs(byte - IN_TUNE)} Hz ${byte > IN_TUNE ? 'up' : 'down'}`,
  vibrato: (x, y) => (x === 0 || y === 0 ? 'ends the vibrato' : `vibrato of ${y} Hz, once in ${ticks(2 * x)}`),
  delay: (_x, _y, byte) => `delay this row by ${ticks(byte)}`,
};

const LEGEND = sound.COMMANDS.slice(1)
  .map((command, index) => `${LETTERS[index + 1]} ${command}`)
  .join(', ');

export function explainRow({ note, sfx, command, x, y }: sound.Row, column: string): string {
  if (command === 'none' && ['command', 'x', 'y'].includes(column)) return `Commands: ${LEGEND}`;
  const played =
    typeof note === 'number'
      ? `${nameOfNote(note)} with sound ${sfx}`
      : { none: '', stop: 'Stops the note', touch: 'Ends a slide' }[note];
  const written = `${LETTERS[sound.COMMANDS.indexOf(command)]}${HEX[x]}${HEX[y]}`;
  const commanded = command === 'none' ? '' : `${written}: ${MEANINGS[command](x, y, x * 16 + y)}`;
  return [played, commanded].filter(Boolean).join(' · ') || 'Type a note as on a piano, or A to stop one';
}

export function patternPart(bank: number, pattern: number): Part {
  const rowAt = (data: Uint8Array, row: number): sound.Row =>
    sound.readRow(sound.soundInBank(data, bank), pattern, row);
  const cells = (
    get: (row: sound.Row) => number,
    put: (value: number, row: sound.Row) => Partial<sound.Row>,
    isBlank: (row: sound.Row) => boolean,
  ): Pick<Column, 'read' | 'write' | 'isBlank'> => ({
    read: (data, row) => get(rowAt(data, row)),
    isBlank: (data, row) => isBlank(rowAt(data, row)),
    write(data, row, value) {
      const before = rowAt(data, row);
      if (get(before) === value) return;
      sound.writeRow(sound.soundInBank(data, bank), pattern, row, { ...before, ...put(value, before) });
    },
  });
  const digit = (id: 'x' | 'y'): Column => ({
    kind: 'digits',
    id,
    label: id.toUpperCase(),
    max: 15,
    digits: HEX,
    ...cells(
      (row) => row[id],
      (value) => ({ [id]: value }),
      (row) => row.command === 'none' && row[id] === 0,
    ),
  });
  const columns: Column[] = [
    {
      kind: 'note',
      id: 'note',
      label: 'Note',
      max: OCTAVES * sound.OCTAVE - 1,
      firstOctave: 1,
      cleared: -1,
      marks: [
        { value: -2, text: '───', name: 'stops the note', codes: ['KeyA'] },
        { value: -3, text: '~~~', name: 'ends a slide', codes: [] },
      ],
      ...cells(
        ({ note }) => (typeof note === 'number' ? note : -1 - MARKERS.indexOf(note)),
        (value) => ({ note: value >= 0 ? value : MARKERS[-1 - value] }),
        ({ note }) => note === 'none',
      ),
    },
    {
      kind: 'digits',
      id: 'sound',
      label: 'Sound',
      max: sound.SFX_COUNT - 1,
      digits: DECIMAL,
      colors: COMMAND_COLORS.slice(1),
      pen: 0,
      ...cells(
        ({ sfx }) => sfx,
        (sfx) => ({ sfx }),
        ({ note }) => typeof note !== 'number',
      ),
    },
    {
      kind: 'digits',
      id: 'command',
      label: 'Command',
      max: LETTERS.length - 1,
      digits: LETTERS,
      names: sound.COMMANDS,
      colors: COMMAND_COLORS,
      ...cells(
        ({ command }) => sound.COMMANDS.indexOf(command),
        (value, before) => {
          const command = sound.COMMANDS[value];
          return { command, ...(before.command === 'none' || command === 'none' ? NEUTRAL[command] : {}) };
        },
        ({ command }) => command === 'none',
      ),
    },
    digit('x'),
    digit('y'),
  ];
  return { rows: sound.PATTERN_ROWS, columns };
}
