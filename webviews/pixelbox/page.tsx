import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Layout } from '../../core/pixelbox/run/protocol';
import { FailureNotice } from '../player/failure-notice';
import { RunButtons } from '../player/run-buttons';
import { IconButton } from '../ui/toolkit';
import { useSize } from '../ui/use-size';
import { fitGame, keyName } from './layout';
import type { ProjectPlayer } from './player';

interface PageProps {
  readonly player: ProjectPlayer;
  /** The frame's first document, which then loads the game. */
  readonly framePage: string;
}

export function Page({ player, framePage }: PageProps): VNode {
  const { game, buildFailure, gameFailure } = player.state;
  const failure = buildFailure ?? gameFailure;
  return (
    <main class="player">
      <Toolbar player={player} />
      <Stage player={player} framePage={framePage} />
      {failure ? <FailureNotice player={player} failure={failure} /> : <Hints player={player} layout={game?.layout} />}
    </main>
  );
}

function Toolbar({ player }: { player: ProjectPlayer }): VNode {
  const { game, activity, buildFailure, gameFailure, isPaused, muted, meters } = player.state;
  return (
    <header class="toolbar">
      <RunButtons stopped={isPaused} alive={game !== undefined} onCommand={(command) => player.command(command)} />
      <IconButton
        icon={muted ? 'mute' : 'unmute'}
        label={muted ? 'Unmute' : 'Mute'}
        onClick={() => player.toggleMute()}
      />
      <IconButton icon="debug-alt" label="Debug in Browser" onClick={() => player.send({ kind: 'debugInBrowser' })} />
      <span class="state" role="status">
        {activity ?? (isPaused ? 'Paused' : (buildFailure ?? gameFailure) ? 'Error' : '')}
      </span>
      {meters && (
        <span class="meters" title={meters.fps === undefined ? 'Frames shown so far' : 'Frames a second'}>
          {meters.fps === undefined ? `frame ${meters.frame}` : `${Math.round(meters.fps)} fps`}
        </span>
      )}
    </header>
  );
}

function Stage({ player, framePage }: PageProps): VNode {
  const { game, hasFocus } = player.state;
  const stage = useRef<HTMLDivElement>(null);
  const room = useSize(stage);
  const fit = game && fitGame(game.layout, room, devicePixelRatio);
  return (
    <div ref={stage} class={hasFocus ? 'stage focused' : 'stage'}>
      {game && fit && (
        <div class="display" style={{ width: `${fit.shown.width}px`, height: `${fit.shown.height}px` }}>
          <iframe
            key={game.number}
            ref={(frame) => void (player.frame = frame ?? player.frame)}
            title="The game. Shift+Escape moves to the toolbar."
            sandbox="allow-scripts allow-pointer-lock"
            allow="autoplay *; gamepad *"
            srcdoc={framePage}
            style={{
              width: `${fit.window.width}px`,
              height: `${fit.window.height}px`,
              transform: `scale(${fit.shown.width / fit.window.width || 1})`,
            }}
          />
        </div>
      )}
    </div>
  );
}

/** An arrow speaks for itself. */
function Hints({ player, layout }: { player: ProjectPlayer; layout?: Layout }): VNode {
  const { hasFocus, isPaused } = player.state;
  if (!layout) return <footer class="hints" />;
  if (!hasFocus && !isPaused) return <footer class="hints">Click the picture to play</footer>;
  const controls = layout.components.keyboard ? Object.entries(layout.controls) : [];
  return (
    <footer class="hints">
      <span class="keys">
        {controls.map(([name, code]) => (
          <span key={name} title={`btn.${name}: ${keyName(code)}`}>
            <kbd>{keyName(code)}</kbd>
            {(code < 37 || code > 40) && <span class="name">{name}</span>}
          </span>
        ))}
      </span>
    </footer>
  );
}
