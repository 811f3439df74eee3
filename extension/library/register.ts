import { commands, type ExtensionContext, Uri } from 'vscode';
import { addLibraryPart } from './add-part';

export function registerLibrary(context: ExtensionContext): void {
  const library = Uri.joinPath(context.extensionUri, 'library');
  context.subscriptions.push(commands.registerCommand('cartwright.addLibraryPart', () => addLibraryPart(library)));
}
