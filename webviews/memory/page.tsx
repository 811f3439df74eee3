import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { namesAt } from './addresses';
import { Details } from './details';
import { HexGrid } from './hex-grid';
import { Outline } from './outline';
import type { MemorySource, MemoryTarget, Range } from './protocol';
import { useMirror } from './use-mirror';
import type { Selection, ViewProps } from './view-props';

interface PageProps {
  readonly memory: MemoryTarget['memory'];
  readonly firstAddress: number;
  readonly read: MemorySource['read'];
  onSelect(address: number): void;
}

export function Page({ memory, firstAddress, read, onSelect }: PageProps): VNode {
  const [selection, setSelection] = useState<Selection>({
    address: firstAddress < memory.size ? firstAddress : 0,
    jumped: true,
  });
  const [shown, setShown] = useState<Range>({ start: 0, size: 0 });
  const registers = namesAt(memory, selection.address).region?.registers ?? [];
  const mirror = useMirror(read, [shown, span([{ start: selection.address, size: 1 }, ...registers])]);
  const select = (next: Selection): void => {
    setSelection(next);
    onSelect(next.address);
  };
  const view: ViewProps = { memory, mirror, selection, select };
  return (
    <main class="memory">
      <Outline {...view} />
      <HexGrid {...view} onShow={setShown} />
      <Details {...view} />
    </main>
  );
}

function span(ranges: readonly Range[]): Range {
  const start = Math.min(...ranges.map((range) => range.start));
  return { start, size: Math.max(...ranges.map((range) => range.start + range.size)) - start };
}
