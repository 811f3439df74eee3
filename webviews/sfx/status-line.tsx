import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { nameOf } from '../../core/cart/paths';
import type { SoundUse } from '../../core/editing/sounds';
import { useMentions } from '../ui/editor/use-mentions';
import type { Desk } from './desk';

/** How long the sound is, and where the code and the music use it. */
export function StatusLine({ desk }: { desk: Desk }): VNode {
  const { cart, sounds, bank, index } = desk;
  const mentions = useMentions(cart, 'sfx', [index]);
  const uses = useMemo(() => sounds.usesOf(cart.data, bank, index), [cart.version, bank, index]);
  const follow = ({ view: { kind, subject = {} } }: SoundUse): void =>
    kind === 'sfx' ? cart.show(subject) : cart.attempt(() => cart.host.call('openEditor', { kind, subject }));
  return (
    <div class="status-line sound-status">
      <span>{sounds.describe(cart.data, bank, index)}</span>
      <nav aria-label="Where the sound is used">
        {mentions && mentions.length > 0 && (
          <span>
            Code
            {mentions.map(({ place, text }) => (
              <button class="link" title={text} onClick={() => cart.attempt(() => cart.host.call('reveal', place))}>
                {nameOf(place.file)}:{place.line}
              </button>
            ))}
          </span>
        )}
        {[...new Set(uses.map(({ heading }) => heading))].map((heading) => (
          <span>
            {heading}
            {uses
              .filter((use) => use.heading === heading)
              .map((use) => (
                <button class="link" title={`${heading}: open ${use.text}`} onClick={() => follow(use)}>
                  {use.text}
                </button>
              ))}
          </span>
        ))}
        {mentions?.length === 0 && uses.length === 0 && (
          <span title="A call that works out its number as the game runs is not found">No use found</span>
        )}
      </nav>
    </div>
  );
}
