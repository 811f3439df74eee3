import {
  commands,
  debug,
  DebugAdapterInlineImplementation,
  type ExtensionContext,
  Uri,
  window,
  workspace,
} from 'vscode';
import type { FrameRange } from '../../core/machine/session/protocol';
import { storageUri } from '../carts/uris';
import { chosenProject } from '../pixelbox/projects';
import { reportingFailure } from '../notices';
import { registerCaptures } from './captures';
import { cartToPlay, configurationFor, configurationProvider } from './configuration';
import { registerEditorValues } from './editor-values';
import { HotReload } from './hot-reload';
import { InlineAdapter } from './inline-adapter';
import { cartOf } from './locations';
import { MemoryView } from './memory-view';
import { DEBUG_TYPE, MEMORY_VIEW, PROFILE, SAVE_RECORDING, SHOW_MEMORY } from './names';
import { Profiler } from './profile/profiler';
import { pickRecording, saveRecording } from './recordings';
import { request, withSession } from './requests';
import { Sessions } from './sessions';

export function registerDebugging(context: ExtensionContext): void {
  const sessions = new Sessions();
  const profiler = new Profiler();
  context.subscriptions.push(
    sessions,
    profiler,
    ...registerCaptures(sessions),
    registerEditorValues(context.globalStorageUri),
    debug.registerDebugConfigurationProvider(DEBUG_TYPE, configurationProvider),
    debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
      createDebugAdapterDescriptor: (session) =>
        new DebugAdapterInlineImplementation(new InlineAdapter(context, session)),
    }),
    window.registerWebviewViewProvider(MEMORY_VIEW, new MemoryView(context.extensionUri, sessions)),
    commands.registerCommand('cartwright.run', (clicked: unknown) => play(sessions, clicked, true)),
    commands.registerCommand('cartwright.debug', (clicked: unknown) => play(sessions, clicked, false)),
    commands.registerCommand('cartwright.reload', () =>
      withSession(sessions, (session) => HotReload.of(session)?.reloadNow()),
    ),
    commands.registerCommand('cartwright.redraw', () =>
      withSession(sessions, (session) => request(session, 'cartwright/redraw')),
    ),
    commands.registerCommand(PROFILE, (range?: FrameRange) =>
      withSession(sessions, (session) => profiler.take(session, range ?? {})),
    ),
    commands.registerCommand('cartwright.clearProfile', () => profiler.clear()),
    commands.registerCommand('cartwright.saveProfile', () => reportingFailure(() => profiler.save())),
    commands.registerCommand(SAVE_RECORDING, () => withSession(sessions, saveRecording)),
    commands.registerCommand('cartwright.playRecording', () => playRecording(sessions)),
    commands.registerCommand(SHOW_MEMORY, () => commands.executeCommand(`${MEMORY_VIEW}.focus`)),
  );
}

/** Plays a cart in place of any run of it that is under way. */
async function play(sessions: Sessions, clicked: unknown, noDebug: boolean, recording?: Uri): Promise<void> {
  const file = clicked instanceof Uri ? clicked : undefined;
  const cart = (await chosenProject(file)) ?? (await cartToPlay(file));
  if (!cart) return;
  const stored = storageUri(cart);
  const configuration = { ...configurationFor(cart), recording: recording?.toString() };
  await sessions.stop(stored);
  await debug.startDebugging(workspace.getWorkspaceFolder(stored), configuration, { noDebug });
}

/** In the cart that is running, or else the one on screen. */
async function playRecording(sessions: Sessions): Promise<void> {
  const cart = await cartToPlay(sessions.current && cartOf(sessions.current.configuration));
  const recording = cart && (await pickRecording(cart));
  if (recording) await play(sessions, cart, false, recording);
}
