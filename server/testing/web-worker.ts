import type { Message } from '../../core/machine/session/channel';
import { RemoteRunner } from '../../core/testing/remote-runner';

const runner = new RemoteRunner(
  (message) => self.postMessage(message),
  () => performance.now(),
);
self.onmessage = ({ data }: MessageEvent<Message>) => runner.receive(data);
