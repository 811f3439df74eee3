import type { Console } from '../../consoles/console';
import { type Input, NO_INPUT } from '../input';
import type { Machine } from '../machine';
import type { Status } from './protocol';

/** The screen, speaker and controls of a session. */
export interface Frontend {
  loaded(target: Console, machine: Machine): void;
  /** Called once for each frame, as it begins. */
  takeInput(): Input;
  framePresented(): void;
  statusChanged(status: Status): void;
}

export const HEADLESS: Frontend = {
  loaded: () => {},
  takeInput: () => NO_INPUT,
  framePresented: () => {},
  statusChanged: () => {},
};
