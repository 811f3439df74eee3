import { EFFECT_COLOR, EFFECT_ICONS } from '../../../editing/sound-looks';
import { type Column, DECIMAL, type Part } from '../../../editing/tracker';
import { type Note, NOTE_COUNT, noteAt, readNote, writeNote } from '../sound/layout';

const EFFECTS = ['none', 'slide', 'vibrato', 'drop', 'fade in', 'fade out'];

export function soundPart(sound: number): Part {
  const noteOf = (data: Uint8Array, row: number): Note => readNote(data, noteAt(sound, row));
  const isFaint = (data: Uint8Array, row: number): boolean => noteOf(data, row).volume === 0;
  const cells = (name: keyof Note): Pick<Column, 'read' | 'write' | 'isBlank'> => ({
    read: (data, row) => noteOf(data, row)[name],
    write: (data, row, value) => writeNote(data, noteAt(sound, row), { ...noteOf(data, row), [name]: value }),
    isBlank: (data, row) => (name === 'effect' || isFaint(data, row)) && noteOf(data, row)[name] === 0,
  });
  const columns: Column[] = [
    { kind: 'note', id: 'note', label: 'Note', max: 63, firstOctave: 1, ...cells('pitch') },
    { kind: 'digits', id: 'volume', label: 'Volume', max: 7, digits: DECIMAL, pen: 7, ...cells('volume') },
    {
      kind: 'digits',
      id: 'effect',
      label: 'Effect',
      max: EFFECTS.length - 1,
      digits: DECIMAL,
      names: EFFECTS,
      icons: EFFECTS.map((name) => EFFECT_ICONS[name]),
      colors: [EFFECT_COLOR],
      pen: 0,
      ...cells('effect'),
    },
  ];
  return { rows: NOTE_COUNT, columns, isFaint };
}
