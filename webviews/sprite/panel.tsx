import type { ComponentChildren, VNode } from 'preact';
import type { Command } from '../ui/editor/command-buttons';
import type { Commands } from './commands';
import type { Studio } from './use-studio';

export interface PartProps {
  readonly studio: Studio;
  readonly commands: Commands;
}

/** For the tooltip of a control that several commands work. */
export const keysOf = (...commands: Command[]): string => commands.map(({ keys }) => keys[0]).join(' and ');

interface PanelProps {
  title: string;
  /** Beside the title. */
  controls?: ComponentChildren;
  children: ComponentChildren;
}

export function Panel({ title, controls, children }: PanelProps): VNode {
  return (
    <section class="sprite-panel" aria-label={title}>
      <div class="sprite-row">
        <h2 class="heading">{title}</h2>
        {controls}
      </div>
      {children}
    </section>
  );
}
