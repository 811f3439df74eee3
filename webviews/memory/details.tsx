import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { MemoryRegion } from '../../core/consoles/console';
import { IconButton } from '../ui/toolkit';
import { useSize } from '../ui/use-size';
import { formatRange, namesAt } from './addresses';
import { decode, DECODED_BYTES } from './decoding';
import { Picture } from './picture';
import type { MenuItem, Range } from './protocol';
import { overlap } from './ranges';
import type { ViewProps } from './view-props';

/** What the heading, caption and margins take from a picture's room, in pixels. */
const AROUND_PICTURE = { width: 24, height: 52 };
/** The most bytes that a number takes. */
const WIDEST = 4;

/** The bytes that `Details` needs for a selection. */
export function decodedBytes({ start, size }: Range): Range {
  return { start, size: Math.max(WIDEST, Math.min(size, DECODED_BYTES)) };
}

/** The selection: its values, its pixels, and what the console uses it for. */
export function Details({ onChoose, ...view }: ViewProps & { onChoose(item: MenuItem): void }): VNode {
  const { memory, mirror, selection, selected, breakpoints } = view;
  const aside = useRef<HTMLElement>(null);
  const { width, height } = useSize(aside);
  const room = { width: width - AROUND_PICTURE.width, height: height - AROUND_PICTURE.height };
  const { region, register } = namesAt(memory, selection.address);
  const byte = mirror.at(selection.address);
  const breaks = breakpoints.some((range) => overlap(range, selected));
  const describe = (named: MemoryRegion): VNode => (
    <section>
      <h2>
        {named.name} <span>{formatRange(memory, named)}</span>
      </h2>
      <p>{named.doc.split('`').map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</p>
    </section>
  );
  return (
    <aside ref={aside} class="details" aria-label="Selection">
      <header>
        <p class="value">
          <strong>{formatRange(memory, selected)}</strong>
          {selected.size > 1
            ? ` · ${selected.size} bytes`
            : byte !== undefined && ` = ${byte} · 0b${byte.toString(2).padStart(8, '0')}`}
        </p>
        <IconButton
          icon={breaks ? 'debug-breakpoint-data' : 'debug-breakpoint-data-unverified'}
          label={breaks ? 'Remove Break on Write (F9)' : 'Break on Write (F9)'}
          onClick={() => onChoose(breaks ? 'removeBreak' : 'breakOnWrite')}
        />
      </header>
      {region?.picture && <Picture {...view} picture={region.picture} room={room} />}
      <dl class="decoded">
        {decode(memory, mirror.read(decodedBytes(selected)), selected.size).map(({ name, meaning, value }) => (
          <div>
            <dt title={meaning}>{name}</dt>
            <dd title={value}>{value}</dd>
          </div>
        ))}
      </dl>
      <div class="purpose">
        {register && describe(register)}
        {region && describe(region)}
      </div>
    </aside>
  );
}
