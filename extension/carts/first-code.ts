import { Disposable, workspace } from 'vscode';
import { LANGUAGE_IDS } from '../../core/consoles/registry';
import { reportingFailure } from '../notices';

/** Any Lua or JavaScript file wakes the extension. What only a cart's code is worth waits for this. */
export function onFirstCartCode(start: () => Promise<void>): Disposable {
  const look = (): void => {
    if (!workspace.textDocuments.some(({ languageId }) => LANGUAGE_IDS.includes(languageId))) return;
    waiting.dispose();
    void reportingFailure(start);
  };
  // Not at once, since whatever woke the extension, such as F5, waits for `activate` to return.
  const timer = setTimeout(look);
  const waiting = Disposable.from(workspace.onDidOpenTextDocument(look), new Disposable(() => clearTimeout(timer)));
  return waiting;
}
