import { useEffect, useState } from 'preact/hooks';
import { Mirror } from './mirror';
import type { MemorySource, Range } from './protocol';

const POLL_MS = 100;

/** Keeps reading `ranges`, and draws the component again when they change. */
export function useMirror(read: MemorySource['read'], ranges: readonly Range[]): Mirror {
  const [mirror] = useState(() => new Mirror());
  const [, setVersion] = useState(0);
  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const poll = async (): Promise<void> => {
      const reading = Promise.all(ranges.map(async (range) => ({ start: range.start, bytes: await read(range) })));
      // There is no RAM for a moment during a restart; the last reading stays up.
      const reads = await reading.catch(() => undefined);
      if (!wanted) return;
      if (reads && mirror.update(reads)) setVersion((version) => version + 1);
      timer = setTimeout(() => void poll(), POLL_MS);
    };
    void poll();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(ranges)]);
  return mirror;
}
