import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Selection, ViewProps } from './view-props';

export interface Editing {
  write(start: number, bytes: Uint8Array): void;
  copy(): string | undefined;
  paste(text: string): void;
}

interface HexEntry {
  /** The first digit of the byte at the cursor, while the second is awaited. */
  readonly digit: string | undefined;
  /** Tells whether the key was one for editing. */
  take(key: string): boolean;
  readonly cancel: () => void;
}

/** Typing, copying and pasting in `grid`. A byte is written only once it is whole. */
export function useHexEntry(grid: RefObject<HTMLElement | null>, view: ViewProps, editing: Editing): HexEntry {
  const { memory, selection, select } = view;
  const [begun, setBegun] = useState<{ at: Selection; digit: string }>();
  const digit = begun?.at === selection ? begun.digit : undefined;
  const cancel = (): void => setBegun(undefined);

  const latest = useRef(editing);
  latest.current = editing;
  useEffect(() => {
    // With no text field focused, these go to the body.
    const clipboard = (event: ClipboardEvent): void => {
      if (document.activeElement !== grid.current || !event.clipboardData) return;
      event.preventDefault();
      if (event.type === 'paste') return latest.current.paste(event.clipboardData.getData('text/plain'));
      const text = latest.current.copy();
      if (text !== undefined) event.clipboardData.setData('text/plain', text);
    };
    const listening = new AbortController();
    for (const type of ['copy', 'paste'] as const) document.addEventListener(type, clipboard, listening);
    return () => listening.abort();
  }, []);

  const finish = (digits: string): void => {
    editing.write(selection.address, Uint8Array.of(parseInt(digits, 16)));
    select({ address: Math.min(selection.address + 1, memory.size - 1) });
  };
  const take = (key: string): boolean => {
    const isDigit = /^[\da-f]$/i.test(key);
    if (digit === undefined) {
      if (isDigit) setBegun({ at: selection, digit: key.toLowerCase() });
      return isDigit;
    }
    if (isDigit) finish(digit + key);
    else if (key === 'Enter') finish(digit);
    else if (key === 'Escape' || key === 'Backspace') cancel();
    else return false;
    return true;
  };
  return { digit, take, cancel };
}
