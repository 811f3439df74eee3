import { commands, type ExtensionContext, type Uri, type WebviewPanel, window } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import type { MachineListener } from '../../core/debug/environment';
import type { Message } from '../../core/machine/session/channel';
import type { MachineLink } from '../../core/machine/session/link';
import type { AdapterSide } from '../../core/machine/session/protocol';
import type { FromPage, ToPage } from '../../webviews/player/protocol';
import { loadPage } from '../webview-page';
import { revealPlace } from './locations';
import { CAPTURE, PROFILE, SAVE_RECORDING, SHOW_MEMORY } from './names';
import { lockGroupOf, MUTED, openPlayerPanel } from './panel-frame';

/** The panel in which a cart's machine runs. It lasts as long as the debug session. */
export class PlayerPanel implements MachineLink {
  private readonly panel: WebviewPanel;
  /** What was sent before the page could listen. */
  private held: Message[] | undefined = [];
  private disposed = false;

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
    const { webview } = this.panel;
    webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    loadPage(webview, context.extensionUri, 'player', {
      // Carts are compiled to JavaScript, in a worker that inherits this policy.
      'script-src': [webview.cspSource, "'unsafe-eval'"],
      'connect-src': [webview.cspSource],
      'worker-src': ['blob:'],
    });
  }

  send(message: Message): void {
    if (this.held) this.held.push(message);
    else this.post({ kind: 'relay', message });
  }

  dispose(): void {
    this.panel.dispose();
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
        void window.showErrorMessage(`The player stopped: ${message.reason}`);
        return this.listener.closed(`The player stopped: ${message.reason}`);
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
    const { held } = this;
    this.held = undefined;
    this.post({ kind: 'mute', muted: this.context.globalState.get(MUTED, false) });
    if (held) {
      held.forEach((message) => this.send(message));
      lockGroupOf(this.panel);
    } else {
      // VS Code loads a page anew when its panel moves to another window, and the machine is gone with the old one.
      this.listener.receive({ kind: 'call', method: 'restartWanted' satisfies keyof AdapterSide, params: undefined });
    }
  }
}
