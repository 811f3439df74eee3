import type { VNode } from 'preact';
import type { Status, StopReason } from '../../core/machine/session/protocol';
import { IconButton } from '../ui/toolkit';
import type { Player } from './player';
import type { Meters } from './protocol';
import { RunButtons } from './run-buttons';

const STATE_LABELS: Record<Exclude<Status['state'], 'stopped'>, string> = {
  loading: 'Loading…',
  ready: 'Loading…',
  running: '',
  travelling: 'Travelling…',
  unloadable: 'Error',
  crashed: 'Error',
  ended: 'Ended',
};

const STOP_LABELS: Record<StopReason, string> = {
  entry: 'Paused on entry',
  breakpoint: 'Paused on breakpoint',
  'function breakpoint': 'Paused on breakpoint',
  'data breakpoint': 'Paused on a change',
  seek: 'Paused',
  step: 'Paused',
  pause: 'Paused',
  frame: 'Paused',
};

export function Toolbar({ player }: { player: Player }): VNode {
  const { status, meters, muted, soundFault } = player.state;
  const { isHeld } = player.scrubber;
  const stopped = status.state === 'stopped' || isHeld;
  const alive = stopped || status.state === 'running' || status.state === 'travelling';
  const label = isHeld
    ? 'Previewing'
    : status.state === 'stopped'
      ? STOP_LABELS[status.reason]
      : STATE_LABELS[status.state];
  return (
    <header class="toolbar">
      <RunButtons stopped={stopped} alive={alive} onCommand={(command) => player.command(command)} />
      <IconButton
        icon={muted || soundFault ? 'mute' : 'unmute'}
        label={soundFault ? `No sound: ${soundFault}` : muted ? 'Unmute' : 'Mute'}
        disabled={soundFault !== undefined}
        onClick={() => player.toggleMute()}
      />
      <IconButton icon="chip" label="Show RAM" onClick={() => player.showMemory()} />
      <span class="state" role="status">
        {label}
      </span>
      <Readings {...meters} />
    </header>
  );
}

function Readings({ frame, fps, cpu }: Meters): VNode {
  return (
    <span class="meters">
      {fps === undefined ? (
        <span title="Frames shown so far">frame {frame}</span>
      ) : (
        <span title="Frames a second">{Math.round(fps)} fps</span>
      )}
      {cpu !== undefined && (
        <span class={Math.round(cpu * 100) > 100 ? 'over' : undefined} title="A frame's share of the console's CPU">
          CPU {Math.round(cpu * 100)}%
        </span>
      )}
    </span>
  );
}
