import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { nameOf } from '../../core/cart/paths';
import { cellsWith } from '../../core/editing/map';
import type { Mention } from '../../core/editing/mentions';
import type { CartStore } from '../ui/editor/cart-store';
import { keysOf, Panel, type PartProps } from './panel';

/** Stepping through the sheet should not read the code at every sprite. */
const SETTLE_MS = 150;

/** Where the map and the code have the first of the selected sprites. */
export function UsesPanel({ studio: { cart, desk }, commands: { openMap } }: PartProps): VNode {
  const [sprite] = desk.numbers;
  const { bank } = desk.settings;
  const count = useMemo(
    () => cellsWith(desk.editing.map.gridOf(cart.data, bank), [sprite]).length,
    [cart.version, bank, sprite],
  );
  const mentions = useMentions(cart, sprite);
  return (
    <Panel title={`Uses of sprite ${sprite}`}>
      {count > 0 ? (
        <button class="link sprite-use" title={`${openMap.label} (${keysOf(openMap)})`} onClick={openMap.run}>
          {count.toLocaleString('en')} {count === 1 ? 'cell' : 'cells'} of the map
        </button>
      ) : (
        <span class="sprite-note">Not in the map</span>
      )}
      {mentions?.length === 0 && <span class="sprite-note">No call names it by a fixed number</span>}
      {mentions?.map(({ place, text }, index) => (
        <button
          key={index}
          class="link sprite-use"
          title={text}
          onClick={() => cart.attempt(() => cart.host.call('reveal', place))}
        >
          {nameOf(place.file)}:{place.line} <code>{text}</code>
        </button>
      ))}
    </Panel>
  );
}

/** Asks again when the page gets the focus back, since the code may have changed meanwhile. */
function useMentions(cart: CartStore, item: number): readonly Mention[] | undefined {
  const [known, setKnown] = useState<{ item: number; mentions: Mention[] }>();
  useEffect(() => {
    let isWanted = true;
    const ask = (): void =>
      void cart.host.call('mentions', { role: 'sprite', item }).then(
        (mentions) => isWanted && setKnown({ item, mentions }),
        // Code that cannot be read is reported in its own editor, and must not get in the way of drawing.
        () => isWanted && setKnown(undefined),
      );
    const timer = setTimeout(ask, SETTLE_MS);
    window.addEventListener('focus', ask);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      window.removeEventListener('focus', ask);
    };
  }, [item]);
  return known?.item === item ? known.mentions : undefined;
}
