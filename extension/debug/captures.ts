import { commands, type DebugSession, type Disposable, ProgressLocation, window, workspace } from 'vscode';
import { stringToBytes } from '../../core/cart/text';
import { requireKind } from '../../core/consoles/registry';
import { writeBlock } from '../../core/editing/grid';
import { diff } from '../../core/editing/patch';
import { importPng } from '../../core/editing/sprite-files';
import type { CaptureRequest, FrameRange } from '../../core/machine/session/protocol';
import type { CaptureKind } from '../../core/media/captures';
import { documentUri } from '../carts/uris';
import { parseDocument, patchDocument } from '../editors/patch-document';
import { cartOf } from './locations';
import { CAPTURE } from './names';
import { request, withSession } from './requests';
import { saveBeside } from './save-beside';
import type { Sessions } from './sessions';

const NOTICE_MS = 3000;

interface Action {
  readonly command: string;
  readonly label: string;
  run(session: DebugSession, range?: FrameRange): Promise<void>;
}

const ACTIONS: readonly Action[] = [
  { command: 'cartwright.saveScreenshot', label: 'Save Screenshot', run: saver('screenshot', '.png') },
  { command: 'cartwright.setLabel', label: 'Set Screen as Label', run: setLabel },
  { command: 'cartwright.saveGif', label: 'Save GIF', run: saver('gif', '.gif') },
  { command: 'cartwright.saveAudio', label: 'Save Audio', run: saver('wav', '.wav') },
];

export function registerCaptures(sessions: Sessions): Disposable[] {
  const choose = async (session: DebugSession, range?: FrameRange): Promise<void> => {
    const action = await window.showQuickPick(ACTIONS, { title: 'Capture' });
    await action?.run(session, range);
  };
  return [{ command: CAPTURE, run: choose }, ...ACTIONS].map(({ command, run }) =>
    commands.registerCommand(command, (range?: FrameRange) => withSession(sessions, (session) => run(session, range))),
  );
}

async function take(session: DebugSession, wanted: CaptureRequest): Promise<Uint8Array> {
  const options = { location: ProgressLocation.Window, title: 'Capturing' };
  const { data } = await window.withProgress(options, () => request(session, 'cartwright/capture', wanted));
  return stringToBytes(atob(data));
}

function saver(kind: CaptureKind, extension: string): Action['run'] {
  return async (session, range) => {
    const settings = workspace.getConfiguration('cartwright.capture');
    const bytes = await take(session, {
      ...range,
      kind,
      seconds: settings.get('seconds'),
      scale: settings.get('scale'),
    });
    // A cart can be a .png too, and must not be offered as the file to replace.
    await saveBeside(cartOf(session.configuration), `-capture${extension}`, 'Save Capture', bytes);
  };
}

async function setLabel(session: DebugSession): Promise<void> {
  const cart = cartOf(session.configuration);
  const { editing, name } = requireKind(cart.path).console;
  const { label } = editing.sprites;
  if (!label) throw new Error(`${name} carts have no label.`);
  const [png, document] = await Promise.all([
    take(session, { kind: 'screenshot' }),
    workspace.openTextDocument(documentUri(cart)),
  ]);
  const before = editing.dataOf(parseDocument(document));
  const after = before.slice();
  const grid = label.gridOf(after, 0);
  writeBlock(grid, importPng(png, 'the screen', label.palette ?? editing.sprites.paletteOf(before, 0), grid), {
    x: 0,
    y: 0,
  });
  await patchDocument(document, diff(before, after));
  window.setStatusBarMessage(`$(check) ${label.name} set`, NOTICE_MS);
}
