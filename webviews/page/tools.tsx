import type { VNode } from 'preact';
import type { Game } from './game';
import { Icon, type IconName } from './icon';

interface ToolsProps {
  readonly game: Game;
  /** Missing where there is no sign of a touch screen. */
  readonly hasPad: boolean | undefined;
  setHasPad(hasPad: boolean): void;
}

export function Tools({ game, hasPad, setHasPad }: ToolsProps): VNode {
  const { muted } = game.state;
  return (
    <nav class="tools">
      <Tool icon={muted ? 'muted' : 'sound'} label={muted ? 'Unmute' : 'Mute'} act={() => game.toggleMute()} />
      <Tool icon="restart" label="Restart" act={() => game.start()} />
      {hasPad !== undefined && (
        <Tool icon="pad" label={`${hasPad ? 'Hide' : 'Show'} touch controls`} act={() => setHasPad(!hasPad)} />
      )}
      {document.fullscreenEnabled && <Tool icon="fullScreen" label="Full screen" act={toggleFullScreen} />}
    </nav>
  );
}

function Tool({ icon, label, act }: { icon: IconName; label: string; act(): void }): VNode {
  return (
    <button
      title={label}
      aria-label={label}
      onClick={({ currentTarget }) => {
        // The keys go back to the game.
        currentTarget.blur();
        act();
      }}
    >
      <Icon name={icon} />
    </button>
  );
}

function toggleFullScreen(): void {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}
