// The extension talks to the page, the page to its worker, and the worker straight to the audio thread.
import type { Place } from '../../core/cart/problem';
import type { Console } from '../../core/consoles/console';
import type { ControlEvent } from '../../core/machine/input-collector';
import type { SoundFormat } from '../../core/machine/machine';
import type { Message } from '../../core/machine/session/channel';
import type { FrameRange, Seek, Status } from '../../core/machine/session/protocol';
import type { Pixel, PixelReport } from './pixel/inspector';
import type { Overview } from './timeline/chronicle';

/** Between the debug adapter and the machine. The page only passes it on. */
interface Relayed {
  readonly kind: 'relay';
  readonly message: Message;
}

/** Between the page and its worker: calls of `WorkerSide`, and their answers. */
interface Direct {
  readonly kind: 'direct';
  readonly message: Message;
}

export interface WorkerSide {
  /** Answers when the journey is over: whether the machine is being held for a preview. */
  seek(seek: Seek): Promise<boolean>;
  redraw(): Promise<void>;
  /** Gives nothing if the machine has moved on. */
  inspect(pixel: Pixel): Promise<PixelReport | undefined>;
}

export type ToPage = Relayed | { readonly kind: 'mute'; readonly muted: boolean };

export type FromPage =
  | Relayed
  | { readonly kind: 'ready' }
  | { readonly kind: 'broken'; readonly reason: string }
  | { readonly kind: 'mute'; readonly muted: boolean }
  | { readonly kind: 'focus' }
  | { readonly kind: 'reveal'; readonly place: Place }
  | { readonly kind: 'showMemory' }
  | { readonly kind: 'profile'; readonly range?: FrameRange }
  | { readonly kind: 'capture'; readonly range?: FrameRange }
  | { readonly kind: 'saveRecording' };

export type Command = 'pause' | 'resume' | 'stepFrame' | 'restart';

export type ToWorker =
  | Relayed
  | Direct
  | { readonly kind: 'control'; readonly event: ControlEvent }
  | { readonly kind: 'command'; readonly command: Command }
  | { readonly kind: 'speaker'; readonly port: MessagePort };

export interface Device extends Pick<Console, 'name' | 'screen' | 'buttons'> {
  /** The cart was started with the debugger, which profiles and pixel history need. */
  readonly isDebugged: boolean;
}

export interface Meters {
  readonly frame: number;
  /** As measured; missing unless the cart has been running for a moment. */
  readonly fps?: number;
  /** 1 is all of the console's CPU. */
  readonly cpu?: number;
}

export type FromWorker =
  | Relayed
  | Direct
  | { readonly kind: 'overview'; readonly overview: Overview }
  | { readonly kind: 'device'; readonly device: Device }
  | { readonly kind: 'status'; readonly status: Status }
  | { readonly kind: 'picture'; readonly image: ImageData; readonly border?: Uint32Array }
  | { readonly kind: 'meters'; readonly meters: Meters };

export type ToSpeaker =
  | { readonly kind: 'samples'; readonly format: SoundFormat; readonly samples: Float32Array }
  /** The machine has stopped, so the silence that follows is no fault. */
  | { readonly kind: 'rest' };

export const SPEAKER_PROCESSOR = 'speaker';
