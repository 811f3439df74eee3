import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { clamp } from '../../../core/editing/grid';
import { NO_PART, stepsOf, upTo } from '../../../core/editing/score';
import { songsOf } from '../../../core/editing/songs';
import type { ViewProps } from '../view-props';
import { hueOf } from './part-look';

/** All tracks of the bank at once, with time running to the right. It is a short cut for the pointer. */
export function Overview({ desk, transport }: ViewProps): VNode {
  const { cart, score, place, range } = desk;
  const { trackCount, stepCount, channelCount } = score.shape;
  const heard = transport.position?.step;
  const share = (steps: number): string => `${(100 * steps) / stepCount}%`;
  const pictures = useMemo(
    () =>
      upTo(trackCount).map((track) => (
        <svg key={track} viewBox={`0 0 ${stepCount} ${channelCount}`} preserveAspectRatio="none">
          {stepsOf(score, track).flatMap(({ parts }, step) =>
            parts.map(
              (part, channel) =>
                part !== NO_PART && (
                  <rect x={step + 0.07} y={channel + 0.1} width={0.86} height={0.8} style={hueOf(part)} />
                ),
            ),
          )}
        </svg>
      )),
    [cart.version, place.bank],
  );
  const songs = trackCount === 1 ? songsOf(score, 0) : [];

  function point(event: MouseEvent, track: number): void {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    const step = clamp(Math.floor(((event.clientX - left) / width) * stepCount), 0, stepCount - 1);
    desk.goTo({ track, step, anchor: event.shiftKey && track === place.track ? place.anchor : step });
  }

  return (
    <div class="overview" role="img" aria-label="Overview of the music">
      {pictures.map((picture, track) => (
        <div
          key={track}
          class={`overview-track${track === place.track ? ' chosen' : ''}`}
          title={trackCount > 1 ? `Track ${track}` : undefined}
          onMouseDown={(event) => point(event, track)}
        >
          {trackCount > 1 && <span class="overview-label">{track}</span>}
          {songs.map(({ first, last }) => (
            <span key={first} class="overview-label" style={{ left: share(first), width: share(last - first + 1) }}>
              {first}
            </span>
          ))}
          {picture}
          {track === place.track && (
            <span
              class="overview-range"
              style={{ left: share(range.first), width: share(range.last - range.first + 1) }}
            />
          )}
          {track === place.track && heard !== undefined && (
            <span class="overview-heard" style={{ left: share(heard), width: share(1) }} />
          )}
        </div>
      ))}
    </div>
  );
}
