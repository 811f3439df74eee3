import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../core/editing/grid';
import { isBlackKey, noteName, OCTAVE, pianoKey } from '../../core/editing/piano';
import type { Sound } from '../../core/editing/sounds';
import { classes } from '../ui/classes';
import { isForControl } from '../ui/editor/keys';
import { OctaveField } from '../ui/editor/tracker/octave-field';
import type { Desk } from './desk';
import './piano.css';

interface PianoProps {
  readonly desk: Desk;
  readonly keyboard: NonNullable<Sound['keyboard']>;
  /** How many there is room for. */
  readonly octaves: number;
}

/** Plays the sound for as long as a key is held, be it clicked or on the computer's keyboard. */
export function Piano({ desk, keyboard: { max, firstOctave, base }, octaves }: PianoProps): VNode {
  const { cart, sounds, bank, index, playback, tracker } = desk;
  const [down, setDown] = useState<number>();
  const holder = useRef<string | undefined>(undefined);

  function strike(note: number, by: string): void {
    if (note < 0 || note > max) return;
    holder.current = by;
    setDown(note);
    playback.play(sounds.audition(cart.data, bank, index, { note }));
  }

  function lift(by = holder.current): void {
    if (by === undefined || by !== holder.current) return;
    holder.current = undefined;
    setDown(undefined);
    playback.release();
  }

  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const semitones = pianoKey(event.code, event.shiftKey);
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
      if (semitones === undefined || !isPlain || event.defaultPrevented || isForControl(event)) return;
      event.preventDefault();
      if (!event.repeat) strike(tracker.octave * OCTAVE + semitones, event.code);
    };
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('keydown', press, { signal });
    document.addEventListener('keyup', ({ code }) => lift(code), { signal });
    window.addEventListener('blur', () => lift(), { signal });
    return () => listening.abort();
  });

  const count = Math.ceil((max + 1) / OCTAVE);
  const lowest = OCTAVE * clamp(tracker.octave - 1, 0, Math.max(0, count - octaves));
  const notes = Array.from({ length: Math.min(octaves * OCTAVE, max + 1 - lowest) }, (_, key) => lowest + key);
  const own = base?.read(cart.data);
  return (
    <div class="piano-bar">
      <OctaveField tracker={tracker} notes={{ max, firstOctave }} />
      <div
        class="piano"
        role="group"
        aria-label="Piano: play it with the rows of keys from Z and from Q"
        onLostPointerCapture={() => lift('pointer')}
      >
        {notes.map((note) => (
          <div
            key={note}
            class={classes(isBlackKey(note) ? 'black' : 'white', note === down && 'down', note === own && 'own')}
            data-note={noteName(note, firstOctave)}
            title={`${noteName(note, firstOctave)}${base ? ': a click makes it the sound’s note' : ''} (Z to M and Q to P play)`}
            onPointerDown={({ button, currentTarget, pointerId }) => {
              if (button !== 0) return;
              currentTarget.setPointerCapture(pointerId);
              if (base) cart.edit((data) => base.write(data, note));
              strike(note, 'pointer');
            }}
          >
            {note % OCTAVE === 0 && noteName(note, firstOctave).replace('-', '')}
          </div>
        ))}
      </div>
    </div>
  );
}
