import { useEffect, useRef, useState } from 'preact/hooks';
import { useRedraw } from '../ui/use-redraw';
import { Mirror } from './mirror';
import type { MemorySource, Range } from './protocol';

const POLL_MS = 100;

/** Keeps reading `ranges`, and draws the component again when they change. `refresh` reads them at once. */
export function useMirror(
  source: Pick<MemorySource, 'sample'>,
  size: number,
  ranges: readonly Range[],
): { mirror: Mirror; refresh: () => void } {
  const [mirror] = useState(() => new Mirror(size));
  const redraw = useRedraw();
  const wanted = useRef(ranges);
  wanted.current = ranges;
  const wake = useRef(() => {});
  useEffect(() => {
    let isShown = true;
    const poll = async (): Promise<void> => {
      while (isShown) {
        // There is no RAM for a moment during a restart; the last reading stays up.
        const sample = await source.sample({ ranges: wanted.current, seenStop: mirror.stop }).catch(() => undefined);
        if (sample && mirror.update(sample)) redraw();
        await new Promise<void>((resolve) => setTimeout((wake.current = resolve), POLL_MS));
      }
    };
    void poll();
    return () => void (isShown = false);
  }, []);
  const refresh = (): void => wake.current();
  useEffect(refresh, [JSON.stringify(ranges)]);
  return { mirror, refresh };
}
