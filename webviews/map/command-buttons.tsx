import type { VNode } from 'preact';
import { IconButton } from '../ui/toolkit';
import type { Command } from './commands';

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
