// All of this folder needs Node: a thread to build in, npm, and a web server.
import {
  commands,
  debug,
  DebugAdapterInlineImplementation,
  type DebugSession,
  type ExtensionContext,
  Uri,
} from 'vscode';
import { chosenProject, EXPORT_PROJECT, mayBuild, PROJECT_DEBUG_TYPE } from '../projects';
import { reportingFailure, showInformation } from '../../notices';
import { BrowserDebugging } from './browser';
import { DEBUG_IN_BROWSER } from './panel';
import { ProjectSession } from './session';
import { Workshop } from './workshop';

export function registerPixelboxRunning(context: ExtensionContext): void {
  const workshop = new Workshop(context.extensionUri);
  const browser = new BrowserDebugging(workshop);
  const sessions = new Map<string, DebugSession>();
  context.subscriptions.push(
    workshop,
    browser,
    debug.registerDebugAdapterDescriptorFactory(PROJECT_DEBUG_TYPE, {
      async createDebugAdapterDescriptor(session) {
        const program = String(session.configuration.program);
        if (!(await mayBuild(Uri.parse(program)))) return undefined;
        // A project plays in place of any run of it that is under way.
        const running = sessions.get(program);
        sessions.set(program, session);
        if (running && running.id !== session.id) await debug.stopDebugging(running);
        return new DebugAdapterInlineImplementation(new ProjectSession(context, workshop, session));
      },
    }),
    debug.onDidTerminateDebugSession(({ id, configuration }) => {
      if (sessions.get(String(configuration.program))?.id === id) sessions.delete(String(configuration.program));
    }),
    commands.registerCommand(EXPORT_PROJECT, (root: Uri) =>
      reportingFailure(async () => (await import('./export')).exportProject(workshop, root)),
    ),
    commands.registerCommand(DEBUG_IN_BROWSER, async (clicked: unknown) => {
      const root = await chosenProject(clicked);
      if (root) await reportingFailure(() => browser.start(root));
      else void showInformation('Open a file of a Pixelbox project first.');
    }),
  );
}
