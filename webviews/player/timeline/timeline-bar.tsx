import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Icon, IconButton } from '../../ui/toolkit';
import type { Player } from '../player';
import type { Device } from '../protocol';
import { type Stretch, stretchBetween } from './axis';
import type { Overview } from './chronicle';
import { Track } from './track';
import './timeline.css';

interface TimelineBarProps {
  player: Player;
  device: Device;
  overview: Overview;
}

export function TimelineBar({ player, device, overview }: TimelineBarProps): VNode {
  const { scrubber, inspector, isStill } = player;
  const { state } = player.state.status;
  const position = scrubber.target ?? overview.frame;
  const [chosen, setChosen] = useState<Stretch>();
  const stretch = chosen && stretchBetween(overview, chosen.first - 1, chosen.last);
  // A restart, or a future that is dropped, takes the chosen frames with it.
  useEffect(() => setChosen(stretch), [stretch?.first, stretch?.last]);

  const hasFuture = position < overview.last;
  const needingDebugger = (label: string): string => (device.isDebugged ? label : `${label} (needs F5)`);
  const { width, height } = device.screen;

  return (
    <section class="timeline" aria-label="Time travel">
      <Track player={player} overview={overview} position={position} stretch={stretch} onStretch={setChosen} />
      <div class="actions">
        <IconButton
          icon="chevron-left"
          label="Previous Frame"
          disabled={position <= overview.first}
          onClick={() => scrubber.goTo(position - 1)}
        />
        <IconButton
          icon="chevron-right"
          label="Next Frame"
          disabled={!hasFuture && state !== 'stopped'}
          onClick={() => (hasFuture ? scrubber.goTo(position + 1) : player.command('stepFrame'))}
        />
        <span class="position" title="The frame shown, and the last one known">
          {position} / {overview.last}
        </span>
        <span class="note" role="status">
          {player.isReplaying ? (
            <span class="replaying">
              <Icon name="history" />
              Replaying input
            </span>
          ) : (
            stretch && (
              <span class="chosen">
                <span>
                  {stretch.first}–{stretch.last} chosen
                </span>
                <IconButton icon="close" label="Clear the Chosen Frames" onClick={() => setChosen(undefined)} />
              </span>
            )
          )}
        </span>
        <IconButton
          icon="flame"
          label={needingDebugger(
            stretch ? `Profile Frames ${stretch.first}–${stretch.last}` : 'Profile the Last Second',
          )}
          disabled={!device.isDebugged || (!stretch && position === 0)}
          onClick={() => player.profile(stretch)}
        />
        <IconButton
          icon="inspect"
          label={needingDebugger('What Drew This Pixel')}
          disabled={!device.isDebugged || !isStill}
          onClick={() => player.inspect(inspector.pixel ?? { x: width >> 1, y: height >> 1 })}
        />
        <IconButton icon="paintcan" label="Draw Again" disabled={!isStill} onClick={() => player.redraw()} />
        <IconButton
          icon="device-camera"
          label={stretch ? `Capture Frames ${stretch.first}–${stretch.last}…` : 'Capture…'}
          onClick={() => player.capture(stretch)}
        />
        <IconButton icon="save" label="Save Recording…" onClick={() => player.saveRecording()} />
      </div>
    </section>
  );
}
