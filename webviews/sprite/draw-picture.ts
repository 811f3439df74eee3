import { backgroundOf, frameBefore } from '../../core/editing/animation';
import { type Box, boxOf, clip, contains, forEachCell, isEmpty, type Point } from '../../core/editing/grid';
import type { SpriteDesk } from '../../core/editing/sprite-desk';
import { brushAt } from '../../core/editing/sprite-tools';
import { pixelsOf, sizeOf } from '../../core/editing/sprites';
import { cssColor } from '../ui/editor/grid-picture';
import { SHARED_COLOR } from '../ui/editor/mark-colors';
import type { Scene } from '../ui/editor/viewport/scene';
import type { Studio } from './use-studio';

const PIXEL = { width: 1, height: 1 };
/** Lines closer than this, in CSS pixels, would hide the art. */
const LEAST_GAP = 8;
const ONION_OPACITY = 0.35;

export function drawPicture(scene: Scene, { desk, picture }: Studio, hover: Point | undefined): void {
  const { settings, focus, selection, sprites } = desk;
  const whole = boxOf(picture.canvas);
  const drawPart = (box: Box): void => void (isEmpty(box) || scene.image(picture.canvas, box, box));

  // What tools cannot reach fades into the page.
  scene.context.globalAlpha = 0.3;
  if (settings.isConfined) drawPart(scene.visible);
  scene.context.globalAlpha = 1;
  if (sprites.clearColor !== undefined) {
    scene.context.clearRect(...scene.rectOf(desk.reach));
    scene.chequers(desk.reach);
  }
  drawPart(clip(desk.reach, scene.visible));
  if (settings.hasOnionSkin && !settings.isLabel) drawOnionSkin(scene, desk);

  const gap = scene.scale / devicePixelRatio;
  if (settings.hasGrid && gap >= LEAST_GAP) scene.lines(PIXEL, '#80808038', desk.reach);
  if (settings.hasGrid && !settings.isLabel && gap * sprites.spriteSize >= 2 * LEAST_GAP) {
    scene.lines(sizeOf(sprites), '#80808070', whole);
  }
  const shared = desk.editing.sharedMemory?.sprites;
  if (shared && !settings.isLabel) scene.outline(pixelsOf(sprites, shared), { color: SHARED_COLOR, isDashed: true });
  scene.outline(focus, { color: '#ccc' });
  if (selection) scene.outline(selection.box, { isDashed: true });
  if (hover && contains(desk.reach, hover) && settings.tool !== 'pan') {
    const size = settings.tool === 'pencil' || settings.tool === 'line' ? settings.brush : 1;
    scene.outline(clip(brushAt(hover, size), desk.reach));
  }
}

/** The frame before shows faintly wherever this one has its background. */
function drawOnionSkin(scene: Scene, desk: SpriteDesk): void {
  const before = frameBefore(desk.frames, desk.settings.cells);
  if (!before) return;
  const { grid, focus } = desk;
  const [from, colors] = [pixelsOf(desk.sprites, before), desk.palette.map(cssColor)];
  const [background, clear] = [backgroundOf(grid, focus), backgroundOf(grid, from)];
  scene.context.globalAlpha = ONION_OPACITY;
  forEachCell(clip(focus, scene.visible), (x, y) => {
    const color = grid.get(x - focus.x + from.x, y - focus.y + from.y);
    if (color !== clear && grid.get(x, y) === background) scene.fill(boxOf(PIXEL, { x, y }), colors[color]);
  });
  scene.context.globalAlpha = 1;
}
