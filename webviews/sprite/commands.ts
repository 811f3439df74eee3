import { clamp, flipHorizontally, flipVertically, wrap } from '../../core/editing/grid';
import { type SpriteAction, withCommonKeys } from '../../core/editing/sprite-keys';
import type { SpriteSettings, SpriteTool } from '../../core/editing/sprite-settings';
import { LARGEST_BRUSH } from '../../core/editing/sprite-tools';
import type { Command } from '../ui/editor/command-buttons';
import { ICONS } from '../ui/editor/icons';
import type { IconName } from '../ui/toolkit';
import * as transfers from './transfers';
import type { Studio } from './use-studio';

export type Commands = Readonly<Record<SpriteAction, Command>>;
type Unbound = Omit<Command, 'keys' | 'run'> & { run(): unknown };

const PING_PONG = { path: 'M1.5 8h13M4.5 5l-3 3l3 3M11.5 5l3 3l-3 3' };
const FILLED_SHAPE = { path: 'M3.5 3.5h9v9h-9zM3.5 6.5l3-3M3.5 9.5l6-6M3.5 12.5l9-9M6.5 12.5l6-6M9.5 12.5l3-3' };

/** Every action with its console's keys. One that fails says why in the page's notice. */
export function commandsOf(studio: Studio): Commands {
  const { cart, desk } = studio;
  const keys = withCommonKeys(desk.sprites.keys);
  const entries = Object.entries(actionsOf(studio)).map(([action, command]) => {
    const run = (): void => cart.attempt(() => command.disabled || command.run());
    return [action, { ...command, keys: keys[action as SpriteAction], run }];
  });
  return Object.fromEntries(entries) as Commands;
}

function actionsOf(studio: Studio): Record<SpriteAction, Unbound> {
  const { cart, desk, edits, camera } = studio;
  const { settings, selection } = desk;
  const button = (label: string, icon: IconName, run: () => unknown): Unbound => ({ label, icon, run });
  const key = (label: string, run: () => unknown): Unbound => ({ label, run });
  const tool = (tool: SpriteTool, label: string, icon: IconName): Unbound => ({
    ...button(label, icon, () => desk.set({ tool })),
    pressed: settings.tool === tool,
  });
  const toggle = (name: keyof SpriteSettings, label: string, icon: IconName): Unbound => ({
    ...button(label, icon, () => desk.set({ [name]: !desk.settings[name] })),
    pressed: settings[name] === true,
  });
  const stepBrush = (by: number): void => desk.set({ brush: clamp(desk.settings.brush + by, 1, LARGEST_BRUSH) });
  const stepColor = (by: number): void => desk.set({ color: wrap(desk.color + by, desk.palette.length) });
  const stepPicture = (by: number): void => desk.showPicture(wrap(desk.pictureIndex + by, desk.pictures.length));
  const stepBank = (): void => desk.turnTo({ bank: wrap(desk.settings.bank + 1, desk.editing.bankCount) });
  const openMap = (): unknown =>
    cart.host.call('openEditor', { kind: 'map', subject: { bank: settings.bank, item: desk.numbers[0] } });
  const isStill = { disabled: settings.isLabel || desk.frames.length < 2 };
  const seeThrough =
    desk.sprites.clearColor === undefined
      ? `Colour ${desk.blank} is see-through`
      : 'Let clear pixels show what is beneath';
  const isFixed = { disabled: !desk.sprites.cartPalettes };

  return {
    pencil: tool('pencil', 'Pencil', 'edit'),
    line: tool('line', 'Line', ICONS.line),
    rectangle: tool('rectangle', 'Rectangle', ICONS.rectangle),
    ellipse: tool('ellipse', 'Ellipse', ICONS.ellipse),
    fill: tool('fill', 'Fill', 'paintcan'),
    replace: tool('replace', 'Replace colour', 'arrow-swap'),
    picker: tool('picker', 'Pick colour', ICONS.pick),
    select: tool('select', 'Select and move', ICONS.select),
    pan: tool('pan', 'Pan', 'move'),
    smallerBrush: key('Smaller brush', () => stepBrush(-1)),
    largerBrush: key('Larger brush', () => stepBrush(1)),
    fillShapes: toggle('isFilled', 'Fill shapes', FILLED_SHAPE),
    previousColor: key('Previous colour', () => stepColor(-1)),
    nextColor: key('Next colour', () => stepColor(1)),

    previousSprite: button('Previous sprite', 'chevron-left', () => desk.step({ x: -1, y: 0 })),
    nextSprite: button('Next sprite', 'chevron-right', () => desk.step({ x: 1, y: 0 })),
    spriteAbove: key('Sprite above', () => desk.step({ x: 0, y: -1 })),
    spriteBelow: key('Sprite below', () => desk.step({ x: 0, y: 1 })),
    previousPicture: key('Previous page', () => stepPicture(-1)),
    nextPicture: key('Next page', () => stepPicture(1)),
    nextBank: key('Next bank', stepBank),
    openMap: {
      ...key('Show in the map', openMap),
      disabled: !desk.flags || desk.numbers[0] >= (desk.editing.map?.tileCount ?? desk.sprites.count),
    },

    flipHorizontally: button('Flip left to right', ICONS.flipHorizontally, () => edits.transform(flipHorizontally)),
    flipVertically: button('Flip top to bottom', ICONS.flipVertically, () => edits.transform(flipVertically)),
    rotate: button('Rotate clockwise', 'redo', () => edits.rotate()),
    shiftLeft: button('Shift left', 'arrow-left', () => edits.shift({ x: -1, y: 0 })),
    shiftRight: button('Shift right', 'arrow-right', () => edits.shift({ x: 1, y: 0 })),
    shiftUp: button('Shift up', 'arrow-up', () => edits.shift({ x: 0, y: -1 })),
    shiftDown: button('Shift down', 'arrow-down', () => edits.shift({ x: 0, y: 1 })),
    clear: button('Clear', 'trash', () => edits.clear()),
    cut: button('Cut', ICONS.cut, () => transfers.cut(studio)),
    copy: button('Copy', 'copy', () => transfers.copy(studio)),
    paste: button('Paste', 'clippy', () => transfers.paste(studio)),
    selectAll: key('Select all', () => desk.selectAll()),
    deselect: { ...key('Deselect', () => desk.select(undefined)), disabled: !selection },

    zoomOut: button('Zoom out', 'zoom-out', () => camera.step(-1)),
    zoomIn: button('Zoom in', 'zoom-in', () => camera.step(1)),
    fit: button('Fit', 'screen-full', () => camera.fit(desk.focus)),
    grid: toggle('hasGrid', 'Grid', ICONS.grid),
    confine: toggle('isConfined', 'Stay within the selected sprites', 'lock'),
    clearBlank: toggle('isBlankClear', seeThrough, 'layers'),
    cursor: toggle('hasCursor', 'Draw with the arrow keys and Enter', 'keyboard'),

    play: toggle('isPlaying', 'Play animation', settings.isPlaying ? 'debug-pause' : 'play'),
    pingPong: toggle('isPingPong', 'Ping-pong', PING_PONG),
    onionSkin: toggle('hasOnionSkin', 'Onion skin', 'versions'),
    previousFrame: { ...button('Previous frame', 'chevron-left', () => desk.stepFrame(-1)), ...isStill },
    nextFrame: { ...button('Next frame', 'chevron-right', () => desk.stepFrame(1)), ...isStill },

    importPng: button('Import a PNG', 'folder-opened', () => transfers.importPicture(studio)),
    exportPng: button('Export all as a PNG', 'desktop-download', () => transfers.exportPicture(studio, true)),
    exportSelection: button('Export the selection as a PNG', 'file-media', () =>
      transfers.exportPicture(studio, false),
    ),
    copyPalette: button('Copy palette', 'copy', () => transfers.copyPalette(studio)),
    pastePalette: { ...button('Paste palette', 'clippy', () => transfers.pastePalette(studio)), ...isFixed },
  };
}
