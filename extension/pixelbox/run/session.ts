import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import {
  type DebugAdapter,
  type DebugProtocolMessage,
  type DebugSession,
  Disposable,
  EventEmitter,
  type ExtensionContext,
  RelativePattern,
  Uri,
  workspace,
} from 'vscode';
import { ProjectAdapter } from '../../../core/pixelbox/run/adapter';
import type { Saved } from '../../../core/pixelbox/run/protocol';
import { ProjectPanel } from './panel';
import { isWithin, rootPath, type Workshop } from './workshop';

/** A save or a checkout comes as several events. */
const SETTLE_MS = 100;
const NOT_SOURCE = /(^|\/)(node_modules|\.git)(\/|$)/;

/** The debug adapter inside the extension host, with its game in a player panel. */
export class ProjectSession implements DebugAdapter {
  private readonly messages = new EventEmitter<DebugProtocolMessage>();
  readonly onDidSendMessage = this.messages.event;
  private readonly adapter: ProjectAdapter;
  private readonly watcher: Disposable;
  private panel: ProjectPanel | undefined;

  constructor(context: ExtensionContext, workshop: Workshop, { configuration }: DebugSession) {
    const root = Uri.parse(String(configuration.program));
    const storageKey = `pixelbox.storage:${root.toString()}`;
    this.adapter = new ProjectAdapter((message) => this.messages.fire(message), {
      root: rootPath(root),
      paths: { opensBinaryCarts: true, fromClient: () => undefined, toClient: (path) => Uri.file(path).fsPath },
      stopOnEntry: configuration.stopOnEntry === true,
      build: () => workshop.build(root),
      install: (missing) => workshop.install(root, missing),
      saved: () => context.workspaceState.get<Saved>(storageKey, []),
      save: (saved) => void context.workspaceState.update(storageKey, saved),
      toPlayer: (message) => this.panel?.post(message),
      openPlayer: () => {
        this.panel = new ProjectPanel(context, root, {
          receive: (message) => this.adapter.run.receive(message),
          closed: () => this.adapter.end(),
        });
      },
    });
    this.watcher = watchProject(root, () => {
      if (workspace.getConfiguration('cartwright', root).get('onSave') !== 'nothing')
        void this.adapter.run.load('reload');
    });
  }

  handleMessage(message: DebugProtocolMessage): void {
    if ((message as Dap.ProtocolMessage).type === 'request') void this.adapter.handle(message as Dap.Request);
  }

  dispose(): void {
    this.adapter.end();
    this.watcher.dispose();
    this.panel?.dispose();
    this.messages.dispose();
  }
}

/** A module may be anywhere in the project. Saves count by themselves, since not every disk reports changes. */
function watchProject(root: Uri, onChange: () => void): Disposable {
  const watcher = workspace.createFileSystemWatcher(new RelativePattern(root, '**'));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const notice = (file: Uri): void => {
    if (!isWithin(root, file) || NOT_SOURCE.test(file.path.slice(root.path.length))) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  };
  return Disposable.from(
    watcher,
    ...[watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete].map((event) => event(notice)),
    workspace.onDidSaveTextDocument(({ uri }) => notice(uri)),
    new Disposable(() => clearTimeout(timer)),
  );
}
