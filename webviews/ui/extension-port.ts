interface WebviewApi {
  postMessage(message: unknown): void;
  getState(): unknown;
  setState(state: unknown): void;
}

declare function acquireVsCodeApi(): WebviewApi;

/** A page's line to the extension. */
export interface ExtensionPort<Outgoing, State> {
  send(message: Outgoing): void;
  /** What was saved last. It outlasts the page, which VS Code unloads when it is hidden. */
  savedState(): State | undefined;
  saveState(state: State): void;
}

/** May be called once in a page. */
export function connectToExtension<Outgoing, State = never>(
  receive: (message: never) => void,
): ExtensionPort<Outgoing, State> {
  const api = acquireVsCodeApi();
  window.addEventListener('message', (event) => receive(event.data as never));
  return {
    send: (message) => api.postMessage(message),
    savedState: () => api.getState() as State | undefined,
    saveState: (state) => api.setState(state),
  };
}
