import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Button } from '../../core/consoles/console';
import { D_PAD, readGamepad } from '../player/gamepads';
import { Icon } from './icon';
import './touch-pad.css';

/** The standard gamepad's buttons, by where they lie. */
const FACES = ['south', 'east', 'west', 'north'];
const START = 9;
/** The middle of the cross presses nothing, out to this share of its width. */
const DEAD_ZONE = 0.1;

interface TouchPadProps {
  readonly buttons: readonly Button[];
  /** With the indexes of the standard gamepad's buttons that are down. */
  press(pressed: readonly number[]): void;
}

/** A thumb may roll around the cross, and slide from one button to the next. */
export function TouchPad({ buttons, press }: TouchPadProps): VNode {
  const fingers = useRef(new Map<number, readonly number[]>()).current;
  const [down, setDown] = useState<readonly number[]>([]);

  const follow = (
    read: (event: PointerEvent, area: DOMRect) => readonly number[],
  ): Record<string, (event: PointerEvent) => void> => {
    const handle = (event: PointerEvent): void => {
      const area = event.currentTarget as HTMLElement;
      if (event.type === 'pointerdown') area.setPointerCapture(event.pointerId);
      else if (!fingers.has(event.pointerId)) return;
      if (event.type === 'pointerup' || event.type === 'pointercancel') fingers.delete(event.pointerId);
      else fingers.set(event.pointerId, read(event, area.getBoundingClientRect()));
      const pressed = [...fingers.values()].flat();
      setDown(pressed);
      press(pressed);
    };
    const onContextMenu = (event: Event): void => event.preventDefault();
    return {
      onPointerDown: handle,
      onPointerMove: handle,
      onPointerUp: handle,
      onPointerCancel: handle,
      onContextMenu,
    };
  };
  const look = (place: string, index: number): string => (down.includes(index) ? `${place} held` : place);
  const faces = buttons.filter(({ gamepad: [index] }) => index < FACES.length);
  const start = buttons.find(({ gamepad }) => gamepad.includes(START));

  return (
    <>
      <div class="cross" role="group" aria-label="Directions" {...follow(directionsAt)}>
        {Object.entries(D_PAD).map(([place, index]) => (
          <span key={place} class={look(place, index)} />
        ))}
      </div>
      <div class={faces.length > 2 ? 'faces' : 'faces two'} role="group" aria-label="Buttons" {...follow(buttonAt)}>
        {faces.map(({ name, gamepad: [index] }) => (
          <span key={name} class={look(FACES[index], index)} data-index={index} role="button">
            {name}
          </span>
        ))}
      </div>
      {start && (
        <div class={look('start-button', START)} role="button" aria-label={start.name} {...follow(() => [START])}>
          <Icon name="pause" />
        </div>
      )}
    </>
  );
}

function directionsAt({ clientX, clientY }: PointerEvent, { left, top, width, height }: DOMRect): readonly number[] {
  const [x, y] = [clientX - left - width / 2, clientY - top - height / 2];
  const reach = Math.hypot(x, y);
  return reach < DEAD_ZONE * width ? [] : readGamepad({ buttons: [], axes: [x / reach, y / reach] }).pressed;
}

function buttonAt({ clientX, clientY }: PointerEvent): readonly number[] {
  const index = document.elementFromPoint(clientX, clientY)?.getAttribute('data-index');
  return index ? [Number(index)] : [];
}
