import type { ComponentChildren, VNode } from 'preact';
import type { Console } from '../../core/consoles/console';
import type { Size } from '../ui/use-size';
import { fitScreen } from './geometry';
import './display.css';

type ScreenSize = Console['screen'];

/** Where a display puts its canvases, for whoever paints them. */
export interface Canvases {
  canvas: HTMLCanvasElement | null;
  /** One pixel wide and a pixel for each row, stretched behind the picture. */
  borderCanvas: HTMLCanvasElement | null;
}

interface DisplayProps {
  readonly screen: ScreenSize;
  readonly scale: number;
  readonly canvases: Canvases;
  readonly children?: ComponentChildren;
}

function withBorder({ width, height, border }: ScreenSize): Size {
  return { width: width + 2 * (border?.x ?? 0), height: height + 2 * (border?.y ?? 0) };
}

/** CSS pixels for each of the console's, for the picture and its border to fit in `room`. */
export function scaleOf(screen: ScreenSize, room: Size): number {
  const whole = withBorder(screen);
  return fitScreen(whole, room, devicePixelRatio).width / whole.width;
}

/** The picture within its border. */
export function Display({ screen, scale, canvases, children }: DisplayProps): VNode {
  const { width, height, border } = screen;
  const whole = withBorder(screen);
  return (
    <div class="display" style={{ width: `${whole.width * scale}px`, height: `${whole.height * scale}px` }}>
      {border && (
        <canvas
          class="border"
          ref={(canvas) => void (canvases.borderCanvas = canvas)}
          width={1}
          height={whole.height}
        />
      )}
      <canvas
        class="picture"
        ref={(canvas) => void (canvases.canvas = canvas)}
        width={width}
        height={height}
        style={{ inset: `${(border?.y ?? 0) * scale}px ${(border?.x ?? 0) * scale}px`, width: `${width * scale}px` }}
      />
      {children}
    </div>
  );
}

export function paintBorder(canvas: HTMLCanvasElement | null, colors: Uint32Array): void {
  const image = new ImageData(1, colors.length);
  colors.forEach((color, row) => image.data.set([color >> 16, (color >> 8) & 0xff, color & 0xff, 0xff], row * 4));
  canvas?.getContext('2d')?.putImageData(image, 0, 0);
}
