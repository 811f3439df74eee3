import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import * as grid from '../../../../core/editing/tracker';
import { classes } from '../../classes';
import { type KeyBindings, takeKey } from '../keys';
import { BEAT, TrackerCommands, type TrackerSubject } from './commands';
import './tracker.css';

interface TrackerProps extends TrackerSubject {
  readonly label: string;
  /** The row being heard, by part. */
  readonly playheads?: readonly (number | undefined)[];
  /** Whether to scroll along with the playhead. */
  readonly follows?: boolean;
  /** Above each part. */
  readonly headers?: readonly ComponentChildren[];
  /** Sets the rows side by side in blocks of this many. */
  readonly fold?: number;
  /** Keys that come before the tracker's own. */
  readonly keys?: KeyBindings;
  /** More classes for a row of a part, such as `outside` for one that is never played, or `looped`. */
  rowClass?(part: number, row: number): string | undefined;
}

/** It takes the keys that it knows while it has the focus, and lets the rest through to `useKeys`. */
export function Tracker(props: TrackerProps): VNode {
  const { cart, parts, label, playheads, follows, headers, keys, rowClass } = props;
  const commands = new TrackerCommands(props);
  const { rows, selection } = commands;
  const { cursor } = selection;
  const { top, bottom, left, right } = grid.boundsOf(selection);
  const fold = props.fold ?? rows;
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const reveal = (selector: string): void =>
    element.current?.querySelector(selector)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  useLayoutEffect(() => reveal('.cursor'), [cursor.row, cursor.column]);
  useLayoutEffect(() => void (follows && reveal('.heard')), [follows, playheads?.find((row) => row !== undefined)]);

  function cell(part: grid.Part, column: grid.Column, row: number, index: number): VNode {
    const value =
      part.isOff || row >= part.rows || column.isBlank(cart.data, row) ? undefined : column.read(cart.data, row);
    const isCursor = row === cursor.row && index === cursor.column;
    const isSelected = !grid.isOneCell(selection) && row >= top && row <= bottom && index >= left && index <= right;
    const color = column.kind === 'digits' && value !== undefined ? grid.colorOf(column, value) : undefined;
    const description = value === undefined ? `${column.label}: none` : grid.describeValue(column, value);
    return (
      <span
        role="gridcell"
        id={isCursor ? `${id}-${row}-${index}` : undefined}
        class={classes('tracker-cell', value === undefined && 'blank', isCursor && 'cursor', color && 'colored')}
        style={color && { '--cell-color': color }}
        aria-selected={isSelected}
        aria-label={isCursor ? `Row ${row}, ${description}` : undefined}
        title={description}
        data-row={row}
        data-column={index}
      >
        {value === undefined ? '·'.repeat(grid.widthOf(column)) : grid.textOf(column, value)}
      </span>
    );
  }

  function line(row: number): VNode {
    let index = 0;
    return (
      <div
        role="row"
        key={row}
        class={classes('tracker-row', row % BEAT === 0 && 'beat', row === cursor.row && 'current')}
      >
        <span role="rowheader">{String(row).padStart(2, '0')}</span>
        {parts.map((part, partIndex) => (
          <span
            role="presentation"
            key={partIndex}
            class={classes(
              'tracker-part',
              part.isOff ? 'off' : part.isFaint?.(cart.data, row) && 'faint',
              playheads?.[partIndex] === row && 'heard',
              rowClass?.(partIndex, row),
            )}
          >
            {part.columns.map((column) => cell(part, column, row, index++))}
          </span>
        ))}
      </div>
    );
  }

  function point(event: MouseEvent, extend: boolean): boolean {
    const { row, column } = event.target instanceof HTMLElement ? event.target.dataset : ({} as DOMStringMap);
    if (row !== undefined) commands.moveTo({ row: Number(row), column: Number(column) }, extend);
    return row !== undefined;
  }
  const isDragging = useRef(false);

  return (
    <div
      ref={element}
      class="tracker"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable
      aria-activedescendant={`${id}-${cursor.row}-${cursor.column}`}
      onKeyDown={(event) => {
        if (event.target !== event.currentTarget || takeKey(event, keys ?? {}) || !commands.press(event)) return;
        event.preventDefault();
        event.stopPropagation();
      }}
      onMouseDown={(event) => {
        isDragging.current = point(event, event.shiftKey);
        if (isDragging.current && event.button === 2) commands.pickPen();
      }}
      onMouseOver={(event) => (isDragging.current &&= event.buttons === 1) && point(event, true)}
      onDblClick={(event) => point(event, false) && commands.selectRow()}
    >
      {Array.from({ length: Math.ceil(rows / fold) }, (_, block) => (
        <div role="rowgroup" key={block} class="tracker-block" style={{ '--parts': parts.length }}>
          {headers && (
            <div role="row" class="tracker-row tracker-head">
              <span role="presentation" />
              {headers.map((header, index) => (
                <div role="columnheader" key={index}>
                  {header}
                </div>
              ))}
            </div>
          )}
          {Array.from({ length: Math.min(fold, rows - block * fold) }, (_, row) => line(block * fold + row))}
        </div>
      ))}
    </div>
  );
}
