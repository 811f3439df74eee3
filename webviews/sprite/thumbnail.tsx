import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Box } from '../../core/editing/grid';
import type { GridPicture } from '../ui/editor/grid-picture';

interface ThumbnailProps {
  label: string;
  class?: string;
  picture: GridPicture;
  /** In pixels. */
  box: Box;
  /** CSS pixels to a pixel. Without it, the style sheet gives the size. */
  scale?: number;
}

export function Thumbnail({ label, class: name, picture, box, scale }: ThumbnailProps): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { x, y, width, height } = box;
  useLayoutEffect(() => picture.copyTo(canvas.current, x, y), [picture.version, x, y, width, height]);
  const style = scale === undefined ? undefined : { width: `${width * scale}px` };
  return <canvas ref={canvas} class={name} role="img" aria-label={label} width={width} height={height} style={style} />;
}
