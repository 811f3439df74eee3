// How the commands for carts hand a Pixelbox project on. Building needs Node, so that part may be absent: see run/.
import { commands, type DebugConfiguration, Uri, window, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { cartOnScreen } from '../carts/on-screen';
import { cartsFor } from '../carts/owners';
import { showError } from '../notices';
import { fileOfTab } from '../tabs';
import { rootOf, rootOnScreen } from './roots';

/** What a `cartwright` launch of a project turns into, so that it is offered nothing that only carts have. */
export const PROJECT_DEBUG_TYPE = 'cartwright-pixelbox';
export const EXPORT_PROJECT = 'cartwright.pixelbox.export';

/** The project of a file or folder; without one, the project on screen. A cart that lies in a project stays a cart. */
export async function chosenProject(clicked?: unknown): Promise<Uri | undefined> {
  const file = clicked ?? fileOfTab(window.tabGroups.activeTabGroup.activeTab);
  const root = file instanceof Uri && (await rootOf(file));
  if (root) return (await cartsFor(file)).length > 0 ? undefined : root;
  if (clicked !== undefined) return undefined;
  const shown = await rootOnScreen();
  return shown && !(await cartOnScreen()) ? shown : undefined;
}

export function projectName(root: Uri): string {
  return nameOf(root.path.replace(/\/$/, ''));
}

/** Tells the user why not. A key binding or a launch.json can ask for what the menus do not offer. */
export async function mayBuild(root: Uri): Promise<boolean> {
  const hasBuilder = root.scheme === 'file' && (await commands.getCommands(true)).includes(EXPORT_PROJECT);
  if (!workspace.isTrusted) void showError('Trust this workspace to build and run its Pixelbox project.');
  else if (!hasBuilder) {
    void showError('A Pixelbox project can only be built from a disk, in desktop or remote VS Code.');
  }
  return workspace.isTrusted && hasBuilder;
}

export async function projectLaunch(root: Uri, given: DebugConfiguration): Promise<DebugConfiguration | undefined> {
  return (await mayBuild(root)) ? { ...given, type: PROJECT_DEBUG_TYPE, program: root.toString() } : undefined;
}
