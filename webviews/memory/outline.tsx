import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MemoryRegion } from '../../core/consoles/console';
import { Icon, IconButton, TextField } from '../ui/toolkit';
import { findSelection, formatAddress, formatRange, hex, namesAt } from './addresses';
import type { Mirror } from './mirror';
import type { Range } from './protocol';
import { endOf } from './ranges';
import type { ViewProps } from './view-props';

/** How many of a register's bytes fit beside its name. */
const PREVIEW_BYTES = 2;
/** How much of the list, in pixels, is kept in sight from the current entry on. */
const LOOK_AHEAD = 110;

/** The breakpoints and the console's regions. The region with the cursor lists its registers and their values. */
export function Outline({ onRemove, ...view }: ViewProps & { onRemove(breakpoint: Range): void }): VNode {
  const { memory, mirror, selection, breakpoints, select } = view;
  const { region: open, register } = namesAt(memory, selection.address);
  const current = register ?? open;
  const list = useRef<HTMLElement>(null);
  const [notFound, setNotFound] = useState(false);
  useLayoutEffect(() => {
    // `scrollIntoView` would also shift the frames around the page.
    const nav = list.current;
    const top = nav?.querySelector<HTMLElement>('[aria-current=true]')?.offsetTop;
    if (nav && top !== undefined)
      nav.scrollTop = Math.min(top, Math.max(nav.scrollTop, top + LOOK_AHEAD - nav.clientHeight));
  }, [current]);

  const goTo = (text: string): void => {
    const found = findSelection(memory, text);
    setNotFound(!found && !/^\s*(0x)?$/i.test(text));
    if (found) select({ ...found, jumped: true });
  };
  const selectAll = (range: Range): void => select({ address: range.start, anchor: endOf(range) - 1, jumped: true });
  const enterGrid = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') document.querySelector<HTMLElement>('[role=grid]')?.focus();
  };
  const entry = (named: MemoryRegion, kind: 'region' | 'register', note: string): VNode => (
    <button
      class={kind}
      title={named.name}
      aria-current={named === current}
      onClick={() => selectAll(kind === 'region' ? { start: named.start, size: 1 } : named)}
    >
      <span class="name">{named.name}</span>
      <span class={mirror.hasChanged(named) ? 'note changed' : 'note'}>{note}</span>
    </button>
  );

  return (
    <div class="outline">
      <search onKeyDown={enterGrid}>
        <TextField label="Go to address or name" onInput={goTo} />
      </search>
      {notFound && <p role="alert">No such address or name.</p>}
      <ul class="breakpoints" aria-label="Breaks on write">
        {breakpoints.map((range) => (
          <li key={range.start}>
            <button title="Breaks on write" onClick={() => selectAll(range)}>
              <Icon name="debug-breakpoint-data" />
              <span class="note">{formatRange(memory, range)}</span>
            </button>
            <IconButton icon="close" label={`Remove ${formatRange(memory, range)}`} onClick={() => onRemove(range)} />
          </li>
        ))}
      </ul>
      <nav ref={list} aria-label="Regions">
        {memory.regions.map((region) => (
          <Fragment key={region.start}>
            {entry(region, 'region', `0x${formatAddress(memory, region.start)}`)}
            {region === open && region.registers?.map((each) => entry(each, 'register', preview(mirror, each)))}
          </Fragment>
        ))}
      </nav>
    </div>
  );
}

function preview(mirror: Mirror, { start, size }: MemoryRegion): string {
  const bytes = Array.from({ length: Math.min(size, PREVIEW_BYTES) }, (_, i) => mirror.at(start + i));
  return bytes.map((byte) => (byte === undefined ? '··' : hex(byte, 2))).join(' ') + (size > PREVIEW_BYTES ? '…' : '');
}
