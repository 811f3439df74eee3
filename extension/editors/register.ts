import { commands, type ExtensionContext, Uri, window } from 'vscode';
import { EDITOR_KINDS, type EditorKind, type Subject } from '../../core/editing/editing';
import { cartOnScreen } from '../carts/on-screen';
import { cartsFor } from '../carts/owners';
import { offerWithinProjects } from '../pixelbox/editors/offering';
import { PixelboxEditors } from '../pixelbox/editors/pixelbox-editors';
import { showInformation } from '../notices';
import { rootOf, rootOnScreen } from '../pixelbox/roots';
import { Editors, RETAINED, viewTypeOf } from './editors';

/** Each takes a cart, a file that it includes or one of a Pixelbox project, and a `Subject`; both may be left out. */
export const EDIT_COMMANDS: Record<EditorKind, string> = {
  sprite: 'cartwright.editSprites',
  map: 'cartwright.editMap',
  sfx: 'cartwright.editSounds',
  music: 'cartwright.editMusic',
};

export function registerEditors(context: ExtensionContext): void {
  const editors = new Editors(context.extensionUri);
  const pixelbox = new PixelboxEditors(editors, context.globalStorageUri);
  context.subscriptions.push(pixelbox.register(), offerWithinProjects());
  const open = async (kind: EditorKind, clicked: unknown, subject?: Subject): Promise<void> => {
    const given = typeof clicked === 'string' ? Uri.parse(clicked) : clicked;
    const file = given instanceof Uri ? given : (editors.activeCart ?? window.activeTextEditor?.document.uri);
    const cart = file ? (await cartsFor(file)).at(0) : await cartOnScreen();
    if (cart) return editors.open(cart, kind, subject);
    const root = await (file ? rootOf(file) : rootOnScreen());
    if (root) await pixelbox.open(root, kind, subject, file);
    else void showInformation('Open a cart first.');
  };
  for (const kind of EDITOR_KINDS) {
    context.subscriptions.push(
      window.registerCustomEditorProvider(viewTypeOf(kind), editors.providerFor(kind), RETAINED),
      commands.registerCommand(EDIT_COMMANDS[kind], (clicked: unknown, subject?: Subject) =>
        open(kind, clicked, subject),
      ),
    );
  }
}
