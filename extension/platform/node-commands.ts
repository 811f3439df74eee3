import { commands, type ExtensionContext } from 'vscode';
import { showError } from '../notices';

/** VS Code's own `isWeb` will not do: it also holds for a browser whose extensions run under Node on a server. */
const IN_BROWSER = 'cartwright.inBrowser';

interface Manifest {
  readonly contributes: { readonly commands: readonly { command: string; title: string; enablement?: string }[] };
}

/** Hides the commands that need Node. One that is run even so, by a key or before activation, says why it cannot. */
export function refuseNodeCommands({ extension, subscriptions }: ExtensionContext): void {
  void commands.executeCommand('setContext', IN_BROWSER, true);
  for (const { command, title, enablement } of (extension.packageJSON as Manifest).contributes.commands) {
    if (!enablement?.includes(`!${IN_BROWSER}`)) continue;
    const reason = `"${title}" needs a program that VS Code for the Web cannot start. Use a desktop or remote window.`;
    subscriptions.push(commands.registerCommand(command, () => void showError(reason)));
  }
}
