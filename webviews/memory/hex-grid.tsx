import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from '../ui/use-size';
import { allNamed, formatAddress, hex, holds, namesAt } from './addresses';
import type { Range } from './protocol';
import type { ViewProps } from './view-props';

const ROW_HEIGHT = 20;
/** The width in pixels from which 16 bytes fit in a row. */
const WIDE = 420;

const sequence = (start: number, count: number): number[] => Array.from({ length: count }, (_, i) => start + i);

/** All of RAM in hex. Only the rows in sight exist; `onShow` is told which bytes those hold. */
export function HexGrid({ onShow, ...view }: ViewProps & { onShow(range: Range): void }): VNode {
  const { memory, selection, select } = view;
  const scroller = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);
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

  const keyDown = (event: KeyboardEvent): void => {
    const column = selection.address % columns;
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -columns * pageRows,
      PageDown: columns * pageRows,
      Home: event.ctrlKey ? -memory.size : -column,
      End: event.ctrlKey ? memory.size : columns - 1 - column,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    select({ address: Math.max(0, Math.min(memory.size - 1, selection.address + move)), jumped: false });
  };

  return (
    <div
      ref={scroller}
      class="hex"
      role="grid"
      aria-label="RAM"
      aria-activedescendant={`byte-${selection.address.toString(16)}`}
      tabIndex={0}
      style={{ '--row-height': `${ROW_HEIGHT}px` }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={keyDown}
    >
      <div class="row heading" aria-hidden="true">
        <span class="address">{formatAddress(memory, 0)}</span>
        {sequence(0, columns).map((column) => (
          <span class="byte">{hex(column, 1)}</span>
        ))}
      </div>
      <div style={{ height: `${rows * ROW_HEIGHT}px`, paddingTop: `${firstRow * ROW_HEIGHT}px` }}>
        {sequence(firstRow, shownRows).map((row) => (
          <Row key={row} {...view} start={row * columns} size={Math.min(columns, memory.size - row * columns)} />
        ))}
      </div>
    </div>
  );
}

function Row({ memory, mirror, selection, select, ...range }: ViewProps & Range): VNode {
  const { register } = namesAt(memory, selection.address);
  const names = allNamed(memory).filter(({ start }) => holds(range, start));
  const region = names.find((named) => memory.regions.includes(named));
  const label = names.map(({ name }) => name).join(', ');
  const classOf = (address: number): string =>
    [
      'byte',
      !mirror.at(address) && 'zero',
      mirror.hasChanged({ start: address, size: 1 }) && 'changed',
      register && holds(register, address) && 'related',
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <div class={region ? 'row region-start' : 'row'} role="row">
      <span class="address" role="rowheader">
        {formatAddress(memory, range.start)}
      </span>
      {sequence(range.start, range.size).map((address) => {
        const byte = mirror.at(address);
        return (
          <span
            id={`byte-${address.toString(16)}`}
            class={classOf(address)}
            role="gridcell"
            aria-selected={address === selection.address}
            onPointerDown={() => select({ address, jumped: false })}
          >
            {byte === undefined ? '··' : hex(byte, 2)}
          </span>
        );
      })}
      <span class="names" title={label}>
        {region?.name ?? label}
      </span>
    </div>
  );
}
