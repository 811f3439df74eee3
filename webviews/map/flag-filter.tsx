import type { VNode } from 'preact';
import { FlagButton } from '../ui/editor/flag-button';
import { useKeys } from '../ui/editor/keys';
import { FLAG_COLORS } from '../ui/editor/mark-colors';
import type { Workbench } from './use-workbench';

/** Chooses the flags that are tinted on the map, and is the key to their colours. */
export function FlagFilter({ bench }: { bench: Workbench }): VNode {
  const { cart, settings, change } = bench;
  const flags = FLAG_COLORS.slice(0, cart.console.editing.sprites.flagCount);
  const shown = settings.showsFlags ? settings.flagMask : 0;
  const toggle = (flag: number): void => {
    const flagMask = shown ^ (1 << flag);
    change(flagMask === 0 ? { showsFlags: false, flagMask: 0xff } : { showsFlags: true, flagMask });
  };
  useKeys(Object.fromEntries(flags.map((_, flag) => [`Shift+${flag}`, () => toggle(flag)])));
  return (
    <section class="map-row">
      <h2 class="heading">Flags</h2>
      <div class="tool-group" role="group" aria-label="Flags to show">
        {flags.map((color, flag) => (
          <FlagButton
            key={flag}
            label={`Show flag ${flag}`}
            shortcut={`Shift+${flag}`}
            color={color}
            checked={(shown & (1 << flag)) !== 0}
            onClick={() => toggle(flag)}
          >
            {flag}
          </FlagButton>
        ))}
      </div>
    </section>
  );
}
