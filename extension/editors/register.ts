import { commands, type ExtensionContext, Uri, window } from 'vscode';
import { EDITOR_KINDS, type EditorKind, type Subject } from '../../core/editing/editing';
import { cartOnScreen } from '../carts/on-screen';
import { cartsFor } from '../carts/owners';
import { Editors, viewTypeOf } from './editors';

/** Each takes a cart or a file that it includes, and a `Subject`; both may be left out. */
export const EDIT_COMMANDS: Record<EditorKind, string> = {
  sprite: 'cartwright.editSprites',
  map: 'cartwright.editMap',
  sfx: 'cartwright.editSounds',
  music: 'cartwright.editMusic',
};

export function registerEditors(context: ExtensionContext): void {
  const editors = new Editors(context.extensionUri);
  const open = async (kind: EditorKind, clicked: unknown, subject?: Subject): Promise<void> => {
    const given = typeof clicked === 'string' ? Uri.parse(clicked) : clicked;
    const file = given instanceof Uri ? given : (editors.activeCart ?? window.activeTextEditor?.document.uri);
    const cart = file ? (await cartsFor(file)).at(0) : await cartOnScreen();
    if (cart) await editors.open(cart, kind, subject);
    else void window.showInformationMessage('Open a cart first.');
  };
  for (const kind of EDITOR_KINDS) {
    context.subscriptions.push(
      // A hidden page stays loaded, so that its sound plays on and no edit is caught half way.
      window.registerCustomEditorProvider(viewTypeOf(kind), editors.providerFor(kind), {
        webviewOptions: { retainContextWhenHidden: true },
      }),
      commands.registerCommand(EDIT_COMMANDS[kind], (clicked: unknown, subject?: Subject) =>
        open(kind, clicked, subject),
      ),
    );
  }
}
