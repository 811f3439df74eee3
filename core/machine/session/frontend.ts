import type { Console } from '../../consoles/console';
import type { Timeline } from '../history/timeline';
import { type Input, NO_INPUT } from '../input';
import type { Status } from './protocol';

/** The screen, speaker and controls of a session. */
export interface Frontend {
  loaded(target: Console, timeline: Timeline): void;
  /** Called once for each frame, as it begins. */
  takeInput(): Input;
  /** `load` is the frame's share of the console's CPU, or where that has no limit, of the time that a frame has. */
  framePresented(load: number): void;
  statusChanged(status: Status): void;
  /** The machine was moved or changed without playing. With `rgba`, that is to be shown in place of its screen. */
  pictureChanged(rgba?: Uint8Array): void;
}

export const HEADLESS: Frontend = {
  loaded: () => {},
  takeInput: () => NO_INPUT,
  framePresented: () => {},
  statusChanged: () => {},
  pictureChanged: () => {},
};
