import type { Seek } from '../../core/machine/session/protocol';
import type { MachineSession } from '../../core/machine/session/session';
import type { Pixel, PixelReport } from './pixel/inspector';
import type { WorkerSide } from './protocol';
import type { WorkerFrontend } from './worker-frontend';

/** Answers the page, which reaches the machine without going round by the debug adapter. */
export class WorkerService implements WorkerSide {
  constructor(
    private readonly session: MachineSession,
    private readonly frontend: WorkerFrontend,
  ) {}

  async seek(seek: Seek): Promise<boolean> {
    this.session.seek(seek);
    await this.session.arrived();
    return this.frontend.state === 'travelling';
  }

  redraw(): Promise<void> {
    return this.session.redraw();
  }

  async inspect(pixel: Pixel): Promise<PixelReport | undefined> {
    await this.session.arrived();
    const { cart, state } = this.frontend;
    if (!cart || state === 'running') return undefined;
    try {
      const { frame, calls } = await this.session.pixelHistory(pixel);
      return { frame, strokes: calls.map((call) => ({ ...call, rgb: cart.machine.internals.rgbOf(call.color) })) };
    } catch (error) {
      // A step cuts the search short, and the page asks again at the next stop.
      if (this.frontend.state !== state) return undefined;
      throw error;
    }
  }
}
