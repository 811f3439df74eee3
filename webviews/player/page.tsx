import type { VNode } from 'preact';
import { nameOf } from '../../core/cart/paths';
import type { Failure } from '../../core/machine/session/protocol';
import { Icon } from '../ui/toolkit';
import { keyLabel } from './keyboard';
import type { Player } from './player';
import type { Device } from './protocol';
import { Screen } from './screen';
import { Toolbar } from './toolbar';

export function Page({ player }: { player: Player }): VNode {
  const { status, device } = player.state;
  return (
    <main class="player">
      <Toolbar player={player} />
      {device && <Screen player={player} device={device} />}
      {'failure' in status ? (
        <FailureNotice player={player} failure={status.failure} />
      ) : (
        device && <KeyHints device={device} running={status.state === 'running'} />
      )}
    </main>
  );
}

function FailureNotice({ player, failure }: { player: Player; failure: Failure }): VNode {
  const { place, reason, message } = failure;
  return (
    <div class="failure" role="alert">
      <Icon name="error" />
      <div>
        {place && (
          <button class="link" onClick={() => player.reveal(place)}>
            {nameOf(place.file)}:{place.line}
          </button>
        )}
        <p>{place ? reason : message}</p>
      </div>
    </div>
  );
}

/** The first player's keys. An arrow speaks for itself. */
function KeyHints({ device, running }: { device: Device; running: boolean }): VNode {
  const hints = device.buttons.flatMap(({ name, keys }) => (keys.at(0)?.length ? [{ name, codes: keys[0] }] : []));
  return (
    <footer class={running ? 'hints running' : 'hints'}>
      <span class="keys">
        {hints.map(({ name, codes }) => (
          <span key={name} title={`${name}: ${codes.map(keyLabel).join(', ')}`}>
            <kbd>{keyLabel(codes[0])}</kbd>
            {!codes[0].startsWith('Arrow') && <span class="name">{name}</span>}
          </span>
        ))}
      </span>
      <span class="unfocused">Click the picture to play</span>
    </footer>
  );
}
