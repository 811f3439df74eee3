import type { VNode } from 'preact';
import { IconButton } from '../../ui/toolkit';
import type { Command } from './commands';

export function CommandButtons({ commands }: { commands: readonly Command[] }): VNode {
  return (
    <div class="tool-group">
      {commands.map(({ icon, label, keys, run }) => (
        <IconButton key={icon} icon={icon} label={label} shortcut={keys[0]} onClick={run} />
      ))}
    </div>
  );
}
