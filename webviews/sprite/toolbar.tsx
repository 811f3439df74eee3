import type { VNode } from 'preact';
import type { SpriteAction } from '../../core/editing/sprite-keys';
import { LARGEST_BRUSH } from '../../core/editing/sprite-tools';
import { CommandButtons } from '../ui/editor/command-buttons';
import { NumberField } from '../ui/toolkit';
import { keysOf, type PartProps } from './panel';

export function Toolbar({ studio: { desk }, commands }: PartProps): VNode {
  const group = (label: string, ...actions: SpriteAction[]): VNode => (
    <CommandButtons label={label} commands={actions.map((action) => commands[action])} />
  );
  return (
    <div class="toolbar" role="toolbar" aria-label="Sprite tools">
      {group('Tools', 'pencil', 'line', 'rectangle', 'ellipse', 'fill', 'replace', 'picker', 'select', 'pan')}
      <NumberField
        label="Brush"
        title={`Brush size, for the pencil and lines (${keysOf(commands.smallerBrush, commands.largerBrush)})`}
        value={desk.settings.brush}
        min={1}
        max={LARGEST_BRUSH}
        onChange={(brush) => desk.set({ brush })}
      />
      {group('Tool options', 'fillShapes', 'confine', 'clearBlank', 'cursor')}
      {group('View', 'grid', 'zoomOut', 'zoomIn', 'fit')}
      {group('Transform', 'flipHorizontally', 'flipVertically', 'rotate')}
      {group('Shift', 'shiftLeft', 'shiftRight', 'shiftUp', 'shiftDown')}
      {group('Clipboard', 'cut', 'copy', 'paste', 'clear')}
      {group('Files', 'importPng', 'exportPng', 'exportSelection')}
    </div>
  );
}
