import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from '../ui/use-size';
import { formatAddress, hex, namesAt } from './addresses';
import { cellId, HexRow, sequence } from './hex-row';
import type { Range } from './protocol';
import { endOf, holds } from './ranges';
import { type Editing, useHexEntry } from './use-hex-entry';
import type { ViewProps } from './view-props';

const ROW_HEIGHT = 20;
/** The width in pixels from which 16 bytes fit in a row. */
const WIDE = 420;

interface HexGridProps extends ViewProps {
  readonly editing: Editing;
  onShow(range: Range): void;
}

/** All of RAM in hex. Only the rows in sight exist; `onShow` is told which bytes those hold. */
export function HexGrid({ editing, onShow, ...view }: HexGridProps): VNode {
  const { memory, selection, selected, select } = view;
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  const entry = useHexEntry(scroller, view, editing);
  const isDragging = useRef(false);
  const columns = width < WIDE ? 8 : 16;
  const rows = Math.ceil(memory.size / columns);
  // One row is the heading's.
  const pageRows = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
  const firstRow = Math.min(Math.floor(scrollTop / ROW_HEIGHT), rows);
  const shownRows = Math.min(pageRows + 2, rows - firstRow);

  useLayoutEffect(
    () => onShow({ start: firstRow * columns, size: shownRows * columns }),
    [firstRow, shownRows, columns],
  );
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const top = Math.floor(selection.address / columns) * ROW_HEIGHT;
    const least = top - (pageRows - 1) * ROW_HEIGHT;
    element.scrollTop = selection.jumped ? top : Math.max(least, Math.min(element.scrollTop, top));
  }, [selection, columns]);

  const moveTo = (address: number, extend: boolean): void =>
    select({
      address: Math.max(0, Math.min(memory.size - 1, address)),
      anchor: extend ? (selection.anchor ?? selection.address) : undefined,
    });

  const keyDown = (event: KeyboardEvent): void => {
    const isCommand = event.ctrlKey || event.metaKey;
    const column = selection.address % columns;
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -columns * pageRows,
      PageDown: columns * pageRows,
      Home: isCommand ? -memory.size : -column,
      End: isCommand ? memory.size : columns - 1 - column,
    };
    const move = moves[event.key];
    const { region } = namesAt(memory, selection.address);
    if (move !== undefined) moveTo(selection.address + move, event.shiftKey);
    else if (isCommand && event.key === 'a' && region) select({ address: region.start, anchor: endOf(region) - 1 });
    else if (isCommand || event.altKey || !entry.take(event.key)) return;
    event.preventDefault();
    // Or else VS Code would act on the key as well.
    event.stopPropagation();
  };

  const pointerDown = (event: PointerEvent): void => {
    const address = addressOfCell(event.target as Element);
    if (address === undefined) return;
    isDragging.current = event.button === 0;
    if (isDragging.current) scroller.current?.setPointerCapture(event.pointerId);
    // The context menu is about the selection, so a click for it keeps one that it falls in.
    if (isDragging.current || !holds(selected, address)) moveTo(address, event.shiftKey);
  };
  const pointerMove = ({ clientX, clientY }: PointerEvent): void => {
    if (!isDragging.current || !scroller.current) return;
    const { top, bottom } = scroller.current.getBoundingClientRect();
    // Past an edge the cursor goes on by a row, which scrolls.
    const beyond = clientY < top + ROW_HEIGHT ? -columns : clientY >= bottom ? columns : 0;
    const address = beyond ? selection.address + beyond : addressOfCell(document.elementFromPoint(clientX, clientY));
    if (address !== undefined && address !== selection.address) moveTo(address, true);
  };

  return (
    <div
      ref={scroller}
      class="hex"
      role="grid"
      aria-label="RAM. Type hex digits to edit; Shift and arrows select; F9 breaks on write."
      aria-multiselectable
      aria-rowcount={rows}
      aria-activedescendant={cellId(selection.address)}
      tabIndex={0}
      style={{ '--row-height': `${ROW_HEIGHT}px` }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={keyDown}
      onBlur={entry.cancel}
      onPointerDown={pointerDown}
      onPointerMove={pointerMove}
      onLostPointerCapture={() => (isDragging.current = false)}
    >
      <div class="row heading" aria-hidden="true">
        <span class="address">{formatAddress(memory, 0)}</span>
        {sequence(0, columns).map((column) => (
          <span class="byte">{hex(column, 1)}</span>
        ))}
      </div>
      <div style={{ height: `${rows * ROW_HEIGHT}px`, paddingTop: `${firstRow * ROW_HEIGHT}px` }}>
        {sequence(firstRow, shownRows).map((row) => (
          <HexRow key={row} {...view} range={{ start: row * columns, size: columns }} digit={entry.digit} />
        ))}
      </div>
    </div>
  );
}

function addressOfCell(element: Element | null): number | undefined {
  const address = element?.getAttribute('data-address');
  return address ? Number(address) : undefined;
}
