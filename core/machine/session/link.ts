import type { Message } from './channel';
import type { Clock } from './clock';
import { type Frontend, HEADLESS } from './frontend';
import { MachineSession } from './session';

/** The way to a `MachineSession`. Messages keep their order, and arrive in a later task than they were sent in. */
export interface MachineLink {
  send(message: Message): void;
  /** Ends the machine, and whatever showed it. */
  dispose(): void;
}

/** Starts a machine in this very thread. */
export function linkLocally(
  receive: (message: Message) => void,
  clock: Clock,
  frontend: Frontend = HEADLESS,
): MachineLink {
  const session = new MachineSession((message) => clock.after(0, () => receive(message)), clock, frontend);
  return {
    send: (message) => clock.after(0, () => session.receive(message)),
    dispose: () => session.close(),
  };
}
