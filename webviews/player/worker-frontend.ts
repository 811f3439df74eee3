import type { Console } from '../../core/consoles/console';
import type { Timeline } from '../../core/machine/history/timeline';
import { type Input, NO_INPUT } from '../../core/machine/input';
import type { Machine } from '../../core/machine/machine';
import type { Frontend } from '../../core/machine/session/frontend';
import type { Status } from '../../core/machine/session/protocol';
import { InputCollector } from '../../core/machine/input-collector';
import type { FromWorker, ToSpeaker } from './protocol';
import { StillPicture } from './still-picture';
import { Chronicle } from './timeline/chronicle';

/** The meters show the mean over this long, so that they can be read. */
const METER_MS = 500;
/** How often the timeline is drawn while the cart runs. */
const OVERVIEW_MS = 100;

interface Cart {
  readonly target: Console;
  readonly machine: Machine;
  readonly chronicle: Chronicle;
  readonly still: StillPicture;
}

/** The machine's side of the player: sends pictures to the page and sound to the audio thread. */
export class WorkerFrontend implements Frontend {
  readonly input = new InputCollector();
  speaker: MessagePort | undefined;
  state: Status['state'] = 'loading';
  cart: Cart | undefined;

  private period = { start: 0, frames: 0, cpu: 0 };
  private overviewDue = 0;

  constructor(private readonly post: (message: FromWorker, transfer?: Transferable[]) => void) {}

  loaded(target: Console, timeline: Timeline): void {
    const { name, screen, buttons } = target;
    const { machine, isDetailed } = timeline;
    this.cart = { target, machine, chronicle: new Chronicle(timeline), still: new StillPicture(timeline, screen) };
    this.post({ kind: 'device', device: { name, screen, buttons, isDebugged: isDetailed } });
  }

  takeInput(): Input {
    return this.cart ? this.input.take(this.cart.target.buttons) : NO_INPUT;
  }

  framePresented(load: number): void {
    const { cart } = this;
    if (!cart) return;
    const { machine } = cart;
    const samples = machine.samples.slice();
    this.sound({ kind: 'samples', format: machine.soundFormat, samples }, [samples.buffer]);
    this.show(cart, 'presented');
    this.measure(machine);
    cart.still.moved();
    cart.chronicle.framePresented(load);
    if (performance.now() >= this.overviewDue) this.sendOverview(cart);
  }

  statusChanged(status: Status): void {
    const { state } = status;
    if (state === 'loading') this.cart = undefined;
    const { cart } = this;
    if (this.state === 'travelling') cart?.still.moved();
    this.state = state;
    if (state === 'running') this.period = { start: performance.now(), frames: 0, cpu: 0 };
    else this.sound({ kind: 'rest' });
    // What was tapped at another moment would count as taking over, and cost the future.
    if (state === 'travelling') this.input.forgetTaps();
    else if (cart && state === 'running') this.sendOverview(cart);
    else if (cart) this.showStill(cart, state === 'ended' ? 'presented' : cart.still.choose());
    this.post({ kind: 'status', status });
  }

  pictureChanged(rgba?: Uint8Array): void {
    const { cart } = this;
    if (!cart) return;
    if (rgba) return this.show(cart, rgba);
    if (this.state === 'travelling') cart.still.moved();
    this.showStill(cart, cart.still.choose());
  }

  private sound(message: ToSpeaker, transfer: Transferable[] = []): void {
    this.speaker?.postMessage(message, transfer);
  }

  private show({ target, machine }: Cart, picture: 'presented' | 'current' | Uint8Array): void {
    const image = new ImageData(target.screen.width, target.screen.height);
    if (typeof picture === 'string') machine.render(image.data, picture);
    else image.data.set(picture);
    this.post({ kind: 'picture', image, border: machine.border }, [image.data.buffer]);
  }

  private showStill(cart: Cart, which: 'presented' | 'current'): void {
    const { frame, cpu } = cart.machine;
    this.show(cart, which);
    this.post({ kind: 'meters', meters: { frame, cpu } });
    this.sendOverview(cart);
  }

  private sendOverview({ chronicle }: Cart): void {
    this.overviewDue = performance.now() + OVERVIEW_MS;
    this.post({ kind: 'overview', overview: chronicle.overview() });
  }

  private measure({ frame, cpu }: Machine): void {
    const { period } = this;
    const now = performance.now();
    // A period is timed from a frame to a frame.
    if (period.frames++ === 0) period.start = now;
    period.cpu += cpu ?? 0;
    if (now - period.start < METER_MS) return;
    const fps = ((period.frames - 1) * 1000) / (now - period.start);
    this.post({ kind: 'meters', meters: { frame, fps, cpu: cpu === undefined ? cpu : period.cpu / period.frames } });
    this.period = { start: now, frames: 1, cpu: cpu ?? 0 };
  }
}
