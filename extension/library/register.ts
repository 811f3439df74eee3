import { commands, type ExtensionContext, Uri } from 'vscode';

export function registerLibrary(context: ExtensionContext): void {
  const library = Uri.joinPath(context.extensionUri, 'library');
  context.subscriptions.push(
    commands.registerCommand('cartwright.addLibraryPart', async () =>
      (await import('./add-part')).addLibraryPart(library),
    ),
  );
}
