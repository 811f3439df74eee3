import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { nameOf } from '../../core/cart/paths';
import { cellsWith, type TileMap } from '../../core/editing/map';
import { useMentions } from '../ui/editor/use-mentions';
import { keysOf, Panel, type PartProps } from './panel';

/** Where the map and the code have the first of the selected sprites. */
export function UsesPanel({ studio: { cart, desk }, commands: { openMap }, map }: PartProps & { map: TileMap }): VNode {
  const [sprite] = desk.numbers;
  const { bank } = desk.settings;
  const count = useMemo(() => cellsWith(map.gridOf(cart.data, bank), [sprite]).length, [cart.version, bank, sprite]);
  const mentions = useMentions(cart, 'sprite', [sprite]);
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
