// The project that "New Cart" makes: a firefly that gathers berries in a walled garden.
import { encodeText } from '../cart/text';
import { CELL_FLAGS, FLIP_H, PLACED, TURN } from '../editing/cells';
import { EMPTY_TILE } from '../editing/map';
import { encodePng } from '../media/png';
import { SHEET_SIDE } from './art/layout';
import { USUAL_VERSIONS } from './build/packages';
import { MAPS_FILE } from './maps/bank';
import { encodeCells } from './maps/codec';
import { MAIN_FILE, PROJECT_FILE } from './project';

const TILE = 8;

// prettier-ignore
const PALETTE = [
  '#161b2e', '#f6f1df', '#2b3552', '#55628a', '#93a0bd', '#1f4d3f', '#3c8a55', '#93cf6b',
  '#5a3434', '#9a5f3c', '#e39a45', '#ffe070', '#8c2f5d', '#e8506e', '#3a7fc4', '#84d6ea',
];

/** Tiles 0 to 4, side by side: a digit is a colour, and a dot is clear. */
const TILES = [
  '........ ..ff.... 44444443 ....6... ........',
  '........ .f1ff... 43333332 ...67... ...7....',
  '..5..... ..ff.99. 43333332 ..ddd... ..76....',
  '...5.5.. .bba9119 32222222 .d1ddc.. ...6.77.',
  '...55... b1ba9109 44434444 .ddddc.. .7.666..',
  '........ bbba999. 33324333 .dddcc.. .666....',
  '........ .bb.8.8. 33324333 ..ccc... ...6....',
  '........ ........ 22223222 ........ ...5....',
].map((row) => row.replaceAll(' ', ''));

const [IS_SOLID] = CELL_FLAGS;
const LEGEND: Readonly<Record<string, number>> = {
  ' ': EMPTY_TILE,
  ',': PLACED,
  '#': PLACED | IS_SOLID.bit | 2,
  o: PLACED | 3,
  '(': PLACED | 4,
  ')': PLACED | FLIP_H | 4,
  '>': PLACED | TURN | 4,
};

const GARDEN = [
  '################',
  '#              #',
  '# o   ,     o  #',
  '#>         ,   #',
  '#    (  )      #',
  '#   ######  ,  #',
  '# ,            #',
  '#         o    #',
  '#  o   ,     ( #',
  '#           ####',
  '#>   ,         #',
  '#     )     ,  #',
  '#   ####     o #',
  '# ,       ,    #',
  '# (  o   )  (  #',
  '################',
];

const MAIN = `const FIREFLY = 1;
const BERRY = 3;
const SIZE = 8;

const garden = getMap('garden');
const firefly = { x: 56, y: 56, facesLeft: false };

// Walls are the cells that have flag A in the map editor.
function isWall(x, y) {
  const tile = garden.get(Math.floor(x / SIZE), Math.floor(y / SIZE));
  return tile !== null && tile.flagA;
}

function fly(dx, dy) {
  const x = firefly.x + dx;
  const y = firefly.y + dy;
  if (isWall(x, y) || isWall(x + 7, y) || isWall(x, y + 6) || isWall(x + 7, y + 6)) return;
  firefly.x = x;
  firefly.y = y;
  if (dx !== 0) firefly.facesLeft = dx < 0;
}

// Pixelbox calls this for each frame.
exports.update = function () {
  if (btn.left) fly(-1, 0);
  if (btn.right) fly(1, 0);
  if (btn.up) fly(0, -1);
  if (btn.down) fly(0, 1);

  const tile = garden.get(Math.round(firefly.x / SIZE), Math.round(firefly.y / SIZE));
  if (tile && tile.sprite === BERRY) garden.remove(tile.x, tile.y);
  const left = garden.find(BERRY).length;

  paper(0);
  cls();
  draw(garden, 0, 0);
  sprite(FIREFLY, firefly.x, firefly.y, firefly.facesLeft);
  pen(1);
  print(left > 0 ? 'berries: ' + left : 'all gathered!', 10, 10);
};
`;

const STYLES = `body {
  margin: 0;
  overflow: hidden;
  background: ${PALETTE[0]};
}

canvas {
  position: absolute;
  image-rendering: pixelated;
}
`;

/** By path within the project. `id` is 16 random letters and digits, as Pixelbox's editor gives each project. */
export function starterProject(name: string, id: string): Map<string, Uint8Array> {
  const json = (value: unknown): Uint8Array => encodeText(`${JSON.stringify(value, null, '\t')}\n`);
  const cells = [...GARDEN.join('')].map((mark) => LEGEND[mark]);
  const garden = { w: GARDEN[0].length, h: GARDEN.length, name: 'garden', sheet: '', data: encodeCells(cells) };
  const packageName =
    name
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'game';
  return new Map([
    [PROJECT_FILE, json(settingsOf(name, id))],
    ['package.json', json({ name: packageName, version: '1.0.0', private: true, dependencies: USUAL_VERSIONS })],
    [MAIN_FILE, encodeText(MAIN)],
    [MAPS_FILE, json({ _type: 'maps', maps: [garden] })],
    ['assets/tilesheet.png', pictureOf(TILE * SHEET_SIDE, (x, y) => PALETTE[parseInt(TILES[y]?.[x], 16)])],
    ['assets/palette.png', pictureOf(4, (x, y) => PALETTE[y * 4 + x])],
    ['index.html', encodeText(pageOf(name))],
    ['build/styles.css', encodeText(STYLES)],
    ['.gitignore', encodeText('node_modules/\nbuild/index.js\ndistrib/\ntools/settings.json\n')],
  ]);
}

/** All the settings that projects from version 2.1.0 of Pixelbox's editor have. */
function settingsOf(name: string, appid: string): object {
  const pixelSize = { width: 4, height: 4 };
  return {
    name,
    version: '2.1.0',
    appid,
    screen: { fullscreen: true, resizable: true, keepAspectRatio: true, width: 128, height: 128, pixelSize },
    tileSize: { width: TILE, height: TILE },
    palette: { name: 'garden', file: 'palette', colors: PALETTE },
    controls: { up: 38, down: 40, left: 37, right: 39, A: 32, B: 88 },
    touchEvent: { multiTouch: false, disableContextMenu: true, hideMousePointer: false },
    gamepad: { analogToDpad: true, deadZone: 0.5 },
    loader: { colors: PALETTE.slice(0, 2), custom: '' },
    components: {
      pixelboxCore: true,
      webGL: false,
      miniText: true,
      keyboard: true,
      gamepad: true,
      AudioManager: true,
      patatracker: false,
      bleeper: false,
      TINA: false,
      polyfill: false,
    },
    buildOptions: { scriptLanguage: 'ES6', hasAtlas: false, mangle: [], globals: {} },
  };
}

/** The page that Pixelbox's editor plays its build in. */
function pageOf(name: string): string {
  return `<!doctype html>
<meta charset="utf-8">
<title>${name.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<link rel="stylesheet" href="build/styles.css">
<body>
  <script src="build/index.js"></script>
</body>
`;
}

function pictureOf(side: number, colorAt: (x: number, y: number) => string | undefined): Uint8Array {
  const view = new DataView(new ArrayBuffer(side * side * 4));
  for (let at = 0; at < side * side; at++) {
    const color = colorAt(at % side, Math.floor(at / side));
    if (color) view.setUint32(at * 4, parseInt(`${color.slice(1)}ff`, 16));
  }
  return encodePng({ width: side, height: side, rgba: new Uint8Array(view.buffer) });
}
