// Half an hour of play under the debugger, with the waits between frames left out. docs/speed.md has the method.
import { encodeText } from '../core/cart/text';
import type { Machine } from '../core/machine/machine';
import { Channel } from '../core/machine/session/channel';
import { type Frontend, HEADLESS } from '../core/machine/session/frontend';
import { linkLocally } from '../core/machine/session/link';
import type { AdapterSide, MachineSide } from '../core/machine/session/protocol';
import { SampleQueue } from '../webviews/player/sample-queue';
import { report } from './support/figures';
import { livelyGame } from './support/game-cart';
import { HurriedClock } from './support/hurried-clock';
import { MEGABYTE, megabytesInUse } from './support/memory';
import { inputAt } from './support/playing';

const MINUTE = 60_000;
/** Small enough to be reached, so that what happens past it is seen. */
const CAP_MEGABYTES = 32;
const OUTPUT_RATE = 48_000;
const BLOCK = 128;

/** Stands in for the sound card. It is given a steady level in place of each frame's sound, so any dip is a gap. */
class Listener {
  gaps = 0;
  private readonly queue = new SampleQueue(OUTPUT_RATE);
  private readonly block = new Float32Array(BLOCK);
  private heardUntil: number | undefined;
  private isSounding = false;

  hear({ samples, soundFormat }: Machine, now: number): void {
    const { queue, block } = this;
    for (this.heardUntil ??= now; this.heardUntil < now; this.heardUntil += (1000 * BLOCK) / OUTPUT_RATE) {
      queue.pull(block, block);
      const isSounding = block.every((sample) => sample > 0.99);
      if (this.isSounding && !isSounding) this.gaps++;
      this.isSounding = isSounding;
    }
    queue.push(new Float32Array(samples.length).fill(1), soundFormat);
  }
}

async function main(): Promise<void> {
  const [clock, listener, cart] = [new HurriedClock(), new Listener(), encodeText(livelyGame())];
  let machine: Machine;
  let frames = 0;
  const frontend: Frontend = {
    ...HEADLESS,
    loaded: (_, timeline) => (machine = timeline.machine),
    takeInput: () => inputAt(frames++),
    framePresented: () => clock.aside((now) => listener.hear(machine, now)),
  };
  const link = linkLocally((message) => session.receive(message), clock, frontend);
  const session: Channel<AdapterSide, MachineSide> = new Channel((message) => link.send(message), {
    statusChanged(status) {
      if ('failure' in status) console.error(status.failure.message);
    },
    changed() {},
    output() {},
    restartWanted() {},
    readFile: async () => cart,
    listFolder: async () => [],
    writeFile: async () => {},
    readSave: async () => undefined,
    writeSave: async () => {},
  } satisfies AdapterSide);
  const afterMinutes = async (minutes: number): Promise<number> => {
    await clock.runUntil(minutes * MINUTE);
    return clock.aside(megabytesInUse);
  };

  void session
    .call('load', { path: 'game.p8', seed: 0, debug: true, historyBytes: CAP_MEGABYTES * MEGABYTE })
    .then(() => session.notify('start', { stopOnEntry: false }));
  const [first, middle, last] = [await afterMinutes(0.1), await afterMinutes(15), await afterMinutes(30)];
  report([
    { name: 'frames a second', value: frames / (30 * 60), unit: 'fps', atLeast: 29.9 },
    { name: 'growth in memory after 15 minutes', value: middle - first, unit: 'MB', atMost: CAP_MEGABYTES },
    { name: 'after 30 minutes', value: last - first, unit: 'MB', atMost: CAP_MEGABYTES },
    { name: 'gaps in the sound', value: listener.gaps, unit: '', atMost: 0 },
  ]);
}

void main();
