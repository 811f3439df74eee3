import type { VNode } from 'preact';
import { keyLabel } from './keyboard';
import type { Player } from './player';
import type { Device } from './protocol';

/** The line under the picture: what can be done now. */
export function Hints({ player, device }: { player: Player; device: Device }): VNode {
  const { state } = player.state.status;
  if (player.scrubber.isHeld) return <footer class="hints">Let go, or press Enter, to stop here</footer>;
  if (player.isReplaying) return <footer class="hints">Press a button to take over from here</footer>;
  if (state === 'travelling') return <footer class="hints" />;
  if (player.isStill && device.isDebugged) return <footer class="hints">Click a pixel to see what drew it</footer>;
  return <KeyHints device={device} running={state === 'running'} />;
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
