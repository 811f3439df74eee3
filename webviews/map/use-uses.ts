import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { plainOf } from '../../core/editing/cells';
import { Block, boxOf, contains, type Point, wrap } from '../../core/editing/grid';
import { cellFor, cellsWith, EMPTY_TILE } from '../../core/editing/map';
import type { Workbench } from './use-workbench';

/** Where the map has the stamp's tiles. */
export interface Uses {
  readonly cells: readonly Point[];
  /** The plain cells whose tiles are marked on the map, if any are. */
  readonly lit: ReadonlySet<number> | undefined;
  /** The one that was last gone to. */
  readonly current: Point | undefined;
  show(isShown: boolean): void;
  go(step: 1 | -1): void;
}

/** Also answers a request from outside to show a tile or a bank. */
export function useUses(bench: Workbench): Uses {
  const { cart, map, camera, grid, stamp } = bench;
  const [isShown, show] = useState(false);
  const [visited, setVisited] = useState<Point | undefined>(undefined);
  // The gaps in a larger stamp are no part of what is sought.
  const tiles = useMemo(
    () => new Set(stamp.values.filter((tile, _, all) => tile !== EMPTY_TILE || all.length === 1).map(plainOf)),
    [stamp],
  );
  const cells = useMemo(() => cellsWith(grid, tiles), [grid, tiles, cart.version]);
  const lit = isShown ? tiles : undefined;
  const index = visited ? cells.findIndex(({ x, y }) => x === visited.x && y === visited.y) : -1;

  const visit = (cell: Point | undefined): void => {
    show(true);
    setVisited(cell);
    if (cell && !contains(camera.visible, cell)) camera.moveTo({ x: cell.x + 0.5, y: cell.y + 0.5 });
    else if (cell) camera.reveal(boxOf({ width: 1, height: 1 }, cell));
  };

  // A request waits until the viewport has been measured, since the camera can aim no sooner.
  const answered = useRef<unknown>(undefined);
  useLayoutEffect(() => {
    const answer = (): void => {
      const { subject } = cart;
      if (!subject || subject === answered.current || camera.room.width === 0) return;
      answered.current = subject;
      const { item, bank = bench.settings.bank } = subject;
      bench.change({ bank });
      if (item === undefined) return;
      if (item >= map.tileCount) return cart.notify(`The map holds only sprites 0–${map.tileCount - 1}, not ${item}.`);
      bench.setStamp(new Block(1, 1, () => cellFor(item, map)));
      visit(cellsWith(map.gridOf(cart.data, bank), [cellFor(item, map)]).at(0));
    };
    answer();
    return camera.listen(answer);
  }, [cart.subject]);

  const go = (step: number): void => visit(cells.at(index < 0 ? Math.min(step, 0) : wrap(index + step, cells.length)));
  return { cells, lit, current: isShown ? cells[index] : undefined, show, go };
}
