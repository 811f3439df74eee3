import type { Cart } from '../cart/cart';
import type { Console } from '../consoles/console';
import type { Editing } from '../editing/editing';
import { Block, type Box, boxBetween, boxOf, clip, type Grid, readBlock } from '../editing/grid';
import { EMPTY_TILE } from '../editing/map';
import { exportPng } from '../editing/sprite-files';
import { cellOf, pixelsOf } from '../editing/sprites';
import { changedThings, type Thing } from './inventory';

/** Something that looks different, as two PNGs of one size. */
export interface PicturedChange {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** The cells that changed, in pixels. */
  readonly marks: readonly Box[];
}

export interface Comparison {
  readonly sprites: readonly PicturedChange[];
  readonly areas: readonly PicturedChange[];
  readonly labels: readonly PicturedChange[];
  /** The names of what has no picture. */
  readonly others: readonly string[];
  readonly isCodeChanged: boolean;
}

/** In cells. An area shows this much around its changes, and changes whose areas touch are one. */
const MARGIN = 2;

export function compareCarts({ editing }: Console, before: Cart, after: Cart): Comparison {
  const versions = [editing.dataOf(before), editing.dataOf(after)];
  const things = changedThings(editing, versions[0], versions[1]);
  const ofKind = (kind: Thing['collection']['kind']): Thing[] =>
    things.filter(({ collection }) => collection.kind === kind);
  const pictured = (
    name: string,
    bank: number,
    gridOf: (data: Uint8Array) => Grid,
    marks: Box[] = [],
    colors?: readonly number[],
  ): PicturedChange => {
    const grids = versions.map(gridOf);
    const [before, after] = grids.map((grid, index) =>
      exportPng(grid, colors ?? editing.sprites.paletteOf(versions[index], bank)),
    );
    return { name, width: grids[0].width, height: grids[0].height, before, after, marks };
  };
  const whole = ({ name, collection, box }: Thing, colors?: readonly number[]): PicturedChange =>
    pictured(name, collection.bank, (data) => readBlock(collection.gridOf(data), box), [], colors);

  const cells = ofKind('cell');
  const areas = [...new Set(cells.map(({ collection }) => collection))].flatMap((map) => {
    const boxes = cells.filter(({ collection }) => collection === map).map(({ box }) => box);
    return areasAround(boxes, boxOf(map.gridOf(versions[0]))).map((area) => {
      const within = boxes.filter((box) => overlap(box, area));
      const marks = within.map((box) => pixelsOf(editing.sprites, { ...box, x: box.x - area.x, y: box.y - area.y }));
      const name = cellsName(within) + (map.bank > 0 ? ` in bank ${map.bank}` : '');
      return pictured(name, map.bank, (data) => drawArea(editing, data, map.bank, area), marks);
    });
  });
  return {
    sprites: ofKind('sprite').map((thing) => whole(thing)),
    areas,
    labels: ofKind('label').map((thing) => whole(thing, editing.sprites.label?.palette)),
    others: ofKind('other').map(({ name }) => name),
    isCodeChanged: codeOf(before) !== codeOf(after),
  };
}

function cellsName(cells: readonly Box[]): string {
  const [{ x, y }] = cells;
  return cells.length === 1 ? `Cell ${x},${y}` : `${cells.length} cells from ${x},${y}`;
}

function codeOf({ file, sections }: Cart): string {
  const code = sections
    .filter(({ kind }) => kind !== 'data')
    .map(({ start, end }) => file.text.slice(start, end).trimEnd());
  return code.join('\n').replace(/\r\n?/g, '\n');
}

const overlap = (a: Box, b: Box): boolean => clip(a, b).width > 0 && clip(a, b).height > 0;

function areasAround(cells: readonly Box[], map: Box): Box[] {
  let areas: Box[] = [];
  for (const { x, y } of cells) {
    let area = clip(boxBetween({ x: x - MARGIN, y: y - MARGIN }, { x: x + MARGIN, y: y + MARGIN }), map);
    for (let other; (other = areas.find((each) => overlap(each, area)));) {
      areas = areas.toSpliced(areas.indexOf(other), 1);
      area = boxBetween(
        { x: Math.min(area.x, other.x), y: Math.min(area.y, other.y) },
        {
          x: Math.max(area.x + area.width, other.x + other.width) - 1,
          y: Math.max(area.y + area.height, other.y + other.height) - 1,
        },
      );
    }
    areas.push(area);
  }
  return areas;
}

function drawArea({ sprites, map }: Editing, data: Uint8Array, bank: number, area: Box): Grid {
  const [sheet, tiles, side] = [sprites.sheetOf(data, bank), map.gridOf(data, bank), sprites.spriteSize];
  return new Block(area.width * side, area.height * side, (x, y) => {
    const tile = tiles.get(area.x + Math.floor(x / side), area.y + Math.floor(y / side));
    if ((tile === EMPTY_TILE && !map.drawsEmptyTile) || tile >= map.tileCount) return 0;
    const cell = cellOf(sprites, sheet, tile);
    return sheet.get(cell.x * side + (x % side), cell.y * side + (y % side));
  });
}
