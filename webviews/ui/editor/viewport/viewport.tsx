import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { boxOf } from '../../../../core/editing/grid';
import { useSize } from '../../use-size';
import { type InputOptions, ViewportInput } from './input';
import { Scene } from './scene';
import './viewport.css';

interface ViewportProps extends InputOptions {
  readonly label: string;
  /** How to work it by keyboard, if not in the usual way. */
  readonly description?: string;
  /** A CSS cursor. */
  readonly cursor?: string;
  /** Called on a cleared canvas in the frame after a render or a move of the camera. */
  draw(scene: Scene): void;
}

let isFirst = true;

/** A grid to pan, zoom and draw on. It fills the room that it is given, and takes the focus when it appears. */
export function Viewport(props: ViewportProps): VNode {
  const { camera, content, label, isPanTool, cursor = 'crosshair' } = props;
  const [frame, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const room = useSize(frame);
  const latest = useRef(props);
  latest.current = props;
  const redraw = useRef(() => {});

  useLayoutEffect(() => {
    const element = canvas.current;
    if (!element) return undefined;
    let waiting = 0;
    const paintNow = (): void => {
      waiting = 0;
      paint(element, latest.current, input);
    };
    redraw.current = () => void (waiting ||= requestAnimationFrame(paintNow));
    const input = new ViewportInput(element, () => latest.current, redraw.current);
    const stopListening = camera.listen(() => {
      input.cameraMoved();
      redraw.current();
    });
    // One that replaces another must not take the focus from a control, or from another editor.
    if (isFirst || (document.hasFocus() && document.activeElement === document.body)) element.focus();
    isFirst = false;
    return () => {
      stopListening();
      input.dispose();
      cancelAnimationFrame(waiting);
    };
  }, [camera]);
  useLayoutEffect(() => camera.resize(room, content), [camera, room, content.width, content.height]);
  useLayoutEffect(() => redraw.current());

  return (
    <div class="viewport" ref={frame} style={{ cursor: isPanTool ? 'grab' : cursor }}>
      <canvas
        ref={canvas}
        tabIndex={0}
        role="application"
        aria-label={label}
        aria-description={props.description ?? 'The arrow keys move the cursor, and Enter uses the tool there.'}
      />
    </div>
  );
}

function paint(canvas: HTMLCanvasElement, { camera, content, draw }: ViewportProps, input: ViewportInput): void {
  const context = canvas.getContext('2d');
  const [width, height] = [camera.room.width, camera.room.height].map((side) => Math.ceil(side * devicePixelRatio));
  if (!context || width === 0 || height === 0) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.style.width = `${width / devicePixelRatio}px`;
  context.clearRect(0, 0, width, height);
  const scene = new Scene(context, camera, content);
  draw(scene);
  if (input.cell && input.isByKeyboard) scene.outline(boxOf({ width: 1, height: 1 }, input.cell), { color: '#ff0' });
}
