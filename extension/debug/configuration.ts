import {
  type DebugConfiguration,
  type DebugConfigurationProvider,
  Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { isTestFile } from '../../core/testing/names';
import { cartOnScreen } from '../carts/on-screen';
import { cartsFor } from '../carts/owners';
import { storageUri } from '../carts/uris';
import { chosenProject, projectLaunch } from '../pixelbox/projects';
import { showError } from '../notices';
import { isUri, parseLocation } from './locations';
import { DEBUG_TYPE } from './names';

/** Makes F5 work without a launch.json, and turns `program` into the URI of a cart or a Pixelbox project. */
export const configurationProvider: DebugConfigurationProvider = {
  async resolveDebugConfiguration(_folder, given) {
    // VS Code cannot fill in `${file}` for a binary cart, whose text is on no disk.
    if (given.program !== undefined && given.program !== '${file}') return given;
    const cart = (await chosenProject()) ?? (await cartToPlay());
    return cart && { ...configurationFor(cart), ...given, program: cart.toString() };
  },

  async resolveDebugConfigurationWithSubstitutedVariables(folder, given) {
    const program: unknown = given.program;
    if (typeof program !== 'string' || program === '') return refuse('"program" must be the path of a cart.');
    const project = await chosenProject(locate(program, folder));
    if (project) return projectLaunch(project, given);
    const cart = await cartToPlay(locate(program, folder));
    if (!cart) return undefined;
    const located = (file: unknown): unknown =>
      file && typeof file === 'string' ? locate(file, folder).toString() : file;
    return {
      historyMegabytes: workspace.getConfiguration('cartwright', storageUri(cart)).get<number>('historyMegabytes'),
      ...given,
      program: cart.toString(),
      recording: located(given.recording),
      testFile: located(given.testFile ?? (isTestFile(program) ? program : undefined)),
    };
  },
};

export function configurationFor(cart: Uri): DebugConfiguration {
  return { type: DEBUG_TYPE, request: 'launch', name: nameOf(cart.path.replace(/\/$/, '')), program: cart.toString() };
}

/** The cart that `file` is or belongs to; without a file, the one on screen. Tells the user if there is none. */
export async function cartToPlay(file?: Uri): Promise<Uri | undefined> {
  const editors = [window.activeTextEditor ?? [], window.visibleTextEditors].flat();
  const candidates = file ? [file] : editors.map(({ document }) => document.uri);
  for (const candidate of candidates) {
    if (candidate.scheme === 'untitled') return refuse('Save the cart once before you play it: it needs a folder.');
    const cart = (await cartsFor(candidate)).at(0);
    if (cart) return cart;
  }
  if (candidates.length === 0) return (await cartOnScreen()) ?? refuse('Open a cart to play it.');
  return refuse(`${nameOf(candidates[0].path)} is not a cart, and no cart includes it.`);
}

function locate(file: string, folder: WorkspaceFolder | undefined): Uri {
  if (!folder || isUri(file) || /^([a-z]:)?[\\/]/i.test(file)) return parseLocation(file);
  return Uri.joinPath(folder.uri, ...file.split(/[\\/]/));
}

function refuse(message: string): undefined {
  void showError(message);
  return undefined;
}
