import { bytesToString } from '../../core/cart/text';
import type { Archive } from '../../core/export/page/archive';
import type { ControlEvent, GamepadState } from '../../core/machine/input-collector';
import { messageOf } from '../../core/machine/session/channel';
import { type Canvases, paintBorder } from '../player/display';
import { Speaker } from '../player/speaker';
import type { FromMachine, ToMachine } from './protocol';
import { readStorage, writeStorage } from './storage';

interface GameState {
  readonly phase: 'waiting' | 'playing' | 'ended' | 'crashed';
  readonly error?: string;
  /** Something that does not work in this browser, although the game runs. */
  readonly notice?: string;
  readonly muted: boolean;
}

/** The page apart from its looks: joins the machine's worker, the speaker and the browser's storage. */
export class Game implements Canvases {
  state: GameState = { phase: 'waiting', muted: false };
  canvas: HTMLCanvasElement | null = null;
  borderCanvas: HTMLCanvasElement | null = null;

  private worker: Worker | undefined;
  private workerUrl: string | undefined;
  private speaker: Speaker | undefined;
  private pads: readonly GamepadState[] = [];
  private touched: readonly number[] = [];
  /** What the browser refused to store, which still lasts over a restart. */
  private readonly unstored = new Map<string, string>();

  constructor(
    readonly archive: Archive,
    private readonly changed: () => void,
  ) {}

  /** Also starts again. Called on a gesture, since a browser allows sound only then. */
  start(): void {
    const { manifest, files, worker } = this.archive;
    this.worker?.terminate();
    this.update({ phase: 'playing', error: undefined });
    try {
      this.workerUrl ??= URL.createObjectURL(new Blob([worker as BlobPart], { type: 'text/javascript' }));
      this.worker = new Worker(this.workerUrl);
    } catch (error) {
      return this.crash(`The game could not be started: ${messageOf(error)}`);
    }
    this.worker.onmessage = ({ data }: MessageEvent<FromMachine>) => this.fromMachine(data);
    this.worker.onerror = ({ message }) => this.crash(message || 'This browser does not let the game start.');
    const stored = new Map([...readStorage(), ...this.unstored]);
    this.toMachine({ kind: 'start', manifest, files, stored, seed: setting('seed'), lastFrame: setting('frames') });
    this.sendPads();
    this.openSpeaker(this.worker).catch((error) => this.update({ notice: `There is no sound: ${messageOf(error)}` }));
  }

  control(event: ControlEvent): void {
    if (event.kind !== 'gamepads') return this.toMachine({ kind: 'control', event });
    const wasPressed = this.pads.some(({ pressed }) => pressed.length > 0);
    this.pads = event.pads;
    if (this.state.phase !== 'waiting') this.sendPads();
    // Once it is let go, so that the cart does not get the press.
    else if (wasPressed && event.pads.every(({ pressed }) => pressed.length === 0)) this.start();
  }

  /** The buttons on the screen are part of the first player's gamepad. */
  touch(pressed: readonly number[]): void {
    this.touched = pressed;
    this.sendPads();
  }

  pause(isPaused: boolean): void {
    this.toMachine({ kind: 'pause', isPaused });
  }

  toggleMute(): void {
    this.update({ muted: !this.state.muted });
    this.speaker?.mute(this.state.muted);
  }

  private sendPads(): void {
    const first = { pressed: [...(this.pads.at(0)?.pressed ?? []), ...this.touched] };
    this.toMachine({ kind: 'control', event: { kind: 'gamepads', pads: [first, ...this.pads.slice(1)] } });
  }

  private async openSpeaker(worker: Worker): Promise<void> {
    this.speaker?.close();
    const speaker = (this.speaker = new Speaker());
    speaker.mute(this.state.muted);
    try {
      // A page that is opened as a file may not load a worklet from a blob.
      const port = await speaker.open(`data:text/javascript;base64,${btoa(bytesToString(this.archive.audio))}`);
      worker.postMessage({ kind: 'speaker', port } satisfies ToMachine, [port]);
    } catch (error) {
      // A restart may have closed it on the way.
      if (speaker === this.speaker) throw error;
    }
  }

  private fromMachine(message: FromMachine): void {
    switch (message.kind) {
      case 'picture':
        if (message.border) paintBorder(this.borderCanvas, message.border);
        return this.canvas?.getContext('2d')?.putImageData(message.image, 0, 0);
      case 'store':
        return message.entries.forEach(([key, value]) => this.store(key, value));
      case 'finished':
        return message.error === undefined ? this.update({ phase: 'ended' }) : this.crash(message.error);
    }
  }

  private store(key: string, value: string): void {
    if (writeStorage(key, value)) return void this.unstored.delete(key);
    if (this.unstored.size === 0) this.update({ notice: 'This browser will not keep your progress.' });
    this.unstored.set(key, value);
  }

  private crash(error: string): void {
    this.update({ phase: 'crashed', error });
  }

  private toMachine(message: ToMachine): void {
    this.worker?.postMessage(message);
  }

  private update(change: Partial<GameState>): void {
    this.state = { ...this.state, ...change };
    this.changed();
  }
}

/** A whole number from the page's address, as in `game.html#seed=7&frames=300`. */
function setting(name: string): number | undefined {
  const text = new URLSearchParams(location.hash.slice(1)).get(name) ?? '';
  return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined;
}
