import { type DebugSession, Uri, window } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { storageUri } from '../carts/uris';
import { showWarning } from '../notices';
import { cartOf } from './locations';
import { request } from './requests';
import { saveBeside } from './save-beside';

export async function saveRecording(session: DebugSession): Promise<void> {
  const { text, wasEdited } = await request(session, 'cartwright/recording');
  const saved = await saveBeside(cartOf(session.configuration), '.input', 'Save Recording', text);
  if (!saved || !wasEdited) return;
  void showWarning(
    'The recording is saved, but may play differently: it holds only the input, ' +
      'and this run was also changed by a reload or from the debugger.',
  );
}

export async function pickRecording(cart: Uri): Promise<Uri | undefined> {
  const picked = await window.showOpenDialog({
    title: `Play a Recording in ${nameOf(cart.path)}`,
    defaultUri: Uri.joinPath(storageUri(cart), '..'),
  });
  return picked?.[0];
}
