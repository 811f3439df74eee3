import { commands, type ExtensionContext, type Uri, type WebviewPanel } from 'vscode';
import { GAME_POLICY } from '../../../core/pixelbox/run/policy';
import type { FromPlayer } from '../../../core/pixelbox/run/protocol';
import type { FromPage, ToPage } from '../../../webviews/pixelbox/protocol';
import { lockGroupOf, MUTED, openPlayerPanel } from '../../debug/panel-frame';
import { loadPage } from '../../webview-page';
import { projectName } from '../projects';
import { revealInProject } from './workshop';

export const DEBUG_IN_BROWSER = 'cartwright.debugInBrowser';

interface PanelListener {
  receive(message: FromPlayer): void;
  closed(): void;
}

/** The panel in which a Pixelbox game runs. It lasts as long as the debug session. */
export class ProjectPanel {
  private readonly panel: WebviewPanel;
  private isDisposed = false;

  constructor(
    private readonly context: ExtensionContext,
    private readonly root: Uri,
    private readonly listener: PanelListener,
  ) {
    this.panel = openPlayerPanel(context.extensionUri, projectName(root));
    this.panel.onDidDispose(() => {
      this.isDisposed = true;
      listener.closed();
    });
    const { webview } = this.panel;
    webview.onDidReceiveMessage((message: FromPage) => this.receive(message));
    // The game's frame inherits this policy, and narrows it to its own.
    loadPage(webview, context.extensionUri, 'pixelbox-player', {
      ...GAME_POLICY,
      'script-src': [webview.cspSource, ...GAME_POLICY['script-src']],
      'style-src': [webview.cspSource, ...GAME_POLICY['style-src']],
      'connect-src': [webview.cspSource, ...GAME_POLICY['connect-src']],
    });
  }

  post(message: ToPage): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  dispose(): void {
    this.panel.dispose();
  }

  private receive(message: FromPage): void {
    switch (message.kind) {
      case 'mute':
        return void this.context.globalState.update(MUTED, message.muted);
      case 'reveal':
        return void revealInProject(message.place);
      case 'debugInBrowser':
        return void commands.executeCommand(DEBUG_IN_BROWSER, this.root);
      case 'ready':
        this.post({ kind: 'mute', muted: this.context.globalState.get(MUTED, false) });
        lockGroupOf(this.panel);
    }
    this.listener.receive(message);
  }
}
