import type { VNode } from 'preact';
import { nameOf } from '../../core/cart/paths';
import type { Place } from '../../core/cart/problem';
import type { Player } from './player';

export function PlaceLink({ player, place }: { player: Pick<Player, 'reveal'>; place: Place }): VNode {
  const follow = (event: Event): void => {
    event.stopPropagation();
    player.reveal(place);
  };
  return (
    <button class="link" onClick={follow}>
      {nameOf(place.file)}:{place.line}
    </button>
  );
}
