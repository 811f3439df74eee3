import { isSilent, type Score } from './score';

/** Steps that play one after the other. */
export interface Song {
  readonly first: number;
  readonly last: number;
  /** Where the music goes after the last; nothing if it stops. */
  readonly next: number | undefined;
  /** Of one pass. */
  readonly seconds: number;
}

export function songsOf(score: Score, track: number): Song[] {
  const songs: Song[] = [];
  for (let index = 0; index < score.shape.stepCount; index++) {
    if (isSilent(score.step(track, index))) continue;
    const { next, seconds } = score.flow(track, index);
    const before = songs.at(-1);
    const begun = before?.last === index - 1 && before.next === index ? songs.pop() : undefined;
    songs.push({ first: begun?.first ?? index, last: index, next, seconds: (begun?.seconds ?? 0) + seconds });
  }
  return songs;
}

export function songAt(songs: readonly Song[], step: number): Song | undefined {
  return songs.find(({ first, last }) => first <= step && step <= last);
}

export function loops({ first, last, next }: Song): boolean {
  return next !== undefined && first <= next && next <= last;
}

/** Such as `0:38, loops to 4`. */
export function describeSong(song: Song): string {
  const whole = Math.max(1, Math.round(song.seconds));
  const ending = song.next === undefined ? 'stops' : `${loops(song) ? 'loops to' : 'goes to'} ${song.next}`;
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}, ${ending}`;
}
