import type { VNode } from 'preact';
import type { MemoryRegion } from '../../core/consoles/console';
import { formatAddress, hex, namesAt } from './addresses';
import type { ViewProps } from './view-props';

/** The selected byte: its value, and what the console uses it for. */
export function Details({ memory, mirror, selection: { address } }: ViewProps): VNode {
  const { region, register } = namesAt(memory, address);
  const byte = mirror.at(address);
  const format = (at: number): string => `0x${formatAddress(memory, at)}`;
  const describe = ({ name, start, size, doc }: MemoryRegion): VNode => (
    <section>
      <h2>
        {name} <span>{size === 1 ? format(start) : `${format(start)}–${format(start + size - 1)}`}</span>
      </h2>
      <p>{doc.split('`').map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</p>
    </section>
  );
  return (
    <aside class="details">
      <p class="value">
        <strong>{format(address)}</strong>
        {byte !== undefined && ` = ${byte} · 0x${hex(byte, 2)} · 0b${byte.toString(2).padStart(8, '0')}`}
      </p>
      {register && describe(register)}
      {region && describe(region)}
    </aside>
  );
}
