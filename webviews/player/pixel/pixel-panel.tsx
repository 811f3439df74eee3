import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, IconButton } from '../../ui/toolkit';
import { PlaceLink } from '../place-link';
import type { Player } from '../player';
import type { Pixel, PixelReport, Stroke } from './inspector';
import './pixel.css';

const MOST_STROKES = 200;
const DEEPEST_STACK = 50;

/** The draw calls that touched the marked pixel. */
export function PixelPanel({ player, pixel }: { player: Player; pixel: Pixel }): VNode {
  const { inspector } = player;
  const { answer } = inspector;
  const close = (): void => {
    inspector.mark(undefined);
    player.focusPicture();
  };
  return (
    <section
      class="pixel-panel"
      aria-label="What drew this pixel"
      aria-busy={inspector.isBusy || !player.isStill || player.scrubber.isHeld}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <header>
        <h2 aria-live="polite">
          Pixel {pixel.x}, {pixel.y}
          {answer && 'frame' in answer && <span class="aside">{summaryOf(answer)}</span>}
        </h2>
        <IconButton icon="close" label="Unmark the Pixel (Escape)" onClick={close} />
      </header>
      <div class="answer">
        {!answer ? (
          <p>Replaying the frame…</p>
        ) : 'fault' in answer ? (
          <p>{answer.fault}</p>
        ) : (
          <Strokes player={player} strokes={answer.strokes} />
        )}
      </div>
    </section>
  );
}

function summaryOf({ frame, strokes: { length } }: PixelReport): string {
  return `in frame ${frame}${length > 1 ? `: ${length} calls, latest first` : ''}`;
}

function Strokes({ player, strokes }: { player: Player; strokes: readonly Stroke[] }): VNode {
  if (strokes.length === 0) return <p>No call drew here. The pixel is left from before.</p>;
  const latest = strokes.slice(-MOST_STROKES).reverse();
  return (
    <>
      <ol class="strokes">
        {latest.map((stroke, index) => (
          <StrokeRow key={index} player={player} stroke={stroke} />
        ))}
      </ol>
      {strokes.length > latest.length && <p>And {strokes.length - latest.length} earlier calls.</p>}
    </>
  );
}

function StrokeRow({ player, stroke: { call, color, rgb, stack } }: { player: Player; stroke: Stroke }): VNode {
  const [isOpen, setOpen] = useState(false);
  const place = stack.find((frame) => frame.place)?.place;
  return (
    <li>
      <div class="stroke" onClick={() => place && player.reveal(place)}>
        <button
          class="twistie"
          title="Call Stack"
          aria-label={`Call stack of ${call}`}
          aria-expanded={isOpen}
          onClick={(event) => {
            event.stopPropagation();
            setOpen(!isOpen);
          }}
        >
          <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
        </button>
        <span class="colour" role="img" title={`Colour ${color}`} aria-label={`Colour ${color}`}>
          <span class="swatch" style={{ background: `#${rgb.toString(16).padStart(6, '0')}` }} />
          {color}
        </span>
        <code title={call}>{call}</code>
        {place && <PlaceLink player={player} place={place} />}
      </div>
      {isOpen && (
        <ol class="stack" aria-label="Call stack">
          {stack.slice(0, DEEPEST_STACK).map((frame, depth) => (
            <li key={depth}>
              <code>{frame.name}</code>
              {frame.place && <PlaceLink player={player} place={frame.place} />}
            </li>
          ))}
          {stack.length > DEEPEST_STACK && <li>{stack.length - DEEPEST_STACK} more callers</li>}
        </ol>
      )}
    </li>
  );
}
