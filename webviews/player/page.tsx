import type { VNode } from 'preact';
import { FailureNotice } from './failure-notice';
import { Hints } from './hints';
import { PixelPanel } from './pixel/pixel-panel';
import type { Player } from './player';
import { Screen } from './screen';
import { TimelineBar } from './timeline/timeline-bar';
import { Toolbar } from './toolbar';

export function Page({ player }: { player: Player }): VNode {
  const { status, device, overview, redrawFault } = player.state;
  const { pixel } = player.inspector;
  const failure = redrawFault
    ? { message: `Not drawn: ${redrawFault}`, reason: redrawFault }
    : 'failure' in status && status.failure;
  return (
    <main class="player">
      <Toolbar player={player} />
      {device && <Screen player={player} device={device} />}
      {failure && <FailureNotice player={player} failure={failure} />}
      {pixel ? (
        <PixelPanel player={player} pixel={pixel} />
      ) : (
        device && !failure && <Hints player={player} device={device} />
      )}
      {device && overview && status.state !== 'unloadable' && (
        <TimelineBar player={player} device={device} overview={overview} />
      )}
    </main>
  );
}
