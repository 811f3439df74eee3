import { useState } from 'preact/hooks';
import { type Pen, type Selection, selectionAt } from '../../../../core/editing/tracker';
import { useRedraw } from '../../use-redraw';

interface Values {
  selection: Selection;
  /** Of the keyboard's lower row, counted from the lowest. */
  octave: number;
  /** How many rows the cursor goes down after typing. */
  step: number;
  pen: Pen;
}

/** What a tracker shares with the controls around it. A change shows at once, so that fast typing loses nothing. */
export interface TrackerState extends Readonly<Values> {
  set(values: Partial<Values>): void;
}

export function useTracker(): TrackerState {
  const redraw = useRedraw();
  const [state] = useState<TrackerState>(() => ({
    selection: selectionAt({ row: 0, column: 0 }),
    octave: 2,
    step: 1,
    pen: {},
    set(values) {
      Object.assign(state, values);
      redraw();
    },
  }));
  return state;
}
