import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSize } from '../ui/use-size';
import { Display, scaleOf } from './display';
import { notchesOf, pixelAfterKey, pixelAt } from './geometry';
import { isEditorKey, typedText } from './keyboard';
import type { Pixel } from './pixel/inspector';
import type { Player } from './player';
import type { Device } from './protocol';

/** The picture, and the keys and mouse that go to the cart while it has the focus, or else move the mark. */
export function Screen({ player, device }: { player: Player; device: Device }): VNode {
  const { stage, inspector } = player;
  const mark = inspector.pixel;
  const isInspecting = player.isStill && device.isDebugged;
  /** The press under way is not for the cart. */
  const isPressKept = useRef(false);
  const { border } = device.screen;
  const scale = scaleOf(device.screen, useSize(stage));

  useLayoutEffect(() => {
    const focus = (): void => player.focusPicture();
    focus();
    window.addEventListener('focus', focus);
    return () => window.removeEventListener('focus', focus);
  }, []);

  const keyDown = (event: KeyboardEvent): void => {
    // On a Mac no key is reported let go while Cmd is down.
    if (event.metaKey) player.control({ kind: 'blur' });
    if (isEditorKey(event)) return;
    if (mark) return markKey(event, mark);
    event.preventDefault();
    event.stopPropagation();
    // The cart gets Tab, so the keyboard needs another way out.
    if (event.code === 'Escape' && event.shiftKey) document.querySelector<HTMLElement>('.toolbar [title]')?.focus();
    else player.control({ kind: 'keyDown', code: event.code, text: typedText(event) });
  };

  /** Any other key keeps its usual meaning, so Tab leads on to the list of calls. */
  const markKey = (event: KeyboardEvent, pixel: Pixel): void => {
    const next = pixelAfterKey(pixel, event, device.screen);
    if (!next && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    inspector.mark(next);
  };

  const point = (event: PointerEvent): void => {
    if (!player.canvas) return;
    const pixel = pixelAt(event, player.canvas.getBoundingClientRect(), device.screen);
    if (event.type === 'pointerdown') {
      stage.current?.setPointerCapture(event.pointerId);
      // A click that only brings the focus back must not end a replay.
      isPressKept.current = isInspecting || (player.isReplaying && !stage.current?.matches(':focus'));
      if (isInspecting && event.button === 0 && event.target === player.canvas) player.inspect(pixel);
    }
    player.control({ kind: 'mouse', ...pixel, buttons: isPressKept.current ? 0 : event.buttons });
  };

  return (
    <div
      ref={stage}
      class={isInspecting ? 'stage inspectable' : 'stage'}
      role="application"
      aria-label={`${device.name} screen. ${mark ? 'Arrows move the mark, and Escape removes it.' : 'Shift+Escape moves to the toolbar.'}`}
      tabIndex={0}
      onKeyDown={keyDown}
      onKeyUp={({ code }) => player.control({ kind: 'keyUp', code })}
      onBlur={() => player.control({ kind: 'blur' })}
      onPointerDown={point}
      onPointerMove={point}
      onPointerUp={point}
      onPointerCancel={point}
      onWheel={(event) => player.control({ kind: 'wheel', notches: notchesOf(event) })}
      onContextMenu={(event) => event.preventDefault()}
    >
      <Display screen={device.screen} scale={scale} canvases={player}>
        {mark && (
          <div
            class="pixel-mark"
            style={{
              left: `${(mark.x + (border?.x ?? 0)) * scale}px`,
              top: `${(mark.y + (border?.y ?? 0)) * scale}px`,
              width: `${scale}px`,
              height: `${scale}px`,
            }}
          />
        )}
      </Display>
    </div>
  );
}
