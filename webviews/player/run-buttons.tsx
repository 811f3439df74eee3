import type { VNode } from 'preact';
import { IconButton } from '../ui/toolkit';
import type { Command } from './protocol';

interface RunButtonsProps {
  readonly stopped: boolean;
  /** There is a game that can go on. */
  readonly alive: boolean;
  readonly onCommand: (command: Command) => void;
}

/** The start of a player's toolbar. */
export function RunButtons({ stopped, alive, onCommand }: RunButtonsProps): VNode {
  return (
    <>
      <IconButton icon="debug-restart" label="Restart" onClick={() => onCommand('restart')} />
      <IconButton
        icon={stopped ? 'play' : 'debug-pause'}
        label={stopped ? 'Resume' : 'Pause'}
        disabled={!alive}
        onClick={() => onCommand(stopped ? 'resume' : 'pause')}
      />
      <IconButton
        icon="debug-continue"
        label="Step One Frame"
        disabled={!alive}
        onClick={() => onCommand('stepFrame')}
      />
      <span class="separator" />
    </>
  );
}
