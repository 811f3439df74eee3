import type { VNode } from 'preact';
import { boxOf, clip, contains, isEmpty, type Point } from '../../core/editing/grid';
import { namesOf } from '../../core/editing/shared-memory';
import type { SpriteTool } from '../../core/editing/sprite-settings';
import { Icon } from '../ui/toolkit';
import { nameOfColor } from './color-names';
import type { Studio } from './use-studio';

const HINTS: Record<SpriteTool, string> = {
  pencil: 'Right-click picks · Shift selects · Ctrl replaces',
  line: 'Shift keeps to even slopes',
  rectangle: 'Shift makes a square · Ctrl fills',
  ellipse: 'Shift makes a circle · Ctrl fills',
  fill: 'Ctrl+click replaces the colour',
  replace: 'Click the colour to replace',
  picker: 'Right-click picks with any tool',
  select: 'Drag or arrow keys move · Ctrl+drag copies',
  pan: 'Space pans with any tool',
};

export function StatusLine({ studio: { desk }, hover }: { studio: Studio; hover: Point | undefined }): VNode {
  const { grid, settings } = desk;
  const { x, y, width, height } = desk.selection?.box ?? desk.focus;
  const { sharedMemory } = desk.editing;
  const isShared = sharedMemory && !settings.isLabel && !isEmpty(clip(settings.cells, sharedMemory.sprites));
  return (
    <div class="status-line">
      <span title="What is selected, in pixels of the whole picture">
        {width}×{height} at {x}, {y}
      </span>
      {hover && contains(boxOf(grid), hover) && (
        <span>
          {hover.x}, {hover.y}: {nameOfColor(desk, grid.get(hover.x, hover.y)).toLowerCase()}
        </span>
      )}
      {isShared ? (
        <span class="sprite-hint sprite-warning">
          <Icon name="warning" /> Shares memory with {namesOf(sharedMemory).map}
        </span>
      ) : (
        <span class="sprite-hint">{HINTS[settings.tool]}</span>
      )}
    </div>
  );
}
