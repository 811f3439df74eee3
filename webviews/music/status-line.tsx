import type { VNode } from 'preact';
import { NO_PART } from '../../core/editing/score';
import { columnsOf, describeValue } from '../../core/editing/tracker';
import { capital, type Desk } from './desk';

function explainCursor({ cart, music, score, place, lanes, tracker, part, row }: Desk): string {
  const { column, part: grid } = columnsOf(lanes.map(({ grid }) => grid))[tracker.selection.cursor.column];
  if (part === NO_PART) return `This channel has no ${score.shape.words.part}.`;
  if (grid.isOff) return `This ${score.shape.words.part} has no notes to show.`;
  if (music.explain) return music.explain(cart.data, place.bank, part, row, column.id);
  if (grid.isFaint?.(cart.data, row)) return 'Silent. Type a note as on a piano.';
  const filled = grid.columns.filter((column) => !column.isBlank(cart.data, row));
  return filled.map((column) => describeValue(column, column.read(cart.data, row))).join(' · ');
}

export function StatusLine({ desk }: { desk: Desk }): VNode {
  const { range, slot, score } = desk;
  const step = capital(score.shape.words.step);
  const explanation = explainCursor(desk);
  return (
    <div class="status-line">
      <span>
        {range.first < range.last ? `${step}s ${range.first}–${range.last}` : `${step} ${slot.step}`},{' '}
        {score.shape.words.row} {desk.row}
      </span>
      <span class="explanation" aria-label="At the cursor" title={explanation}>
        {explanation}
      </span>
    </div>
  );
}
