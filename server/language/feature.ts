import type {
  Connection,
  ServerCapabilities,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { Analysis, type Cursor, type Document } from './analysis';
import { pathOf } from './paths';
import type { InitializationOptions } from './protocol';
import type { Publisher } from './publisher';
import type { Settings, SettingsWatcher } from './settings';
import type { Workspace } from './workspace';

/** What a feature has to answer requests with. */
export class Server {
  editCommands: InitializationOptions['editCommands'];
  /** The protocol has no word for this, but the editors that name a Markdown parser draw it as a web page. */
  showsPictures = false;

  constructor(
    readonly connection: Connection,
    readonly workspace: Workspace,
    readonly publisher: Publisher,
    private readonly watcher: SettingsWatcher,
  ) {}

  get settings(): Settings {
    return this.watcher.current;
  }

  /** A handler for a request at a position. It gives nothing outside a cart's code. See `Workspace.read` on haste. */
  atCursor<Params extends TextDocumentPositionParams, Result>(
    answer: (cursor: Cursor, params: Params) => Result,
    { inHaste = false } = {},
  ): (params: Params) => Promise<Awaited<Result> | undefined> {
    return async (params): Promise<Awaited<Result> | undefined> => {
      const cursor = await this.workspace.cursorAt(params.textDocument.uri, params.position, inHaste);
      return cursor && (await answer(cursor, params));
    };
  }

  /** A handler for a request about a document. It gives nothing for one that has nothing to do with carts. */
  inDocument<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (document: Document, params: Params) => Result,
  ): (params: Params) => Promise<Awaited<Result> | undefined> {
    return async (params): Promise<Awaited<Result> | undefined> => {
      const path = pathOf(params.textDocument.uri);
      const analysis = await this.workspace.read(path);
      return analysis instanceof Analysis ? await answer({ analysis, path }, params) : undefined;
    };
  }
}

/** One thing that the server can do. */
export interface Feature {
  readonly capabilities: ServerCapabilities;
  register(server: Server): void;
}
