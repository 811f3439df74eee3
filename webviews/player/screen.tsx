import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSize } from '../ui/use-size';
import { fitScreen, pixelAt } from './geometry';
import { isEditorKey, typedText } from './keyboard';
import type { Player } from './player';
import type { Device } from './protocol';

/** One notch of a wheel in each `WheelEvent.deltaMode`: pixels, lines, pages. */
const NOTCH = [100, 3, 1];

/** The picture, and the keys and mouse that go to the cart while it has the focus. */
export function Screen({ player, device }: { player: Player; device: Device }): VNode {
  const stage = useRef<HTMLDivElement>(null);
  const { width, height, border } = device.screen;
  const whole = { width: width + 2 * (border?.x ?? 0), height: height + 2 * (border?.y ?? 0) };
  const size = fitScreen(whole, useSize(stage), devicePixelRatio);
  const scale = size.width / whole.width;

  useLayoutEffect(() => {
    const focus = (): void => stage.current?.focus();
    focus();
    window.addEventListener('focus', focus);
    return () => window.removeEventListener('focus', focus);
  }, []);

  const keyDown = (event: KeyboardEvent): void => {
    // On a Mac no key is reported let go while Cmd is down.
    if (event.metaKey) player.control({ kind: 'blur' });
    if (isEditorKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
    // The cart gets Tab, so the keyboard needs another way out.
    if (event.code === 'Escape' && event.shiftKey) document.querySelector<HTMLElement>('.toolbar [title]')?.focus();
    else player.control({ kind: 'keyDown', code: event.code, text: typedText(event) });
  };

  const point = (event: PointerEvent): void => {
    if (!player.canvas) return;
    if (event.type === 'pointerdown') stage.current?.setPointerCapture(event.pointerId);
    const pixel = pixelAt(event, player.canvas.getBoundingClientRect(), device.screen);
    player.control({ kind: 'mouse', ...pixel, buttons: event.buttons });
  };

  return (
    <div
      ref={stage}
      class="stage"
      role="application"
      aria-label={`${device.name} screen. Shift+Escape moves to the toolbar.`}
      tabIndex={0}
      onKeyDown={keyDown}
      onKeyUp={({ code }) => player.control({ kind: 'keyUp', code })}
      onBlur={() => player.control({ kind: 'blur' })}
      onPointerDown={point}
      onPointerMove={point}
      onPointerUp={point}
      onPointerCancel={point}
      onWheel={({ deltaY, deltaMode }) => player.control({ kind: 'wheel', notches: -deltaY / NOTCH[deltaMode] })}
      onContextMenu={(event) => event.preventDefault()}
    >
      <div class="display" style={{ width: `${size.width}px`, height: `${size.height}px` }}>
        {border && (
          <canvas
            class="border"
            ref={(canvas) => void (player.borderCanvas = canvas)}
            width={1}
            height={whole.height}
          />
        )}
        <canvas
          class="picture"
          ref={(canvas) => void (player.canvas = canvas)}
          width={width}
          height={height}
          style={{ inset: `${(border?.y ?? 0) * scale}px ${(border?.x ?? 0) * scale}px`, width: `${width * scale}px` }}
        />
      </div>
    </div>
  );
}
