import {
  TabInputCustom,
  Uri,
  window,
  workspace,
  type CustomDocument,
  type CustomReadonlyEditorProvider,
  type Disposable,
} from 'vscode';
import { messageOf } from '../../core/machine/session/channel';
import { showError } from '../notices';
import { documentUri } from './uris';

const VIEW_TYPE = 'cartwright.binaryCart';

/** Only a custom editor is told when a binary file is opened. This one hands over to the text editor and closes. */
const handOver: CustomReadonlyEditorProvider = {
  async openCustomDocument(uri): Promise<CustomDocument> {
    // A file that is no cart fails here, and VS Code shows the reason.
    await workspace.fs.readFile(documentUri(uri));
    return { uri, dispose: () => undefined };
  },

  resolveCustomEditor({ uri }, panel): void {
    const options = { viewColumn: panel.viewColumn, preview: false };
    void window.showTextDocument(documentUri(uri), options).then(() => void panel.dispose());
  },
};

export function openBinaryCartsAsText(): Disposable {
  return window.registerCustomEditorProvider(VIEW_TYPE, handOver);
}

/** For a cart that opens as something else by its name, such as a picture. */
export async function openAsCart(clicked?: unknown): Promise<void> {
  const { input } = window.tabGroups.activeTabGroup.activeTab ?? {};
  const file = clicked instanceof Uri ? clicked : input instanceof TabInputCustom ? input.uri : undefined;
  if (!file) return;
  try {
    await workspace.fs.readFile(documentUri(file));
  } catch (error) {
    return void showError(messageOf(error));
  }
  await window.showTextDocument(documentUri(file), { preview: false });
}
