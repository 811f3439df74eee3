import type { CodeAction, CompletionItem, Position, Range, ServerCapabilities } from 'vscode-languageserver';
import type { startEditor } from './editor';

type Editor = Awaited<ReturnType<typeof startEditor>>;

const options = { tabSize: 2, insertSpaces: false };
const color = { red: 1, green: 0, blue: 0.3, alpha: 1 };

type Requests = Record<string, Record<string, object>>;

/** By capability: each method, and what it takes besides a document, a position and a range. */
const OF_DOCUMENT: Requests = {
  documentSymbolProvider: { 'textDocument/documentSymbol': {} },
  workspaceSymbolProvider: { 'workspace/symbol': { query: 'o' } },
  foldingRangeProvider: { 'textDocument/foldingRange': {} },
  documentLinkProvider: { 'textDocument/documentLink': {} },
  codeLensProvider: { 'textDocument/codeLens': {}, 'cartwright/breakdown': {} },
  colorProvider: { 'textDocument/documentColor': {} },
  semanticTokensProvider: { 'textDocument/semanticTokens/full': {} },
  documentFormattingProvider: { 'textDocument/formatting': { options } },
};
const OF_PLACE: Requests = {
  hoverProvider: { 'textDocument/hover': {} },
  completionProvider: { 'textDocument/completion': {} },
  signatureHelpProvider: { 'textDocument/signatureHelp': {} },
  definitionProvider: { 'textDocument/definition': {} },
  referencesProvider: { 'textDocument/references': { context: { includeDeclaration: true } } },
  documentHighlightProvider: { 'textDocument/documentHighlight': {} },
  renameProvider: { 'textDocument/prepareRename': {}, 'textDocument/rename': { newName: 'renamed' } },
  colorProvider: { 'textDocument/colorPresentation': { color } },
  inlayHintProvider: { 'textDocument/inlayHint': {} },
  codeActionProvider: { 'textDocument/codeAction': { context: { diagnostics: [] } } },
  documentRangeFormattingProvider: { 'textDocument/rangeFormatting': { options } },
};

/** The protocol's code for a request that was understood and declined, such as an unsafe rename. */
const REQUEST_FAILED = -32803;

/** The capabilities that `askEverything` has no request for. */
export function unasked(capabilities: ServerCapabilities) {
  return Object.keys(capabilities).filter((name) => name.endsWith('Provider') && !OF_DOCUMENT[name] && !OF_PLACE[name]);
}

/** Sends every request that the server offers, and gives the answers by method and place. Throws if one crashes. */
export async function askEverything(editor: Editor, uri: string, positions: readonly Position[]) {
  const answers: Record<string, unknown> = {};
  const send = (method: string, params: object) =>
    editor.connection.sendRequest(method, params).catch((error) => {
      if (error.code === REQUEST_FAILED) return { declined: error.message };
      throw new Error(`${method}: ${error.message}`);
    });
  const sendAll = (requests: Requests, label: string, where: { position?: Position; range?: Range }) =>
    Object.entries(requests)
      .filter(([capability]) => capability in editor.capabilities)
      .flatMap(([, methods]) => Object.entries(methods))
      .map(async ([method, params]) => {
        answers[method + label] = await send(method, { textDocument: { uri }, ...where, ...params });
      });

  await Promise.all(sendAll(OF_DOCUMENT, '', {}));
  for (const position of positions) {
    const label = ` ${position.line}:${position.character}`;
    const range = { start: position, end: { line: position.line + 1, character: 0 } };
    await Promise.all(sendAll(OF_PLACE, label, { position, range }));
    answers[`selection${label}`] = await send('cartwright/selectionCost', { textDocument: { uri }, ranges: [range] });

    const [item] = (answers[`textDocument/completion${label}`] ?? []) as CompletionItem[];
    if (item) answers[`resolved${label}`] = await send('completionItem/resolve', item);
    const [action] = (answers[`textDocument/codeAction${label}`] ?? []) as CodeAction[];
    if (action && !action.edit) answers[`action${label}`] = await send('codeAction/resolve', action);
  }
  return answers;
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}

export function showHints(editor: Editor) {
  const settings = { cartwright: { inlayHints: { parameterNames: true } } };
  return editor.connection.sendNotification('workspace/didChangeConfiguration', { settings });
}
