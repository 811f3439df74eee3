const GOLDEN_ANGLE = 137.5;
/** A melody that spans fewer semitones is not stretched to fill its picture. */
const LEAST_SPAN = 12;

/** Each part has a hue of its own, far from those of its neighbours, so that repeats show at a glance. */
export function hueOf(part: number): { '--hue': number } {
  return { '--hue': Math.round((210 + part * GOLDEN_ANGLE) % 360) };
}

/** A dash for each note, in a box of 100 by 100. */
export function melodyPath(melody: readonly (number | undefined)[]): string {
  const pitches = melody.filter((pitch) => pitch !== undefined);
  const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
  const heightOf = (pitch: number): number =>
    50 - (100 * (pitch - (low + high) / 2)) / Math.max(high - low, LEAST_SPAN);
  const width = 100 / melody.length;
  return melody
    .map((pitch, row) => (pitch === undefined ? '' : `M${row * width} ${Math.round(heightOf(pitch))}h${width}`))
    .join('');
}
