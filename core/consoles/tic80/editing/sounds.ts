import { bytesOfHex, hexOf } from '../../../editing/hex';
import { upTo } from '../../../editing/score';
import type { Shelf } from '../../../editing/shelf';
import type { Lane, Sounds, SoundUse, Waves } from '../../../editing/sounds';
import { type Column, HEX } from '../../../editing/tracker';
import { BANK, type BankPart, bytesOf, isBlank } from '../banks';
import { describeSfx } from '../legend/sounds';
import * as layout from '../sound/layout';
import { SoundAudition } from './sounds-audition';
import { Envelopes } from './sounds-envelopes';

/** On the clipboard each is a line of hex digits, as in a cart's text, whose row numbers may come along. */
function shelfOf(noun: string, part: BankPart, count: number): Shelf {
  const size = part.size / count;
  const line = new RegExp(`^(?:\\S+ \\d{3}:)?([\\da-f]{${2 * size}})$`, 'i');
  return {
    noun,
    count,
    blank: new Uint8Array(size),
    bytesOf: (data, bank, index) => bytesOf(data, bank, part).subarray(index * size, (index + 1) * size),
    toText: (items) => items.map((item) => hexOf(item, true)).join('\n'),
    fromText(text) {
      const lines = text
        .split(/[\r\n]/)
        .filter((each) => each.trim() !== '')
        .map((each) => line.exec(each.trim())?.[1]);
      if (lines.every((digits) => digits === undefined)) return undefined;
      return lines.map((digits, index) => {
        if (digits) return bytesOfHex(digits, true);
        throw new Error(`Line ${index + 1} in the clipboard is not the ${2 * size} hex digits of a ${noun}.`);
      });
    },
  };
}

function waveLane(bank: number, wave: number): Lane {
  const heights = (data: Uint8Array): number[] => layout.readWave(layout.soundInBank(data, bank), wave);
  const column: Column = {
    kind: 'digits',
    id: 'height',
    label: 'Height',
    max: 15,
    digits: HEX,
    read: (data, row) => heights(data)[row],
    write: (data, row, value) => layout.writeWave(layout.soundInBank(data, bank), wave, heights(data).with(row, value)),
    isBlank: () => false,
  };
  const part = { rows: layout.WAVE_STEPS, columns: [column] };
  return { label: `Waveform ${wave}`, part, column, look: 'wave', weight: 1, color: '#ef6a57' };
}

const WAVES: Waves = {
  ...shelfOf('waveform', BANK.waveforms, layout.WAVE_COUNT),
  lane: waveLane,
  remark(data, bank, wave) {
    const bytes = WAVES.bytesOf(data, bank, wave);
    if (isBlank(bytes)) return 'noise';
    return bytes.every((byte) => byte === 0xff) ? 'buzz' : undefined;
  },
};

function usesOf(data: Uint8Array, bank: number, sound: number): SoundUse[] {
  const stored = layout.soundInBank(data, bank);
  const patterns = upTo(layout.PATTERN_COUNT).filter((pattern) =>
    upTo(layout.PATTERN_ROWS).some((row) => {
      const { note, sfx } = layout.readRow(stored, pattern, row);
      return sfx === sound && typeof note === 'number';
    }),
  );
  return upTo(layout.TRACK_COUNT)
    .filter((track) =>
      upTo(layout.TRACK_FRAMES).some((frame) =>
        layout.readFrame(stored, track, frame).some((each) => patterns.includes(each)),
      ),
    )
    .map((item) => ({ heading: 'Tracks', text: String(item), view: { kind: 'music', subject: { bank, item } } }));
}

export const SOUNDS: Sounds = {
  ...shelfOf('sound', BANK.sfx, layout.SFX_COUNT),
  waves: WAVES,
  isEmpty: (data, bank, sound) => isBlank(SOUNDS.bytesOf(data, bank, sound)),
  sound: (_data, bank, sound) => new Envelopes(bank, sound),
  describe: (data, bank, sound) => describeSfx(sound, data, bank) ?? '',
  usesOf,
  audition: (data, bank, sound, cue = {}) => new SoundAudition(data, bank, sound, cue),
};
