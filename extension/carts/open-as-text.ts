import { window, workspace, type CustomDocument, type CustomReadonlyEditorProvider, type Disposable } from 'vscode';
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
