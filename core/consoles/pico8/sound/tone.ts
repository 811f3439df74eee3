// From notes to what a channel plays during one tick. The rules for effects and instruments are the official manual's,
// with the finer points that ridgekuhn's libp8synth documents.

import {
  decodeFilters,
  Effect,
  type Filters,
  isBassWave,
  isDrawnWave,
  NONE,
  type Note,
  NOTE_COUNT,
  readNote,
  readSettings,
  ticksPerNote,
} from './layout';
import { advance, isPastEnd, noteIndex, type Playhead, playheadAt, startsNote } from './playhead';

export interface Tone {
  /** A `Waveform`, or if `drawn` the sfx that holds the samples. */
  readonly waveform: number;
  readonly drawn: boolean;
  /** Semitones above C0, with a fraction. */
  readonly pitch: number;
  /** What vibrato and drop multiply the frequency by. */
  readonly bend: number;
  /** 0 to 7, with a fraction. */
  readonly volume: number;
  readonly filters: Filters;
}

export const SILENCE: Tone = { waveform: 0, drawn: false, pitch: 0, bend: 1, volume: 0, filters: decodeFilters(0) };
export const OCTAVE = 12;

/** An instrument plays as written for this note, and a slide on an sfx's first note starts from it. */
const C2 = 24;
const FULL_VOLUME = 7;
const REST: Note = { pitch: C2, instrument: 0, custom: false, volume: 0, effect: Effect.none };
/** In 128ths of the frequency, two ticks each. */
const VIBRATO = [0, 1, 2, 1, 0, -1, -2, -1];

/**
 * The tone at `head`. If the note has an sfx for an instrument, `instrument` is the place in that sfx:
 * it is restarted as needed, and moved on by a tick.
 */
export function nextTone(ram: Uint8Array, head: Playhead, instrument: Playhead): Tone {
  const index = noteIndex(ram, head);
  if (index >= NOTE_COUNT) return SILENCE;
  const note = readNote(ram, head.sfx, index);
  const tone = noteTone(ram, head, note);
  if (!note.custom || tone.drawn) {
    instrument.sfx = NONE;
    return tone;
  }

  if (instrument.sfx !== note.instrument || (startsNote(ram, head) && retriggers(ram, head, note, instrument))) {
    Object.assign(instrument, playheadAt(note.instrument));
  }
  const innerIndex = noteIndex(ram, instrument);
  const audible = innerIndex < NOTE_COUNT && !isPastEnd(ram, instrument);
  // An instrument that has run out keeps its filters, so that its echo rings on.
  const inner = noteTone(ram, instrument, audible ? readNote(ram, instrument.sfx, innerIndex) : REST);
  advance(ram, instrument);
  return {
    ...inner,
    pitch: tone.pitch + inner.pitch - C2,
    // With an sfx instrument, effect 3 is about retriggering and does not drop.
    bend: (note.effect === Effect.drop ? 1 : tone.bend) * inner.bend,
    volume: (tone.volume * inner.volume) / FULL_VOLUME,
    filters: strongest(tone.filters, inner.filters),
  };
}

function retriggers(ram: Uint8Array, head: Playhead, note: Note, instrument: Playhead): boolean {
  if (head.previousNote === NONE || head.previousNote >= NOTE_COUNT || isPastEnd(ram, instrument)) return true;
  const previous = readNote(ram, head.sfx, head.previousNote);
  if (previous.volume === 0) return true;
  const isNewPitch = note.pitch !== previous.pitch && note.effect !== Effect.slide;
  return note.effect === Effect.drop ? !isNewPitch : isNewPitch;
}

/** The note at `head` with its effect applied, and with its drawn waveform if it has one. */
function noteTone(ram: Uint8Array, head: Playhead, note: Note): Tone {
  const { pitch, volume, bend } = applyEffect(ram, head, note);
  const filters = decodeFilters(readSettings(ram, head.sfx).filterByte);
  const tone = { waveform: note.instrument, drawn: false, pitch, bend, volume, filters };
  const wave = note.custom ? readSettings(ram, note.instrument) : undefined;
  if (!wave || !isDrawnWave(wave)) return tone;
  return {
    ...tone,
    drawn: true,
    pitch: isBassWave(wave) ? pitch - OCTAVE : pitch,
    filters: strongest(filters, decodeFilters(wave.filterByte)),
  };
}

function applyEffect(ram: Uint8Array, head: Playhead, note: Note): Pick<Tone, 'pitch' | 'volume' | 'bend'> {
  const speed = ticksPerNote(readSettings(ram, head.sfx));
  const index = noteIndex(ram, head);
  const progress = (head.tick % speed) / speed;
  let { pitch, volume } = note;
  let bend = 1;
  switch (note.effect) {
    case Effect.slide: {
      const before = head.previousNote === NONE ? index - 1 : Math.min(head.previousNote, NOTE_COUNT - 1);
      const from = index === 0 ? { pitch: C2, volume } : readNote(ram, head.sfx, before);
      pitch = from.pitch + (pitch - from.pitch) * progress;
      volume = from.volume + (volume - from.volume) * progress;
      break;
    }
    case Effect.vibrato:
      bend += VIBRATO[(head.tick >> 1) % VIBRATO.length] / 128;
      break;
    case Effect.drop:
      bend -= progress;
      break;
    case Effect.fadeIn:
      volume *= progress;
      break;
    case Effect.fadeOut:
      volume *= 1 - progress;
      break;
    case Effect.fastArpeggio:
    case Effect.slowArpeggio: {
      const ticksPerStep = (note.effect === Effect.fastArpeggio ? 4 : 8) / (speed <= 8 ? 2 : 1);
      pitch = readNote(ram, head.sfx, (index & ~3) + (Math.floor(head.tick / ticksPerStep) % 4)).pitch;
      break;
    }
  }
  return { pitch, volume, bend };
}

function strongest(a: Filters, b: Filters): Filters {
  return {
    noiz: a.noiz || b.noiz,
    buzz: a.buzz || b.buzz,
    detune: Math.max(a.detune, b.detune),
    reverb: Math.max(a.reverb, b.reverb),
    dampen: Math.max(a.dampen, b.dampen),
  };
}
