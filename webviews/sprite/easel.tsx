import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Gesture, Pointer } from '../../core/editing/gesture';
import { type Box, boxBetween, contains, type Point } from '../../core/editing/grid';
import { Viewport } from '../ui/editor/viewport/viewport';
import { drawPicture } from './draw-picture';
import type { PartProps } from './panel';

interface EaselProps extends PartProps {
  readonly hover: Point | undefined;
  onHover(pixel: Point | undefined): void;
}

/** The picture, enlarged to draw on. */
export function Easel({ studio, commands, hover, onHover }: EaselProps): VNode {
  const { desk, edits, camera } = studio;
  const { focus, selection, settings } = desk;

  // The view follows the selected sprites, but keeps its zoom if they were clicked in it.
  const clicked = useRef<Box | undefined>(undefined);
  useLayoutEffect(() => {
    if (clicked.current !== settings.cells || settings.isLabel) return camera.fit(focus);
    camera.moveTo({});
    camera.reveal(focus);
  }, [focus.x, focus.y, focus.width, focus.height]);

  const press = (start: Pointer): Gesture => {
    const { x, y, width, height } = camera.visible;
    const corner = { x: Math.floor(x + width), y: Math.floor(y + height) };
    const gesture = edits.press(start, boxBetween({ x: Math.floor(x), y: Math.floor(y) }, corner));
    const end = (at: Pointer): void => {
      const before = desk.settings.cells;
      gesture.end?.(at);
      if (desk.settings.cells !== before) clicked.current = desk.settings.cells;
    };
    return { ...gesture, end };
  };

  /** Without the cursor, the arrow keys do what they do in the console. */
  const arrow = (step: Point): boolean => {
    const { hasCursor, tool } = desk.settings;
    if (desk.selection && (!hasCursor || tool === 'select')) edits.shift(step);
    else if (hasCursor) return false;
    else {
      const key = step.x < 0 ? 'Left' : step.x > 0 ? 'Right' : step.y < 0 ? 'Up' : 'Down';
      Object.values(commands)
        .find(({ keys }) => keys.includes(key))
        ?.run();
    }
    return true;
  };

  const enter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || desk.settings.hasCursor) return;
    event.stopPropagation();
    commands.deselect.run();
  };

  const isOverSelection = hover && selection && settings.tool === 'select' && contains(selection.box, hover);
  return (
    <div class="sprite-easel" onKeyDownCapture={enter}>
      <Viewport
        label="Sprite canvas"
        description={settings.hasCursor ? undefined : `Press ${commands.cursor.keys[0]} to draw with the keyboard.`}
        camera={camera}
        content={desk.grid}
        cursor={isOverSelection ? 'move' : hover && !contains(desk.reach, hover) ? 'default' : undefined}
        isPanTool={settings.tool === 'pan'}
        draw={(scene) => drawPicture(scene, studio, hover)}
        onPress={press}
        onHover={onHover}
        onArrow={arrow}
      />
    </div>
  );
}
