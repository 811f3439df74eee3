import type { Console } from '../../core/consoles/console';
import type { Timeline } from '../../core/machine/history/timeline';
import { type Input, NO_INPUT } from '../../core/machine/input';
import type { Machine } from '../../core/machine/machine';
import type { Frontend } from '../../core/machine/session/frontend';
import type { Status } from '../../core/machine/session/protocol';
import { InputCollector } from './input-collector';
import type { FromWorker, ToSpeaker } from './protocol';

/** The meters show the mean over this long, so that they can be read. */
const METER_MS = 500;

/** The machine's side of the player: sends pictures to the page and sound to the audio thread. */
export class WorkerFrontend implements Frontend {
  readonly input = new InputCollector();
  speaker: MessagePort | undefined;

  private cart: { readonly target: Console; readonly machine: Machine } | undefined;
  private period = { start: 0, frames: 0, cpu: 0 };

  constructor(private readonly post: (message: FromWorker, transfer?: Transferable[]) => void) {}

  loaded(target: Console, { machine }: Timeline): void {
    const { name, screen, buttons } = target;
    this.cart = { target, machine };
    this.post({ kind: 'device', device: { name, screen, buttons } });
  }

  takeInput(): Input {
    return this.cart ? this.input.take(this.cart.target.buttons) : NO_INPUT;
  }

  framePresented(): void {
    if (!this.cart) return;
    const { machine } = this.cart;
    const samples = machine.samples.slice();
    this.sound({ kind: 'samples', format: machine.soundFormat, samples }, [samples.buffer]);
    this.show('presented');
    this.measure(machine);
  }

  statusChanged(status: Status): void {
    if (status.state === 'loading') this.cart = undefined;
    if (status.state === 'running') this.period = { start: performance.now(), frames: 0, cpu: 0 };
    else {
      this.sound({ kind: 'rest' });
      this.show(isMidFrame(status) ? 'current' : 'presented');
      this.post({ kind: 'meters', meters: { frame: this.cart?.machine.frame ?? 0, cpu: this.cart?.machine.cpu } });
    }
    this.post({ kind: 'status', status });
  }

  pictureChanged(): void {
    this.show('current');
  }

  private sound(message: ToSpeaker, transfer: Transferable[] = []): void {
    this.speaker?.postMessage(message, transfer);
  }

  private show(which: 'presented' | 'current'): void {
    if (!this.cart) return;
    const { width, height } = this.cart.target.screen;
    const image = new ImageData(width, height);
    this.cart.machine.render(image.data, which);
    this.post({ kind: 'picture', image, border: this.cart.machine.border }, [image.data.buffer]);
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

/** Someone who steps through code wants to see each thing as it is drawn. */
function isMidFrame(status: Status): boolean {
  return status.state === 'crashed' || (status.state === 'stopped' && ['breakpoint', 'step'].includes(status.reason));
}
