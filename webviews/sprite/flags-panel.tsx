import type { VNode } from 'preact';
import { FlagButton } from '../ui/editor/flag-button';
import { FLAG_COLORS } from '../ui/editor/mark-colors';
import { useKeys } from '../ui/editor/keys';
import { Panel, type PartProps } from './panel';

export function FlagsPanel({ studio: { desk, edits } }: PartProps): VNode {
  const states = Array.from({ length: desk.sprites.flagCount }, (_, flag) => edits.flagState(flag));
  useKeys(Object.fromEntries(states.map((_, flag) => [`Alt+${flag}`, () => edits.toggleFlag(flag)])));
  const value = states.reduce((bits: number, state, flag) => (state ? bits | (1 << flag) : bits), 0);
  const note = states.includes('mixed') ? 'Mixed' : `Value ${value}`;
  return (
    <Panel title="Flags" controls={<span class="sprite-note">{note}</span>}>
      <div class="sprite-flags">
        {states.map((state, flag) => (
          <FlagButton
            key={flag}
            label={`Flag ${flag}`}
            shortcut={`Alt+${flag}`}
            color={FLAG_COLORS[flag]}
            checked={state}
            onClick={() => edits.toggleFlag(flag)}
          >
            {flag}
          </FlagButton>
        ))}
      </div>
    </Panel>
  );
}
