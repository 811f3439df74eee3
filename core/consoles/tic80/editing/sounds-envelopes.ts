import type { Lane, Loop, Setting, Sound } from '../../../editing/sounds';
import { type Column, HEX, type Part } from '../../../editing/tracker';
import * as layout from '../sound/layout';
import { nameOfNote } from '../sound/notes';

const HIGHEST_NOTE = 8 * layout.OCTAVE - 1;
/** A loop's start and its size have four bits each. */
const LOOP_MAX = 15;
/** The pitch lane's value for no change. */
const IN_TUNE = 8;

/** From top to bottom. */
const LANES = [
  { name: 'volume', label: 'Volume', look: 'bars', color: '#29a0ff' },
  { name: 'wave', label: 'Wave', look: 'dots', color: '#ef6a57' },
  { name: 'chord', label: 'Arpeggio', look: 'dots', color: '#2fae5d' },
  { name: 'pitch', label: 'Pitch', look: 'bars', color: '#e09a16' },
] as const;

/** One sound of a bank: four envelopes, each with its own loop. */
export class Envelopes implements Sound {
  readonly hasTracker = true;
  readonly part: Part;
  readonly lanes: Lane[];
  readonly settings: Setting[][];
  readonly keyboard: Sound['keyboard'];

  constructor(
    private readonly bank: number,
    private readonly sound: number,
  ) {
    const part = { rows: layout.SFX_STEPS, columns: LANES.map((lane) => this.column(lane)) };
    const switches: Partial<Record<layout.Envelope, Setting[]>> = {
      chord: [this.flag('chordDown', 'Down', 'Counts the semitones down from the note')],
      pitch: [this.flag('widePitch', '×16', 'Counts 16 Hz a step instead of 1')],
    };
    this.part = part;
    this.lanes = LANES.map(({ name, label, look, color }, index) => ({
      label,
      look,
      color,
      part,
      column: part.columns[index],
      weight: 1,
      zero: name === 'pitch' ? IN_TUNE : 0,
      playhead: layout.ENVELOPES.indexOf(name),
      picksWaves: name === 'wave',
      loop: this.loop(name),
      settings: [...(switches[name] ?? []), ...this.loopSettings(name)],
      playedRows: (data) => this.loop(name).read(data)?.end ?? part.rows,
    }));

    const names = Array.from({ length: HIGHEST_NOTE + 1 }, (_, note) => nameOfNote(note));
    const base: Setting = {
      ...this.number('note', 'Note', 0, HIGHEST_NOTE, 'What sfx() plays when it is given no note'),
      kind: 'choice',
      names,
    };
    this.keyboard = { max: HIGHEST_NOTE, firstOctave: 1, base };
    this.settings = [
      [base, this.number('speed', 'Speed', -4, 3, 'At 0 a step lasts a frame; above is faster, below is slower')],
      [
        this.flag('muteLeft', 'Left', 'Plays on the left side', true),
        this.flag('muteRight', 'Right', 'Plays on the right side', true),
      ],
    ];
  }

  private read(data: Uint8Array): layout.SfxSettings {
    return layout.readSettings(layout.soundInBank(data, this.bank), this.sound);
  }

  private change(data: Uint8Array, settings: Partial<layout.SfxSettings>): void {
    layout.writeSettings(layout.soundInBank(data, this.bank), this.sound, { ...this.read(data), ...settings });
  }

  private changeLoop(data: Uint8Array, name: layout.Envelope, loop: Partial<layout.Loop>): void {
    const { loops } = this.read(data);
    this.change(data, { loops: { ...loops, [name]: { ...loops[name], ...loop } } });
  }

  private column({ name, label, color }: (typeof LANES)[number]): Column {
    const { bank, sound } = this;
    const offset = name === 'pitch' ? IN_TUNE : 0;
    const stepAt = (data: Uint8Array, row: number): layout.SfxStep =>
      layout.readStep(layout.soundInBank(data, bank), sound, row);
    return {
      kind: 'digits',
      id: name,
      label,
      max: 15,
      colors: [color],
      cleared: offset,
      // The pitch shows as it is stored: F is -1.
      digits: HEX.slice(offset) + HEX.slice(0, offset),
      names: offset > 0 ? [...HEX].map((_, value) => String(value - offset)) : undefined,
      read: (data, row) => stepAt(data, row)[name] + offset,
      write: (data, row, value) =>
        layout.writeStep(layout.soundInBank(data, bank), sound, row, { ...stepAt(data, row), [name]: value - offset }),
      isBlank: (data, row) => name !== 'wave' && stepAt(data, row)[name] === 0,
    };
  }

  private number(name: 'note' | 'speed', label: string, min: number, max: number, doc: string): Setting {
    return {
      kind: 'number',
      label,
      doc,
      min,
      max,
      read: (data) => Math.min(this.read(data)[name], max),
      write: (data, value) => this.change(data, { [name]: value }),
    };
  }

  private flag(
    name: 'chordDown' | 'widePitch' | 'muteLeft' | 'muteRight',
    label: string,
    doc: string,
    isInverted = false,
  ): Setting {
    return {
      kind: 'switch',
      label,
      doc,
      min: 0,
      max: 1,
      read: (data) => Number(this.read(data)[name] !== isInverted),
      write: (data, value) => this.change(data, { [name]: value > 0 !== isInverted }),
    };
  }

  private loop(name: layout.Envelope): Loop {
    return {
      read: (data) => {
        const { start, size } = this.read(data).loops[name];
        return size > 0 ? { start, end: start + size } : undefined;
      },
      write: (data, rows) => {
        const start = Math.min(rows?.start ?? 0, LOOP_MAX);
        this.changeLoop(data, name, { start, size: Math.min((rows?.end ?? 0) - start, LOOP_MAX) });
      },
    };
  }

  private loopSettings(name: layout.Envelope): Setting[] {
    const setting = (key: keyof layout.Loop, label: string, doc: string): Setting => ({
      kind: 'number',
      label,
      doc,
      min: 0,
      max: LOOP_MAX,
      read: (data) => this.read(data).loops[name][key],
      write: (data, value) => this.changeLoop(data, name, { [key]: value }),
    });
    return [
      setting('start', 'Loop', 'The step that the loop goes back to'),
      setting('size', 'Size', 'How many steps loop; with 0 the last step holds'),
    ];
  }
}
