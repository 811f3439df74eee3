import type { VNode } from 'preact';
import { nameOf } from '../../core/cart/paths';
import { useMentions } from '../ui/editor/use-mentions';
import type { Desk } from './desk';

/** The lines of code that start the chosen track, or the chosen step or its song. */
export function Mentions({ desk }: { desk: Desk }): VNode {
  const { cart, music, place, song } = desk;
  const items = music.startsBy === 'track' ? [place.track] : [...new Set([song?.first ?? place.step, place.step])];
  const mentions = useMentions(cart, 'music', items);
  return (
    <section class="music-mentions" aria-label="Started in code">
      <h2 class="heading">Started in code</h2>
      <ul>
        {mentions?.length === 0 && <li>No call gives its number.</li>}
        {mentions?.map(({ place, text }, index) => (
          <li key={index}>
            <button
              class="link"
              title={`${nameOf(place.file)}:${place.line}: ${text}`}
              onClick={() => cart.attempt(() => cart.host.call('reveal', place))}
            >
              <span>{place.line}</span> <code>{text}</code>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
