import { bytesOfHex, hexOf } from '../../../editing/hex';
import { upTo } from '../../../editing/score';
import type { Sounds, SoundUse } from '../../../editing/sounds';
import { describeSfx } from '../legend/sounds';
import * as layout from '../sound/layout';
import { auditionSound } from './sounds-audition';
import { soundPart } from './sounds-columns';
import { notesForm, waveForm } from './sounds-forms';

const DEFAULT_SPEED = 16;
/** On the clipboard a sound has its number before it. */
const CLIP_SIZE = 1 + layout.SFX_SIZE;

function heardNotes(data: Uint8Array, sound: number): layout.Note[] {
  if (layout.isWaveInstrument(data, sound)) return [];
  return upTo(layout.NOTE_COUNT)
    .map((row) => layout.readNote(data, sound, row))
    .filter(({ volume }) => volume > 0);
}

function usesOf(data: Uint8Array, sound: number): SoundUse[] {
  const patterns = upTo(layout.PATTERN_COUNT).filter((item) => layout.readPattern(data, item).parts.includes(sound));
  const players = upTo(sound < layout.INSTRUMENT_COUNT ? layout.SFX_COUNT : 0).filter((item) =>
    heardNotes(data, item).some(({ custom, instrument }) => custom && instrument === sound),
  );
  const use =
    (heading: string, kind: 'music' | 'sfx') =>
    (item: number): SoundUse => ({ heading, text: String(item), view: { kind, subject: { item } } });
  return [...patterns.map(use('Patterns', 'music')), ...players.map(use('Instrument of', 'sfx'))];
}

/** Between the tags, in hex: the counts of sounds and of patterns, the sounds, and then the patterns. */
function fromText(text: string): Uint8Array[] | undefined {
  const digits = /\[sfx\](.*?)\[\/sfx\]/i.exec(text.replace(/\s/g, ''))?.[1];
  if (digits === undefined) return undefined;
  const stray = /[^\da-f]/iu.exec(digits);
  if (stray) throw new Error(`The [sfx] text in the clipboard has "${stray[0]}" where a digit should be.`);
  const bytes = bytesOfHex(digits);
  const count = bytes.at(0) ?? 0;
  if (bytes.length < 2 + count * CLIP_SIZE) throw new Error('The [sfx] text in the clipboard is cut short.');
  return upTo(count).map((index) => bytes.subarray(3 + index * CLIP_SIZE, 2 + (index + 1) * CLIP_SIZE));
}

export const SOUNDS: Sounds = {
  noun: 'sound',
  count: layout.SFX_COUNT,
  blank: Uint8Array.of(...new Uint8Array(2 * layout.NOTE_COUNT), 0, DEFAULT_SPEED, 0, 0),
  bytesOf: (data, _bank, sound) => data.subarray(layout.sfxAddress(sound), layout.sfxAddress(sound + 1)),
  toText: (items, first) =>
    `[sfx]${hexOf([items.length, 0, ...items.flatMap((item, index) => [first + index, ...item])])}[/sfx]`,
  fromText,
  isEmpty: (data, _bank, sound) => !layout.isWaveInstrument(data, sound) && heardNotes(data, sound).length === 0,
  part: (_bank, sound) => soundPart(sound),
  sound: (data, _bank, sound) => (layout.isWaveInstrument(data, sound) ? waveForm(sound) : notesForm(sound)),
  describe: (data, _bank, sound) => describeSfx(sound, data) ?? '',
  usesOf: (data, _bank, sound) => usesOf(data, sound),
  audition: (data, _bank, sound, cue = {}) => auditionSound(data, sound, cue),
};
