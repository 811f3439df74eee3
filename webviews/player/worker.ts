// The machine's thread. However long a cart takes, the page stays responsive.
import { Channel } from '../../core/machine/session/channel';
import { clockOf } from '../../core/machine/session/clock';
import { MachineSession } from '../../core/machine/session/session';
import type { FromWorker, ToWorker, WorkerSide } from './protocol';
import { WorkerFrontend } from './worker-frontend';
import { WorkerService } from './worker-service';

const post = (message: FromWorker, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });
const frontend = new WorkerFrontend(post);
const session = new MachineSession((message) => post({ kind: 'relay', message }), clockOf(globalThis), frontend);
const page = new Channel<WorkerSide, object>(
  (message) => post({ kind: 'direct', message }),
  new WorkerService(session, frontend),
);

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  switch (data.kind) {
    case 'relay':
      return session.receive(data.message);
    case 'direct':
      return page.receive(data.message);
    case 'control':
      return frontend.input.add(data.event);
    case 'command':
      return session[data.command]();
    case 'speaker':
      frontend.speaker = data.port;
  }
};
