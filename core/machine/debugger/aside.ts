import type { Moment } from '../history/moment';
import type { Journey, Timeline } from '../history/timeline';

/** Runs `job` from an earlier moment, and then puts the machine back as it is now, even if that is abandoned. */
export function* aside<T>(timeline: Timeline, from: Moment, job: () => Journey<T>): Journey<T> {
  const present = timeline.bookmark();
  try {
    yield* timeline.travel(from);
    timeline.isAside = timeline.host.isMuted = true;
    return yield* job();
  } finally {
    timeline.isAside = timeline.host.isMuted = false;
    timeline.restore(present);
  }
}
