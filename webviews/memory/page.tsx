import type { RefObject, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { MemoryMap } from '../../core/consoles/console';
import { messageOf } from '../../core/machine/session/channel';
import { Icon, IconButton } from '../ui/toolkit';
import { formatRange, namesAt } from './addresses';
import { fromHexText, toHexText } from './decoding';
import { decodedBytes, Details } from './details';
import { HexGrid } from './hex-grid';
import { Outline } from './outline';
import { bytesOf, paletteBytes } from './pixels';
import type { MemorySource, MenuItem, Range } from './protocol';
import { between, excluding, including, overlap, span } from './ranges';
import type { Editing } from './use-hex-entry';
import { useMirror } from './use-mirror';
import type { Selection, ViewProps } from './view-props';

interface PageProps {
  readonly memory: MemoryMap;
  readonly firstAddress: number;
  readonly source: Omit<MemorySource, 'target'>;
  /** Is given the function that carries out an item of the context menu. */
  readonly menu: RefObject<((item: MenuItem) => void) | null>;
  onSelect(address: number): void;
}

export function Page({ memory, firstAddress, source, menu, onSelect }: PageProps): VNode {
  const [selection, setSelection] = useState<Selection>({
    address: firstAddress < memory.size ? firstAddress : 0,
    jumped: true,
  });
  const [shown, setShown] = useState<Range>({ start: 0, size: 0 });
  const [breakpoints, setBreakpoints] = useState<readonly Range[]>([]);
  const [problem, setProblem] = useState<string>();
  const selected = between(selection.address, selection.anchor ?? selection.address);
  const { registers, picture } = namesAt(memory, selection.address).region ?? {};
  const { mirror, refresh } = useMirror(source, memory.size, [
    shown,
    span([selected, decodedBytes(selected)]),
    ...(registers ? [span(registers)] : []),
    ...(picture ? [bytesOf(picture), paletteBytes(memory)] : []),
  ]);

  const attempt = (job: () => Promise<void>): void => {
    setProblem(undefined);
    job().catch((error) => setProblem(messageOf(error)));
  };
  const breakOn = (ranges?: readonly Range[]): void =>
    attempt(async () => setBreakpoints(await source.breakpoints({ ranges })));
  useEffect(breakOn, []);
  const choose = (item: MenuItem): void => {
    if (item === 'breakOnWrite') breakOn(including(breakpoints, selected));
    else breakOn(item === 'removeBreak' ? excluding(breakpoints, selected) : []);
  };
  menu.current = choose;

  const select = (next: Selection): void => {
    setSelection(next);
    onSelect(next.address);
  };
  const editing: Editing = {
    write: (start, bytes) => attempt(() => source.write({ start, bytes }).then(refresh)),
    copy: () => {
      const bytes = mirror.read(selected);
      return bytes.length === selected.size ? toHexText(bytes) : undefined;
    },
    paste: (text) =>
      attempt(async () => {
        const { start } = selected;
        const bytes = fromHexText(text);
        if (start + bytes.length > memory.size) {
          const room = formatRange(memory, between(start, memory.size - 1));
          throw new Error(`Nothing was pasted: ${bytes.length} bytes do not fit in ${room}, where RAM ends.`);
        }
        await source.write({ start, bytes });
        select({ address: start, anchor: start + bytes.length - 1 });
        refresh();
      }),
  };

  const breaksHere = breakpoints.some((range) => overlap(range, selected));
  // What the `when` clauses of the context menu see.
  const context = JSON.stringify({ ramMenu: true, ramBreaksHere: breaksHere, ramBreaks: breakpoints.length > 0 });
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key === 'F9' && !event.shiftKey) choose(breaksHere ? 'removeBreak' : 'breakOnWrite');
  };
  const view: ViewProps = { memory, mirror, selection, selected, breakpoints, select };
  return (
    <main class="memory" onKeyDown={keyDown}>
      <Outline {...view} onRemove={(range) => breakOn(excluding(breakpoints, range))} />
      <div class="selectable" data-vscode-context={context}>
        <HexGrid {...view} editing={editing} onShow={setShown} />
        <Details {...view} onChoose={choose} />
      </div>
      {problem && (
        <div class="problem" role="alert">
          <Icon name="error" />
          <span>{problem}</span>
          <IconButton icon="close" label="Dismiss" onClick={() => setProblem(undefined)} />
        </div>
      )}
    </main>
  );
}
