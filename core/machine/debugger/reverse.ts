import { AT_STATEMENT, compare, type Moment } from '../history/moment';
import type { Journey, Listener, Timeline } from '../history/timeline';

const NEAR_FRAMES = 2;

/** A way to recognise the moments that are looked for. It calls `found` at each. */
type Search = (found: () => void) => { readonly listener: Listener; readonly onStop?: () => void };

/**
 * Takes the machine to the last moment before the present that a search finds, replaying the stretches between
 * keyframes from the latest back. If there is none, it ends at the start of history and gives false.
 */
export function* searchBackwards(timeline: Timeline, search: Search): Journey<boolean> {
  const present = timeline.now;
  // What is looked for is mostly near, and watching for it is slow, so the last frames get a keyframe of their own.
  const near = timeline.keyframes.startOfFrame(present.frame - 1);
  if (near.frame - timeline.keyframes.atOrBefore(present).moment.frame > NEAR_FRAMES) {
    yield* timeline.travel(near);
    timeline.keyframes.add(timeline.bookmark());
  }
  let end = present;
  for (let start = timeline.keyframes.before(end); start; start = timeline.keyframes.before(end)) {
    let last: Moment | undefined;
    const { listener, onStop } = search(() => {
      if (compare(timeline.now, present) < 0) last = timeline.now;
    });
    timeline.restore(start);
    // The last moment of an era is the first of the next, which has been looked at.
    yield* timeline.replay(end.era > start.moment.era ? { ...end, era: start.moment.era } : end, listener, onStop);
    if (last) {
      yield* timeline.travel(last, last.phase > AT_STATEMENT ? listener : undefined);
      return true;
    }
    end = start.moment;
  }
  timeline.restore(timeline.keyframes.first);
  return false;
}

/** The reverse of a step over: the statements that are no deeper than the present call. */
export function statementsUpTo(deepest: number): Search {
  return (found) => ({
    listener: {
      askAt: 0,
      beforeStatement(location, depth) {
        if (depth <= deepest && !location.isHidden) found();
        return false;
      },
    },
  });
}
