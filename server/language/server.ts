import {
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type InitializeResult,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { StartThread } from '../../core/threads/thread';
import { budgetThread } from './budget-thread';
import { Server } from './feature';
import { FEATURES } from './features/index';
import { pathOf } from './paths';
import type { InitializationOptions } from './protocol';
import { Publisher } from './publisher';
import { doWithout } from './refusals';
import { SettingsWatcher } from './settings';
import { editorStorage, mixedStorage, type Storage } from './storage';
import { Workspace } from './workspace';

/** What the server needs of the platform that it runs on. */
interface Platform {
  /** `roots` gives the paths of the editor's folders. Without a disk, the editor is asked for every file. */
  disk?(roots: () => readonly string[]): Storage;
  readonly startBudgetThread: StartThread;
  /** Frees the short-lived objects. It is called when that is cheapest: one version is dropped, and the next not made. */
  collectYoung?(): void;
}

const INITIALIZED: InitializeResult = {
  serverInfo: { name: 'cartwright' },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    ...(Object.assign({}, ...FEATURES.map(({ capabilities }) => capabilities)) as InitializeResult['capabilities']),
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  },
};

/** Answers an editor over `connection`. */
export function serve(connection: Connection, platform: Platform): void {
  const roots = new Set<string>();
  const rootPaths = (): string[] => [...roots].map(pathOf);
  let options: InitializationOptions | undefined;
  const served = editorStorage(connection, () => options?.files === true);
  const workspace = new Workspace(platform.disk ? mixedStorage(platform.disk(rootPaths), served, rootPaths) : served);
  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  const settings = new SettingsWatcher(connection);
  const publisher = new Publisher(connection, workspace, settings, budgetThread(platform.startBudgetThread, warn));
  const server = new Server(connection, workspace, publisher, settings);
  const documents = new TextDocuments(TextDocument);
  let editor: InitializeParams['capabilities']['workspace'];

  const storageChanged = (): void => {
    workspace.storageChanged();
    publisher.refresh();
  };

  connection.onInitialize((params) => {
    const { capabilities, workspaceFolders, rootUri } = params;
    settings.initialize(params);
    editor = capabilities.workspace;
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : [])) roots.add(uri);
    options = params.initializationOptions as InitializationOptions | undefined;
    publisher.sendsBudgets = options?.budgets === true;
    server.showsPictures = capabilities.general?.markdown !== undefined;
    server.editCommands = options?.editCommands;
    return INITIALIZED;
  });

  connection.onInitialized(() => {
    settings.start();
    if (editor?.didChangeWatchedFiles?.dynamicRegistration) {
      // A cart may include a file of any name.
      const watchers = [{ globPattern: '**/*' }];
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(doWithout);
    }
    if (!editor?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const { uri } of removed) roots.delete(uri);
      for (const { uri } of added) roots.add(uri);
      storageChanged();
    });
  });

  documents.onDidChangeContent(({ document }) => {
    workspace.update(document);
    platform.collectYoung?.();
    publisher.refresh();
  });
  documents.onDidClose(({ document }) => {
    workspace.close(document.uri);
    publisher.refresh();
  });
  documents.onDidSave(storageChanged);
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) workspace.fileChanged(uri);
    publisher.refresh();
  });

  for (const feature of FEATURES) feature.register(server);

  documents.listen(connection);
  connection.listen();
}
