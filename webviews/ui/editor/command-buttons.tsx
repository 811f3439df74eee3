import type { VNode } from 'preact';
import { IconButton, type IconName } from '../toolkit';
import type { KeyBindings } from './keys';

/** One entry gives a button, its tooltip and its keys, so that they cannot disagree. */
export interface Command {
  readonly label: string;
  readonly icon?: IconName;
  /** The tooltip names the first. */
  readonly keys: readonly string[];
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  run(): void;
}

export function bindingsOf(commands: readonly Command[]): KeyBindings {
  return Object.fromEntries(commands.flatMap(({ keys, run }) => keys.map((key) => [key, run])));
}

export function CommandButtons({ label, commands }: { label: string; commands: readonly Command[] }): VNode {
  return (
    <div class="tool-group" role="group" aria-label={label}>
      {commands.map(
        ({ label, icon, keys: [key], pressed, disabled, run }) =>
          icon && (
            <IconButton
              key={key}
              icon={icon}
              label={label}
              shortcut={key}
              pressed={pressed}
              disabled={disabled}
              onClick={run}
            />
          ),
      )}
    </div>
  );
}
