import {
  commands,
  debug,
  DebugAdapterInlineImplementation,
  type ExtensionContext,
  Uri,
  window,
  workspace,
} from 'vscode';
import { storageUri } from '../carts/uris';
import { cartToPlay, configurationFor, configurationProvider } from './configuration';
import { InlineAdapter } from './inline-adapter';
import { cartOf } from './locations';
import { MemoryView } from './memory-view';
import { DEBUG_TYPE, MEMORY_VIEW, SHOW_MEMORY } from './names';
import { Sessions } from './sessions';

export function registerDebugging(context: ExtensionContext): void {
  const sessions = new Sessions();
  context.subscriptions.push(
    sessions,
    debug.registerDebugConfigurationProvider(DEBUG_TYPE, configurationProvider),
    debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
      createDebugAdapterDescriptor: ({ configuration }) =>
        new DebugAdapterInlineImplementation(new InlineAdapter(context, cartOf(configuration))),
    }),
    window.registerWebviewViewProvider(MEMORY_VIEW, new MemoryView(context.extensionUri, sessions)),
    commands.registerCommand('cartwright.run', (clicked: unknown) => play(sessions, clicked, true)),
    commands.registerCommand('cartwright.debug', (clicked: unknown) => play(sessions, clicked, false)),
    commands.registerCommand(SHOW_MEMORY, () => commands.executeCommand(`${MEMORY_VIEW}.focus`)),
  );
}

/** Plays a cart in place of any run of it that is under way. */
async function play(sessions: Sessions, clicked: unknown, noDebug: boolean): Promise<void> {
  const cart = await cartToPlay(clicked instanceof Uri ? clicked : undefined);
  if (!cart) return;
  const stored = storageUri(cart);
  await sessions.stop(stored);
  await debug.startDebugging(workspace.getWorkspaceFolder(stored), configurationFor(cart), { noDebug });
}
