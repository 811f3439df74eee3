import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import {
  type DebugAdapter as VsCodeAdapter,
  type DebugProtocolMessage,
  type DebugSession,
  EventEmitter,
  type ExtensionContext,
  type Uri,
} from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { DebugAdapter } from '../../core/debug/adapter';
import type { MachineListener } from '../../core/debug/environment';
import { clockOf } from '../../core/machine/session/clock';
import type { AdapterSide, Failure, Status } from '../../core/machine/session/protocol';
import { showError } from '../notices';
import { editorWorkspace } from './editor-workspace';
import { HotReload } from './hot-reload';
import { cartOf, clientPaths, revealPlace } from './locations';
import { PlayerPanel } from './player-panel';

/** The debug adapter inside the extension host, with its machine in a player panel. */
export class InlineAdapter implements VsCodeAdapter {
  private readonly messages = new EventEmitter<DebugProtocolMessage>();
  readonly onDidSendMessage = this.messages.event;
  private readonly adapter: DebugAdapter;
  private readonly hotReload: HotReload;

  constructor(context: ExtensionContext, session: DebugSession) {
    const cart = cartOf(session.configuration);
    this.hotReload = new HotReload(session, editorWorkspace(cart, context.globalStorageUri));
    this.adapter = new DebugAdapter((message) => this.messages.fire(message), {
      clock: clockOf(globalThis),
      paths: clientPaths(cart),
      workspace: this.hotReload.changes.cartWorkspace,
      hasPlayer: true,
      openMachine: (path, listener) => new PlayerPanel(context, cart.with({ path }), this.overhearing(listener)),
      showFailure: (failure) => showFailure(cart, failure),
    });
  }

  handleMessage(message: DebugProtocolMessage): void {
    if ((message as Dap.ProtocolMessage).type === 'request') void this.adapter.handle(message as Dap.Request);
  }

  dispose(): void {
    this.hotReload.dispose();
    void this.adapter.dispose().finally(() => this.messages.dispose());
  }

  /** DAP tells nothing of a pause or a restart made in the player, which hot reload must know of. */
  private overhearing(listener: MachineListener): MachineListener {
    return {
      ...listener,
      receive: (message) => {
        if (message.kind === 'call' && message.method === ('statusChanged' satisfies keyof AdapterSide)) {
          this.hotReload.statusChanged(message.params as Status);
        }
        listener.receive(message);
      },
    };
  }
}

/** In place of VS Code's dialog, which would offer to open a launch.json. */
function showFailure(cart: Uri, { place, reason, message }: Failure): void {
  void showError(place ? `${nameOf(place.file)}:${place.line}: ${reason}` : message);
  if (place) void revealPlace(cart, place);
}
