import { createRef } from 'preact';
import type { Place } from '../../core/cart/problem';
import { Channel, messageOf } from '../../core/machine/session/channel';
import type { ControlEvent } from '../../core/machine/input-collector';
import type { FrameRange, Status } from '../../core/machine/session/protocol';
import { connectToExtension } from '../ui/extension-port';
import { paintBorder } from './display';
import { Inspector, type Pixel } from './pixel/inspector';
import type { Command, Device, FromPage, FromWorker, Meters, ToPage, ToWorker, WorkerSide } from './protocol';
import { Speaker } from './speaker';
import type { Overview } from './timeline/chronicle';
import { Scrubber } from './timeline/scrubber';

/** A cart that runs on for this long is being played rather than stepped through, and needs the keys. */
const FOCUS_MS = 250;

interface PlayerState {
  readonly status: Status;
  /** The cart is running, and not just on its way to the next statement or frame. */
  readonly isPlaying: boolean;
  readonly meters: Meters;
  readonly device?: Device;
  readonly overview?: Overview;
  /** Why the frame could not be drawn again. It goes with the next picture. */
  readonly redrawFault?: string;
  readonly muted: boolean;
  /** Why there is no sound, if it could not be set up. */
  readonly soundFault?: string;
}

/** The page apart from its looks: joins the extension, the machine's worker and the speaker. */
export class Player {
  state: PlayerState = { status: { state: 'loading' }, isPlaying: false, meters: { frame: 0 }, muted: false };
  readonly scrubber = new Scrubber(
    (seek) => this.machine.call('seek', seek),
    () => this.changed(),
  );
  readonly inspector = new Inspector(
    (pixel) => this.machine.call('inspect', pixel),
    () => this.changed(),
  );
  /** The element that takes the cart's keys. */
  readonly stage = createRef<HTMLDivElement>();
  canvas: HTMLCanvasElement | null = null;
  /** One pixel wide and a pixel for each row, stretched behind the picture. */
  borderCanvas: HTMLCanvasElement | null = null;

  private readonly extension = connectToExtension<FromPage>((message: ToPage) => this.fromExtension(message));
  private readonly machine = new Channel<object, WorkerSide>(
    (message) => this.toWorker({ kind: 'direct', message }),
    {},
  );
  private worker: Worker | undefined;
  /** What came for the worker before it was there. */
  private readonly early: ToWorker[] = [];
  private speaker: Speaker | undefined;
  private focusTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly changed: () => void) {}

  /** Whether the machine stands at a moment that can be looked into. */
  get isStill(): boolean {
    return ['stopped', 'crashed', 'ended'].includes(this.state.status.state) || this.scrubber.isHeld;
  }

  /** Whether the cart is running on input from before, which any press would put an end to. */
  get isReplaying(): boolean {
    const { isPlaying, overview } = this.state;
    return isPlaying && overview !== undefined && overview.frame < overview.last;
  }

  async start(urls: { worker: string; worklet: string }): Promise<void> {
    const broken = (reason: string): void => this.extension.send({ kind: 'broken', reason });
    // The cart can be on its way while the worker is.
    this.extension.send({ kind: 'ready' });
    try {
      this.worker = await startWorker(urls.worker);
    } catch (error) {
      return broken(messageOf(error));
    }
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.fromWorker(data);
    this.worker.onerror = ({ message }) => {
      this.worker?.terminate();
      broken(message?.replace(/^Uncaught (Error: )?/, '') || 'its worker did not start');
    };
    for (const message of this.early.splice(0)) this.worker.postMessage(message);
    // Not awaited: a game is still of use on a computer whose sound never comes up.
    this.openSpeaker(urls.worklet).catch((error) => this.update({ soundFault: messageOf(error) }));
  }

  readonly control = (event: ControlEvent): void => this.toWorker({ kind: 'control', event });

  command(command: Command): void {
    this.toWorker({ kind: 'command', command });
  }

  focusPicture(): void {
    this.stage.current?.focus();
  }

  inspect(pixel: Pixel): void {
    this.scrubber.settle();
    this.inspector.mark(pixel);
    this.focusPicture();
  }

  redraw(): void {
    this.machine.call('redraw').catch((error) => this.update({ redrawFault: messageOf(error) }));
  }

  /** Without a range, of the last second. */
  profile(range: FrameRange | undefined): void {
    this.extension.send({ kind: 'profile', range });
  }

  capture(range?: FrameRange): void {
    this.extension.send({ kind: 'capture', range });
  }

  saveRecording(): void {
    this.extension.send({ kind: 'saveRecording' });
  }

  toggleMute(): void {
    this.mute(!this.state.muted);
    this.extension.send({ kind: 'mute', muted: this.state.muted });
  }

  reveal(place: Place): void {
    this.extension.send({ kind: 'reveal', place });
  }

  showMemory(): void {
    this.extension.send({ kind: 'showMemory' });
  }

  private async openSpeaker(workletUrl: string): Promise<void> {
    this.speaker = new Speaker();
    this.speaker.mute(this.state.muted);
    const port = await this.speaker.open(workletUrl);
    this.toWorker({ kind: 'speaker', port }, [port]);
  }

  private fromExtension(message: ToPage): void {
    if (message.kind === 'relay') this.toWorker(message);
    else if (message.kind === 'mute') this.mute(message.muted);
  }

  private fromWorker(message: FromWorker): void {
    switch (message.kind) {
      case 'relay':
        return this.extension.send(message);
      case 'direct':
        return this.machine.receive(message.message);
      case 'picture':
        if (this.state.redrawFault) this.update({ redrawFault: undefined });
        if (message.border) paintBorder(this.borderCanvas, message.border);
        return this.canvas?.getContext('2d')?.putImageData(message.image, 0, 0);
      case 'device':
        return this.update({ device: message.device });
      case 'overview':
        return this.update({ overview: message.overview });
      case 'meters':
        return this.update({ meters: message.meters });
      case 'status':
        return this.statusChanged(message.status);
    }
  }

  private statusChanged(status: Status): void {
    clearTimeout(this.focusTimer);
    if (status.state === 'running') this.focusTimer = setTimeout(() => this.beginPlaying(), FOCUS_MS);
    this.update({ status, isPlaying: false, ...(status.state === 'loading' && { meters: { frame: 0 } }) });
    if (status.state !== 'travelling') this.scrubber.overtaken();
    if (status.state === 'loading') this.inspector.mark(undefined);
    else if (this.isStill) this.inspector.refresh();
  }

  private beginPlaying(): void {
    this.update({ isPlaying: true });
    this.inspector.mark(undefined);
    if (document.hasFocus()) this.focusPicture();
    else this.extension.send({ kind: 'focus' });
  }

  private mute(muted: boolean): void {
    this.speaker?.mute(muted);
    this.update({ muted });
  }

  private toWorker(message: ToWorker, transfer: Transferable[] = []): void {
    if (this.worker) this.worker.postMessage(message, transfer);
    else this.early.push(message);
  }

  private update(change: Partial<PlayerState>): void {
    this.state = { ...this.state, ...change };
    this.changed();
  }
}

/** A webview may not start a worker from the extension's origin, only from a blob. */
async function startWorker(url: string): Promise<Worker> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`its script could not be read (${response.status})`);
  return new Worker(URL.createObjectURL(await response.blob()), { name: 'Cartwright machine' });
}
