import { boxBetween, boxOf, contains, type Grid, nearestIn, type Point } from './grid';
import { moveSelection, type PlaceOptions, select, type Selection } from './selection';

/** The cell that the pointer or the keyboard's cursor is on, which may lie outside the grid. */
export interface Pointer extends Point {
  /** The right button. */
  readonly isSecondary: boolean;
  readonly shift: boolean;
  /** Also Command. */
  readonly ctrl: boolean;
  readonly alt: boolean;
}

/** What a tool does between a press and its release. */
export interface Gesture {
  /** It needs two places, so from the keyboard one Enter starts it and the next ends it. */
  readonly spans?: boolean;
  /** Called when the cell or a modifier changes. */
  move?(pointer: Pointer): void;
  end?(pointer: Pointer): void;
  /** Called in place of `end`, as for Escape. */
  cancel?(): void;
}

/** Where a stroke is shown while it is drawn, and then kept as one step of undo or taken back. */
export interface Strokes {
  preview(change: () => void): void;
  commit(): void;
  rollBack(): void;
}

interface SelectTool extends Omit<PlaceOptions, 'isCopy'> {
  readonly grid: Grid;
  readonly strokes: Strokes;
  readonly selection: Selection | undefined;
  onSelect(selection: Selection | undefined): void;
}

/** A drag from within the selection moves it, or with Ctrl or Alt a copy. Any other selects, and a click deselects. */
export function selectGesture(tool: SelectTool, start: Pointer): Gesture {
  const { selection } = tool;
  return selection && contains(selection.box, start) ? dragSelection(tool, selection, start) : dragBox(tool, start);
}

function dragBox({ grid, selection, onSelect }: SelectTool, start: Point): Gesture {
  const move = (to: Point): void => onSelect(select(grid, boxBetween(start, nearestIn(boxOf(grid), to))));
  if (selection || !contains(boxOf(grid), start)) onSelect(undefined);
  else move(start);
  return { spans: true, move, cancel: () => onSelect(selection) };
}

function dragSelection(tool: SelectTool, selection: Selection, start: Point): Gesture {
  const { grid, strokes, blank, transparent, onSelect } = tool;
  return {
    spans: true,
    move({ x, y, ctrl, alt }) {
      const by = { x: x - start.x, y: y - start.y };
      strokes.rollBack();
      strokes.preview(() => onSelect(moveSelection(grid, selection, by, { blank, transparent, isCopy: ctrl || alt })));
    },
    end: () => strokes.commit(),
    cancel() {
      strokes.rollBack();
      onSelect(selection);
    },
  };
}
