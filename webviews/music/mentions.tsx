import type { VNode } from 'preact';
import { useEffect, useReducer, useState } from 'preact/hooks';
import { nameOf } from '../../core/cart/paths';
import type { Mention } from '../../core/editing/mentions';
import type { Desk } from './desk';

/** Each question reads the whole cart, so none is asked for steps that are only passed through. */
const SETTLE_MS = 200;

/** The lines of code that start the chosen track, or the chosen step or its song. */
export function Mentions({ desk }: { desk: Desk }): VNode {
  const { cart, music, place, song } = desk;
  const items = music.startsBy === 'track' ? [place.track] : [...new Set([song?.first ?? place.step, place.step])];
  const [mentions, setMentions] = useState<readonly Mention[]>();
  // Code is edited elsewhere, so it may have changed whenever the page gets the focus back.
  const [visits, visited] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const listener = (): void => visited(undefined);
    window.addEventListener('focus', listener);
    return () => window.removeEventListener('focus', listener);
  }, []);

  useEffect(() => {
    let isWanted = true;
    const ask = async (): Promise<void> => {
      const found = await Promise.all(items.map((item) => cart.host.call('mentions', { role: 'music', item })));
      if (isWanted) setMentions(found.flat());
    };
    const timer = setTimeout(() => cart.attempt(ask), SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [items.join(), visits]);

  return (
    <section class="music-mentions" aria-label="Started in code">
      <h2 class="heading">Started in code</h2>
      <ul>
        {mentions?.length === 0 && <li>No call names it.</li>}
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
