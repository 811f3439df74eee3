import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Player } from '../player';
import { peakAt, positionAfterKey, positionAt, shareOf, type Stretch, stretchBetween } from './axis';
import type { Overview } from './chronicle';
import { Graph } from './graph';

interface TrackProps {
  player: Player;
  overview: Overview;
  position: number;
  stretch: Stretch | undefined;
  onStretch(stretch: Stretch | undefined): void;
}

/** The slider. Keys only preview, as a drag does, because VS Code takes the focus whenever the debugger stops. */
export function Track({ player, overview, position, stretch, onStretch }: TrackProps): VNode {
  const { scrubber } = player;
  const [hover, setHover] = useState<number>();
  const drag = useRef<'scrub' | 'choose' | undefined>(undefined);
  /** Where the stretch that is being chosen began. */
  const anchor = useRef<number | undefined>(undefined);
  const percent = (at: number): string => `${100 * shareOf(overview, at)}%`;

  const choose = (from: number, to: number): void => onStretch(stretchBetween(overview, (anchor.current ??= from), to));

  const point = (event: PointerEvent): void => {
    const track = event.currentTarget as HTMLElement;
    const { left, width } = track.getBoundingClientRect();
    const share = (event.clientX - left) / width;
    const at = positionAt(overview, share);
    if (event.type === 'pointerdown' && event.button === 0) {
      track.setPointerCapture(event.pointerId);
      drag.current = event.shiftKey ? 'choose' : 'scrub';
      anchor.current = undefined;
    }
    setHover(share);
    if (drag.current === 'choose') choose(at, at);
    else if (drag.current) scrubber.preview(at);
  };

  const letGo = (): void => {
    if (drag.current === 'scrub') scrubber.settle();
    drag.current = anchor.current = undefined;
  };

  const keyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const from = scrubber.target ?? position;
    const to = positionAfterKey(overview, from, event.key);
    if (to !== undefined) {
      if (event.shiftKey) choose(from, to);
      else anchor.current = undefined;
      scrubber.preview(to);
    } else if (event.key === 'Enter') scrubber.settle();
    else if (event.key === ' ') player.command(player.state.status.state === 'running' ? 'pause' : 'resume');
    else if (event.key === 'Escape') onStretch((anchor.current = undefined));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div
      class="track"
      role="slider"
      tabIndex={0}
      aria-label="Timeline. Enter stops here, Space plays, and Shift with an arrow chooses frames to profile."
      aria-valuemin={overview.first}
      aria-valuemax={overview.last}
      aria-valuenow={position}
      aria-valuetext={describe(overview, position)}
      onPointerDown={point}
      onPointerMove={point}
      onLostPointerCapture={letGo}
      onPointerLeave={() => setHover(undefined)}
      onKeyDown={keyDown}
      onBlur={() => drag.current || scrubber.settle()}
    >
      <Graph overview={overview} />
      {position < overview.last && <div class="future" style={{ left: percent(position) }} />}
      {stretch && (
        <div
          class="stretch"
          style={{ left: percent(stretch.first - 1), right: `calc(100% - ${percent(stretch.last)})` }}
        />
      )}
      <span class="scale" aria-hidden="true">
        100% CPU
      </span>
      <div class="thumb" style={{ left: percent(position) }} />
      {hover !== undefined && <Tip overview={overview} position={positionAt(overview, hover)} />}
    </div>
  );
}

/** Slides against its own width as it goes, so that it never leaves the track. */
function Tip({ overview, position }: { overview: Overview; position: number }): VNode {
  const along = `${100 * shareOf(overview, position)}%`;
  return (
    <span class="tip" aria-hidden="true" style={{ left: along, translate: `-${along}` }}>
      {describe(overview, position)}
    </span>
  );
}

function describe({ peaks }: Overview, position: number): string {
  const load = peakAt(peaks, position);
  const cpu = load === undefined ? '' : `, CPU ${peaks.framesEach > 1 ? 'up to ' : ''}${Math.round(load * 100)}%`;
  return `Frame ${position}${cpu}`;
}
