import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { NO_PART, partNumber, stepsOf, upTo } from '../../../core/editing/score';
import { bindingsOf, CommandButtons } from '../../ui/editor/command-buttons';
import { type KeyBindings, takeKey } from '../../ui/editor/keys';
import { capital, type Desk } from '../desk';
import { choosePart, partCommands, stepPart } from './commands';
import { hueOf } from './part-look';

const COLUMNS = 10;

/** Every part of the bank, for the chosen channel to play. */
export function PartPalette({ desk }: { desk: Desk }): VNode {
  const { cart, score, place, slot, part: chosen } = desk;
  const { shape } = score;
  const parts = useMemo(() => {
    const played = upTo(shape.trackCount).flatMap((track) => stepsOf(score, track).flatMap(({ parts }) => parts));
    return upTo(shape.partCount).map((part) => ({
      uses: played.filter((other) => other === part).length,
      isBlank: shape.isBlank(score.part(part)),
    }));
  }, [cart.version, place.bank]);

  const keys: KeyBindings = {
    ...bindingsOf(partCommands(desk)),
    Left: () => stepPart(desk, -1),
    Right: () => stepPart(desk, 1),
    Up: () => stepPart(desk, -COLUMNS),
    Down: () => stepPart(desk, COLUMNS),
  };
  const title = `Channel ${slot.channel} plays`;
  const shortcut = `${desk.keyOf('previousPart')} and ${desk.keyOf('nextPart')} go to the one before and after`;

  return (
    <section class="part-palette">
      <div class="pane-head">
        <h2 class="heading">{title}</h2>
        <CommandButtons label="Choose for the channel" commands={partCommands(desk)} />
      </div>
      <div
        class="parts"
        role="listbox"
        tabIndex={0}
        style={{ '--columns': COLUMNS }}
        aria-label={`${capital(shape.words.part)}s`}
        aria-activedescendant={chosen === NO_PART ? undefined : `part-${chosen}`}
        onKeyDown={(event) => takeKey(event, keys)}
      >
        {parts.map(({ uses, isBlank }, part) => {
          const use = uses === 0 ? 'not in the music' : `played ${uses === 1 ? 'once' : `${uses} times`}`;
          const label = `${capital(shape.words.part)} ${partNumber(shape, part)}: ${isBlank ? 'blank, ' : ''}${use}`;
          return (
            <span
              role="option"
              key={part}
              id={`part-${part}`}
              class={uses > 0 ? 'tinted' : isBlank ? 'blank' : undefined}
              style={hueOf(part)}
              aria-selected={part === chosen}
              aria-label={label}
              title={`${label} (${shortcut})`}
              onClick={(event) => (event.ctrlKey || event.metaKey ? desk.openSound(part) : choosePart(desk, part))}
            >
              {partNumber(shape, part)}
            </span>
          );
        })}
      </div>
    </section>
  );
}
