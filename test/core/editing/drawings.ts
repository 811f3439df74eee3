import type { Pointer } from '../../../core/editing/gesture';
import { Block, type Grid, readBlock } from '../../../core/editing/grid';

/** Rows of digits parted by spaces, with `.` for 0. */
export function blockOf(picture: string) {
  const rows = picture.split(' ');
  return new Block(rows[0].length, rows.length, (x, y) => Number(rows[y][x].replace('.', '0')));
}

export function pictureOf(grid: Grid) {
  const rowOf = (y: number) => Array.from({ length: grid.width }, (_, x) => grid.get(x, y) || '.').join('');
  return Array.from({ length: grid.height }, (_, y) => rowOf(y)).join(' ');
}

export function at(x: number, y: number, keys: Partial<Pointer> = {}): Pointer {
  return { x, y, isSecondary: false, shift: false, ctrl: false, alt: false, ...keys };
}

/** Keeps the picture of each step of undo. */
export function strokesOn(grid: Block) {
  let kept = readBlock(grid);
  const steps: string[] = [];
  return {
    steps,
    preview: (change: () => void) => change(),
    rollBack: () => grid.values.set(kept.values),
    commit() {
      if (!kept.equals(grid)) steps.push(pictureOf(grid));
      kept = readBlock(grid);
    },
  };
}
