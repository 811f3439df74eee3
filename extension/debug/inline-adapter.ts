import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import {
  type DebugAdapter as VsCodeAdapter,
  type DebugProtocolMessage,
  EventEmitter,
  type ExtensionContext,
  type Uri,
  window,
} from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { DebugAdapter } from '../../core/debug/adapter';
import { clockOf } from '../../core/machine/session/clock';
import type { Failure } from '../../core/machine/session/protocol';
import { editorWorkspace } from './editor-workspace';
import { clientPaths, revealPlace } from './locations';
import { PlayerPanel } from './player-panel';

/** The debug adapter inside the extension host, with its machine in a player panel. */
export class InlineAdapter implements VsCodeAdapter {
  private readonly messages = new EventEmitter<DebugProtocolMessage>();
  readonly onDidSendMessage = this.messages.event;
  private readonly adapter: DebugAdapter;

  constructor(context: ExtensionContext, cart: Uri) {
    this.adapter = new DebugAdapter((message) => this.messages.fire(message), {
      clock: clockOf(globalThis),
      paths: clientPaths(cart),
      workspace: editorWorkspace(cart, context.globalStorageUri),
      hasPlayer: true,
      openMachine: (path, listener) => new PlayerPanel(context, cart.with({ path }), listener),
      showFailure: (failure) => showFailure(cart, failure),
    });
  }

  handleMessage(message: DebugProtocolMessage): void {
    if ((message as Dap.ProtocolMessage).type === 'request') void this.adapter.handle(message as Dap.Request);
  }

  dispose(): void {
    void this.adapter.dispose().finally(() => this.messages.dispose());
  }
}

/** In place of VS Code's dialog, which would offer to open a launch.json. */
function showFailure(cart: Uri, { place, reason, message }: Failure): void {
  const text = place ? `${nameOf(place.file)}:${place.line}: ${reason}` : message;
  // A notification makes a link, even to a command, of `[text](target)`, and the reason may quote the cart.
  void window.showErrorMessage(text.replaceAll('](', ']\u200b('));
  if (place) void revealPlace(cart, place);
}
