import type { VNode } from 'preact';
import { OCTAVE } from '../../../../core/editing/piano';
import { NumberField } from '../../toolkit';
import type { TrackerState } from './state';

interface OctaveFieldProps {
  readonly tracker: TrackerState;
  /** The highest note, and what the console calls its lowest octave. */
  readonly notes: { readonly max: number; readonly firstOctave: number };
}

export function OctaveField({ tracker, notes: { max, firstOctave } }: OctaveFieldProps): VNode {
  return (
    <NumberField
      label="Octave"
      title="The octave of the Z key; Q is one above ([ and ])"
      value={tracker.octave + firstOctave}
      min={firstOctave}
      max={Math.floor(max / OCTAVE) + firstOctave}
      onChange={(octave) => tracker.set({ octave: octave - firstOctave })}
    />
  );
}
