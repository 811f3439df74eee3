import { useEffect, useState } from 'preact/hooks';
import type { Item, Mention } from '../../../core/editing/mentions';
import type { ArtStore } from './cart-store';

/** Each question reads the whole cart, so none is asked for items that are only passed through. */
const SETTLE_MS = 200;

/** Nothing until it is known. Asks again when the page gets the focus back, since the code may have changed. */
export function useMentions(cart: ArtStore, role: Item['role'], items: readonly number[]): Mention[] | undefined {
  const [known, setKnown] = useState<{ key: string; mentions: Mention[] }>();
  const key = items.join();
  useEffect(() => {
    let isWanted = true;
    const ask = (): void =>
      void Promise.all(items.map((item) => cart.host.call('mentions', { role, item }))).then(
        (found) => isWanted && setKnown({ key, mentions: found.flat() }),
        // Code that cannot be read is reported in its own editor.
        () => isWanted && setKnown(undefined),
      );
    const timer = setTimeout(ask, SETTLE_MS);
    window.addEventListener('focus', ask);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      window.removeEventListener('focus', ask);
    };
  }, [key]);
  return known?.key === key ? known.mentions : undefined;
}
