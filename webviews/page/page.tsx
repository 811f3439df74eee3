import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Display, scaleOf } from '../player/display';
import { notchesOf, pixelAt } from '../player/geometry';
import { useSize } from '../ui/use-size';
import type { Game } from './game';
import { StartScreen } from './start-screen';
import { Tools } from './tools';
import { TouchPad } from './touch-pad';

export function Page({ game }: { game: Game }): VNode {
  const { manifest } = game.archive;
  const { screen, buttons } = manifest.console;
  const { phase, error, notice } = game.state;
  const stage = useRef<HTMLDivElement>(null);
  const scale = scaleOf(screen, useSize(stage));
  /** Not known until the screen is touched, unless touch is all that the device has. */
  const [hasPad, setHasPad] = useState<boolean | undefined>(matchMedia('(pointer: coarse)').matches || undefined);

  const point = (event: PointerEvent): void => {
    if (!game.canvas || phase !== 'playing' || !event.isPrimary) return;
    if (event.type === 'pointerdown') stage.current?.setPointerCapture(event.pointerId);
    game.control({
      kind: 'mouse',
      ...pixelAt(event, game.canvas.getBoundingClientRect(), screen),
      buttons: event.buttons,
    });
  };

  return (
    <main
      class={hasPad ? 'with-pad' : undefined}
      data-phase={phase}
      onPointerUp={({ pointerType }) => pointerType === 'touch' && setHasPad(hasPad ?? true)}
    >
      <div
        ref={stage}
        class="stage"
        role="application"
        aria-label={`${manifest.title}. Shift+Escape moves to the buttons.`}
        onPointerDown={point}
        onPointerMove={point}
        onPointerUp={point}
        onPointerCancel={point}
        onWheel={(event) => {
          if (phase !== 'playing' || event.ctrlKey) return;
          event.preventDefault();
          game.control({ kind: 'wheel', notches: notchesOf(event) });
        }}
        onContextMenu={(event) => phase === 'playing' && event.preventDefault()}
      >
        <Display screen={screen} scale={scale} canvases={game}>
          {phase === 'waiting' && <StartScreen manifest={manifest} showsKeys={!hasPad} start={() => game.start()} />}
          {error !== undefined && (
            <p class="error" role="alert">
              {error}
            </p>
          )}
        </Display>
        {notice && (
          <p key={notice} class="notice" role="status">
            {notice}
          </p>
        )}
      </div>
      <Tools game={game} hasPad={hasPad} setHasPad={setHasPad} />
      {hasPad && <TouchPad buttons={buttons} press={(pressed) => game.touch(pressed)} />}
    </main>
  );
}
