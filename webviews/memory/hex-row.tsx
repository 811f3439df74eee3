import type { VNode } from 'preact';
import { classes } from '../ui/classes';
import { allNamed, formatAddress, hex, namesAt } from './addresses';
import type { Range } from './protocol';
import { holds, overlap } from './ranges';
import type { ViewProps } from './view-props';

export const sequence = (start: number, count: number): number[] => Array.from({ length: count }, (_, i) => start + i);

export const cellId = (address: number): string => `byte-${address.toString(16)}`;

/** One row of the grid. `digit` is what has been typed of the byte at the cursor. */
export function HexRow({ range, digit, ...view }: ViewProps & { range: Range; digit: string | undefined }): VNode {
  const { memory, mirror, selection, selected, breakpoints } = view;
  const { register } = namesAt(memory, selection.address);
  const names = allNamed(memory).filter(({ start }) => holds(range, start));
  const region = names.find((named) => memory.regions.includes(named));
  const label = names.map(({ name }) => name).join(', ');

  const cell = (address: number): VNode => {
    const byte = mirror.at(address);
    const text = byte === undefined ? '··' : hex(byte, 2);
    const cursor = address === selection.address;
    const typing = cursor && digit !== undefined;
    const changed = mirror.hasChanged({ start: address, size: 1 });
    const breaks = breakpoints.some((each) => holds(each, address));
    const related = register !== undefined && holds(register, address);
    return (
      <span
        id={cellId(address)}
        class={classes(
          'byte',
          !byte && 'zero',
          cursor && 'cursor',
          typing && 'typing',
          changed && 'changed',
          breaks && 'breaks',
          related && 'related',
        )}
        role="gridcell"
        aria-selected={holds(selected, address)}
        aria-label={`${text} at ${formatAddress(memory, address)}${changed ? ', changed' : ''}${breaks ? ', breaks on write' : ''}`}
        data-address={address}
      >
        {typing ? `${digit}_` : text}
      </span>
    );
  };
  const breaks = breakpoints.some((each) => overlap(each, range));
  return (
    <div
      class={classes('row', region && 'region-start', breaks && 'breaks')}
      role="row"
      aria-rowindex={range.start / range.size + 1}
    >
      <span class="address" role="rowheader">
        {formatAddress(memory, range.start)}
      </span>
      {sequence(range.start, range.size).map(cell)}
      <span class="names" role="gridcell" title={label}>
        {region?.name ?? label}
      </span>
    </div>
  );
}
