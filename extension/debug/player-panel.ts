import { commands, type ExtensionContext, type Uri, type WebviewPanel } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import type { MachineListener } from '../../core/debug/environment';
import type { Message } from '../../core/machine/session/channel';
import type { MachineLink } from '../../core/machine/session/link';
import { Restarts } from '../../core/threads/restarts';
import type { FromPage, ToPage } from '../../webviews/player/protocol';
import { loadPage } from '../webview-page';
import { showError, showWarning } from '../notices';
import { revealPlace } from './locations';
import { CAPTURE, PROFILE, SAVE_RECORDING, SHOW_MEMORY } from './names';
import { lockGroupOf, MUTED, openPlayerPanel } from './panel-frame';

/** The panel in which a cart's machine runs. It lasts as long as the debug session. */
export class PlayerPanel implements MachineLink {
  private readonly panel: WebviewPanel;
  /** What was sent before the page could listen. */
  private held: Message[] | undefined = [];
  private disposed = false;
  private readonly restarts = new Restarts();
  /** Why the page is being loaded anew, until it is ready. */
  private breakdown: string | undefined;

  constructor(
    private readonly context: ExtensionContext,
    private readonly cart: Uri,
    private readonly listener: MachineListener,
  ) {
    this.panel = openPlayerPanel(context.extensionUri, nameOf(cart.path));
    this.panel.onDidDispose(() => {
      this.disposed = true;
      listener.closed();
    });
    this.panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    this.load();
  }

  send(message: Message): void {
    if (this.held) this.held.push(message);
    else if (!this.breakdown) this.post({ kind: 'relay', message });
  }

  dispose(): void {
    this.panel.dispose();
  }

  private load(): void {
    const { webview } = this.panel;
    loadPage(webview, this.context.extensionUri, 'player', {
      // Carts are compiled to JavaScript, in a worker that inherits this policy.
      'script-src': [webview.cspSource, "'unsafe-eval'"],
      'connect-src': [webview.cspSource],
      'worker-src': ['blob:'],
    });
  }

  private post(message: ToPage): void {
    if (!this.disposed) void this.panel.webview.postMessage(message);
  }

  private receive(message: FromPage): void {
    switch (message.kind) {
      case 'relay':
        return this.listener.receive(message.message);
      case 'ready':
        return this.pageReady();
      case 'broken':
        return this.broken(message.reason);
      case 'mute':
        return void this.context.globalState.update(MUTED, message.muted);
      case 'focus':
        return this.panel.reveal();
      case 'reveal':
        return void revealPlace(this.cart, message.place);
      case 'showMemory':
        return void commands.executeCommand(SHOW_MEMORY);
      case 'profile':
        return void commands.executeCommand(PROFILE, message.range);
      case 'capture':
        return void commands.executeCommand(CAPTURE, message.range);
      case 'saveRecording':
        return void commands.executeCommand(SAVE_RECORDING);
    }
  }

  private pageReady(): void {
    const { held, breakdown } = this;
    this.held = this.breakdown = undefined;
    this.post({ kind: 'mute', muted: this.context.globalState.get(MUTED, false) });
    if (held) {
      held.forEach((message) => this.send(message));
      lockGroupOf(this.panel);
    } else {
      // VS Code too loads a page anew, when its panel moves to another window. The machine is gone with the old one.
      this.listener.replaced(breakdown);
    }
  }

  private broken(reason: string): void {
    if (this.restarts.allow(Date.now())) {
      this.breakdown = `The player crashed (${reason}), and starts the cart again.`;
      void showWarning(this.breakdown);
      this.load();
    } else {
      const breakdown = `The player keeps crashing (${reason}), and has been closed.`;
      void showError(breakdown);
      this.listener.closed(breakdown);
    }
  }
}
