import type { Place } from '../../core/cart/problem';
import type { Failure } from '../../core/machine/session/protocol';
import type { Site } from '../../core/pixelbox/build/outcome';
import type { Command, Layout, Saved } from '../../core/pixelbox/run/protocol';
import { isEditorKey } from '../player/keyboard';
import { connectToExtension, type ExtensionPort } from '../ui/extension-port';
import type { FromFrame, FromPage, Meters, ToFrame, ToPage } from './protocol';

interface PlayerState {
  readonly game?: { readonly number: number; readonly layout: Layout };
  /** What the extension is busy with. */
  readonly activity?: string;
  readonly buildFailure?: Failure;
  readonly gameFailure?: Failure;
  readonly isPaused: boolean;
  readonly muted: boolean;
  readonly hasFocus: boolean;
  readonly meters?: Meters;
}

/** Stands between the extension and the game's frame. */
export class ProjectPlayer {
  state: PlayerState = { activity: 'Loading…', isPaused: false, muted: false, hasFocus: false };
  frame: HTMLIFrameElement | null = null;
  private readonly extension: ExtensionPort<FromPage, never>;
  private port: MessagePort | undefined;
  private site: Site = new Map();
  private saved: Saved = [];

  constructor(private readonly redraw: () => void) {
    // Ahead of the extension's listener, so that a game cannot speak in the extension's name.
    window.addEventListener('message', (event) => this.intercept(event), true);
    this.extension = connectToExtension((message: ToPage) => this.fromExtension(message));
    // When VS Code gives the panel the focus, as against a click on a button.
    window.addEventListener('focus', () =>
      setTimeout(() => document.activeElement === document.body && this.focusGame()),
    );
  }

  send(message: FromPage): void {
    this.extension.send(message);
  }

  command(command: Command | 'restart'): void {
    if (command === 'restart') this.send({ kind: 'restart' });
    else this.toFrame({ kind: 'command', command });
    // Whoever steps will want to step again.
    if (command === 'restart' || command === 'resume') this.focusGame();
  }

  toggleMute(): void {
    const message = { kind: 'mute', muted: !this.state.muted } as const;
    this.fromExtension(message);
    this.send(message);
  }

  reveal(place: Place): void {
    this.send({ kind: 'reveal', place });
  }

  /** Never takes the focus from the code, which is where it is after a save. */
  private focusGame(): void {
    if (document.hasFocus()) this.frame?.focus();
  }

  private set(change: Partial<PlayerState>): void {
    this.state = { ...this.state, ...change };
    this.redraw();
  }

  private toFrame(message: ToFrame): void {
    this.port?.postMessage(message);
  }

  private intercept(event: MessageEvent): void {
    if (event.origin !== 'null') return;
    event.stopImmediatePropagation();
    const port = event.ports.at(0);
    if (event.source !== this.frame?.contentWindow || event.data !== 'hello' || !port) return;
    // A game that reloads itself says hello again.
    this.port?.close();
    this.port = port;
    port.onmessage = ({ data }: MessageEvent<FromFrame>) => port === this.port && this.fromFrame(data);
    const { isPaused, muted } = this.state;
    this.toFrame({ kind: 'start', site: this.site, saved: this.saved, isPaused, muted });
    this.focusGame();
  }

  private fromExtension(message: ToPage): void {
    switch (message.kind) {
      case 'busy':
        return this.set({ activity: message.activity, buildFailure: undefined });
      case 'idle':
        return this.set({ activity: undefined });
      case 'failure':
        // The first error is the cause of those after it.
        if (message.of === 'game') return this.set({ gameFailure: this.state.gameFailure ?? message.failure });
        return this.set({ buildFailure: message.failure });
      case 'play':
        return this.play(message);
      case 'mute':
        this.set({ muted: message.muted });
        return this.toFrame(message);
      case 'command':
      case 'evaluate':
        return this.toFrame(message);
    }
  }

  private play({ layout, files, saved, isPaused }: Extract<ToPage, { kind: 'play' }>): void {
    this.port?.close();
    this.port = undefined;
    this.send({ kind: 'replaced' });
    this.site = new Map(files.map(([path, bytes]) => [path, bytes ?? this.site.get(path) ?? new Uint8Array()]));
    this.saved = saved;
    const game = { number: (this.state.game?.number ?? 0) + 1, layout };
    this.set({ game, isPaused, gameFailure: undefined, meters: undefined, hasFocus: false });
  }

  private fromFrame(message: FromFrame): void {
    switch (message.kind) {
      case 'meters':
        return this.set({ meters: message.meters });
      case 'focus':
        return this.set({ hasFocus: message.hasFocus });
      case 'leave':
        return document.querySelector<HTMLElement>('.toolbar [title]')?.focus();
      case 'editorKey': {
        // VS Code listens to this window, which hears nothing of the keys pressed in a frame.
        const event = new KeyboardEvent(message.type === 'keyup' ? 'keyup' : 'keydown', message.press);
        return void (document.activeElement === this.frame && isEditorKey(event) && window.dispatchEvent(event));
      }
      case 'paused':
        this.set({ isPaused: message.isPaused });
        return this.send(message);
      case 'saved':
        this.saved = message.saved;
        return this.send(message);
      case 'log':
      case 'evaluated':
        return this.send(message);
    }
  }
}
