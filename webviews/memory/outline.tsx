import { Fragment, type VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MemoryRegion } from '../../core/consoles/console';
import { TextField } from '../ui/toolkit';
import { findAddress, formatAddress, hex, namesAt } from './addresses';
import type { Mirror } from './mirror';
import type { ViewProps } from './view-props';

/** How many of a register's bytes fit beside its name. */
const PREVIEW_BYTES = 2;

/** The console's regions. The one with the selection lists its registers and their values. */
export function Outline({ memory, mirror, selection, select }: ViewProps): VNode {
  const { region: open, register } = namesAt(memory, selection.address);
  const current = register ?? open;
  const list = useRef<HTMLElement>(null);
  const [notFound, setNotFound] = useState(false);
  useLayoutEffect(() => {
    list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);

  const goTo = (text: string): void => {
    const address = findAddress(memory, text);
    setNotFound(address === undefined && !/^\s*(0x)?$/i.test(text));
    if (address !== undefined) select({ address, jumped: true });
  };
  const entry = (named: MemoryRegion, kind: 'region' | 'register', note: string): VNode => (
    <button
      class={kind}
      title={named.name}
      aria-current={named === current}
      onClick={() => select({ address: named.start, jumped: true })}
    >
      <span class="name">{named.name}</span>
      <span class={kind === 'register' && mirror.hasChanged(named) ? 'note changed' : 'note'}>{note}</span>
    </button>
  );

  return (
    <div class="outline">
      <TextField label="Go to address or name" onInput={goTo} />
      {notFound && <p role="alert">No such address or name.</p>}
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
