import { Uri, window } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { encodeText } from '../../core/cart/text';
import { requireKind } from '../../core/consoles/registry';
import { saveFile } from '../carts/save-file';

/** Asks where to save a file about a cart, suggesting the cart's own folder and name. Gives nothing if cancelled. */
export async function saveBeside(
  cart: Uri,
  extension: string,
  title: string,
  content: string | Uint8Array,
): Promise<Uri | undefined> {
  const name = nameOf(cart.path).slice(0, -requireKind(cart.path).format.extension.length);
  const target = await window.showSaveDialog({ title, defaultUri: Uri.joinPath(cart, '..', name + extension) });
  if (target) await saveFile(target, typeof content === 'string' ? encodeText(content) : content);
  return target;
}
