// The entry in VS Code for the Web.
import type { ExtensionContext } from 'vscode';
import { registerEverywhere } from './everywhere';
import { refuseNodeCommands } from './platform/node-commands';
import { webPlatform } from './platform/web';

export function activate(context: ExtensionContext): void {
  registerEverywhere(context, webPlatform(context));
  refuseNodeCommands(context);
}
