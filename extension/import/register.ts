import { commands, type ExtensionContext } from 'vscode';

export function registerImport(context: ExtensionContext): void {
  context.subscriptions.push(
    commands.registerCommand('cartwright.import', async (clicked: unknown) =>
      (await import('./command')).importCommand(clicked),
    ),
  );
}
