import type { VNode } from 'preact';
import type { Failure } from '../../core/machine/session/protocol';
import { Icon } from '../ui/toolkit';
import { PlaceLink } from './place-link';
import type { Player } from './player';

export function FailureNotice({ player, failure }: { player: Pick<Player, 'reveal'>; failure: Failure }): VNode {
  const { place, reason, message } = failure;
  return (
    <div class="failure" role="alert">
      <Icon name="error" />
      <div>
        {place && <PlaceLink player={player} place={place} />}
        <p>{place ? reason : message}</p>
      </div>
    </div>
  );
}
