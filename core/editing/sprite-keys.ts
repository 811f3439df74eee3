/** The sprite editor's keys on every console, named as in `Ctrl+Shift+A`. */
const COMMON_KEYS = {
  pencil: ['D', 'B'],
  line: ['L'],
  rectangle: ['U'],
  ellipse: ['O'],
  fill: ['G'],
  replace: ['C'],
  picker: ['I'],
  select: ['S'],
  pan: ['M'],
  smallerBrush: ['{'],
  largerBrush: ['}'],
  fillShapes: ['Shift+U'],
  previousColor: ['['],
  nextColor: [']'],
  previousSprite: ['Q', 'A'],
  nextSprite: ['W', 'Z'],
  spriteAbove: ['Shift+Q'],
  spriteBelow: ['Shift+W'],
  nextPicture: ['PageDown'],
  previousPicture: ['PageUp'],
  nextBank: ['Shift+B'],
  openMap: ['J'],
  flipHorizontally: ['F', 'H'],
  flipVertically: ['V'],
  rotate: ['R'],
  shiftLeft: ['Ctrl+Left'],
  shiftRight: ['Ctrl+Right'],
  shiftUp: ['Ctrl+Up'],
  shiftDown: ['Ctrl+Down'],
  clear: ['Delete', 'Backspace'],
  cut: ['Ctrl+X'],
  copy: ['Ctrl+C'],
  paste: ['Ctrl+V'],
  selectAll: ['Ctrl+A'],
  deselect: ['Escape'],
  zoomOut: ['<', ','],
  zoomIn: ['>', '.'],
  fit: ['0'],
  grid: ['`', 'Ctrl+G'],
  confine: ['X'],
  clearBlank: ['T'],
  cursor: ['K'],
  play: ['P'],
  pingPong: ['Shift+P'],
  onionSkin: ['N'],
  previousFrame: ['Shift+A'],
  nextFrame: ['Shift+Z'],
  importPng: ['Shift+I'],
  exportPng: ['Shift+E'],
  exportSelection: ['E'],
  copyPalette: ['Shift+C'],
  pastePalette: ['Shift+V'],
} satisfies Record<string, readonly string[]>;

export type SpriteAction = keyof typeof COMMON_KEYS;
export type SpriteKeys = Readonly<Record<SpriteAction, readonly string[]>>;

/** A console's own keys come first, and win over the common ones. */
export function withCommonKeys(own: Partial<SpriteKeys>): SpriteKeys {
  const taken = Object.values(own).flat();
  const keys: Record<SpriteAction, readonly string[]> = { ...COMMON_KEYS };
  for (const action of Object.keys(keys) as SpriteAction[]) {
    keys[action] = [...(own[action] ?? []), ...keys[action].filter((key) => !taken.includes(key))];
  }
  return keys;
}
