import type { Point } from '../../../../core/editing/grid';
import type { Camera } from './camera';

/** A mouse wheel moves by at least this much at a notch, and a touchpad starts with less. */
const NOTCH = 40;
/** Events closer together than this are one swipe, however fast it gets. */
const SWIPE_GAP_MS = 150;

/** A wheel zooms, as in the consoles. Two fingers on a touchpad pan, and a pinch, which comes with Ctrl, zooms. */
export function wheelHandler(): (event: WheelEvent, camera: Camera, at: Point) => void {
  let swipedAt = -Infinity;
  return (event, camera, at) => {
    event.preventDefault();
    const { deltaX, deltaY, deltaMode, timeStamp, ctrlKey, metaKey, shiftKey } = event;
    const isCoarse = deltaMode !== WheelEvent.DOM_DELTA_PIXEL || (deltaX === 0 && Math.abs(deltaY) >= NOTCH);
    const isNotch = isCoarse && timeStamp - swipedAt > SWIPE_GAP_MS;
    if (!isNotch) swipedAt = timeStamp;

    if (shiftKey) camera.panBy(-(deltaX || deltaY), 0);
    else if (isNotch) camera.step(deltaY < 0 ? 1 : -1, at);
    else if (ctrlKey || metaKey) camera.zoomBy(Math.exp(-deltaY / 100), at);
    else camera.panBy(-deltaX, -deltaY);
  };
}
