import type { VNode } from 'preact';
import { laneColor } from '../../core/editing/lanes';
import type { Lane } from '../../core/editing/sounds';

/** The room between two bars, in rows. */
const GAP = 0.1;

interface Marks {
  /** SVG paths. */
  body: string;
  edge: string;
}

/** A lane's values as SVG, in a box of one unit for each row and each value. */
export function plotOf(data: Uint8Array, lane: Lane, gap = GAP): VNode[] {
  const { part, column, look, zero = 0 } = lane;
  const height = column.max + 1;
  const byStyle = new Map<string, Marks>();
  for (let row = 0; row < part.rows; row++) {
    const isFaint = part.isFaint?.(data, row) ?? false;
    if (isFaint && (gap === 0 || column.isBlank(data, row))) continue;
    const style = (!isFaint && laneColor(data, lane, row)) || '';
    const marks = byStyle.get(style) ?? { body: '', edge: '' };
    byStyle.set(style, marks);

    const value = column.read(data, row);
    const y = height - value - 0.5;
    const inset = look === 'wave' ? 0 : gap;
    const [left, width] = [row + inset, 1 - 2 * inset];
    const floor = zero > 0 ? height - zero - 0.5 : look === 'wave' ? height / 2 : height;
    const isFlat = look === 'bars' && value === zero;
    if (!isFaint && !isFlat && look !== 'dots') marks.body += `M${left} ${y}h${width}V${floor}h${-width}z`;
    if (!isFlat) marks.edge += `${look === 'wave' && row > 0 ? 'L' : 'M'}${left} ${y}h${width}`;
  }
  return [...byStyle].map(([color, { body, edge }]) => (
    <g key={color} class={color ? 'marks' : 'marks faint'} style={{ color }}>
      <path class="body" d={body} />
      <path class="edge" d={edge} />
    </g>
  ));
}

export const viewBoxOf = ({ part, column }: Lane): string => `0 0 ${part.rows} ${column.max + 1}`;

export function Thumbnail({ data, lane }: { data: Uint8Array; lane: Lane }): VNode {
  return (
    <svg class={`thumbnail ${lane.look}`} viewBox={viewBoxOf(lane)} preserveAspectRatio="none" aria-hidden="true">
      {plotOf(data, lane, 0)}
    </svg>
  );
}
