import { commands, type ExtensionContext } from 'vscode';

export function registerImport(context: ExtensionContext): void {
  context.subscriptions.push(
    // The readers are loaded with the first import, not with the extension.
    commands.registerCommand('cartwright.import', async (clicked: unknown) =>
      (await import('./command')).importCommand(clicked),
    ),
  );
}
