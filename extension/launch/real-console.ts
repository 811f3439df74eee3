import { type ChildProcess, spawn } from 'node:child_process';
import { homedir } from 'node:os';
import { commands, type Disposable, type OutputChannel, type Uri, window, workspace } from 'vscode';
import { launchCommand } from '../../core/consoles/launcher';
import { requireKind } from '../../core/consoles/registry';
import { loadCart } from '../../core/workspace/project-files';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { storageUri } from '../carts/uris';
import { showError } from '../notices';

/** The user's own copy of a console, of which one runs at a time. */
export class RealConsole implements Disposable {
  private output: OutputChannel | undefined;
  private running: ChildProcess | undefined;

  async run(cart: Uri): Promise<void> {
    // A key binding can run a command that the menus do not offer.
    if (!workspace.isTrusted) throw new Error('Trust this workspace to run its carts in the real console.');
    const stored = storageUri(cart);
    if (stored.scheme !== 'file') throw new Error('The real console can only open a cart that is on disk.');
    const { console } = requireKind(stored.path);
    const setting = `cartwright.consolePath.${console.id}`;
    const [program, args] = launchCommand(
      console,
      workspace.getConfiguration().get(setting, ''),
      homedir(),
      stored.fsPath,
    );
    if (!(await saveFilesOf(stored))) return;

    this.running?.kill();
    const output = (this.output ??= window.createOutputChannel('Cartwright: Real Console'));
    output.clear();
    output.show(true);
    // Not in the cart's folder: Windows would look for the program there first.
    const child = (this.running = spawn(program, args, { cwd: homedir(), stdio: ['ignore', 'pipe', 'pipe'] }));
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => output.append(text));
    child.on(
      'close',
      (status) => status && status > 0 && output.appendLine(`${console.name} ended with status ${status}.`),
    );
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      void showError(`${console.name} could not be started from "${program}" (${code}).`, 'Set Its Path').then(
        (choice) => choice && commands.executeCommand('workbench.action.openSettings', setting),
      );
    });
  }

  dispose(): void {
    this.running?.kill();
    this.output?.dispose();
  }
}

async function saveFilesOf(cart: Uri): Promise<boolean> {
  const { program } = await loadCart(new EditorFiles(cart), pathOf(cart));
  const paths = new Set([pathOf(cart), ...program.includes.map(({ target }) => target)]);
  const unsaved = workspace.textDocuments.filter(({ uri, isDirty }) => isDirty && paths.has(pathOf(uri)));
  return (await Promise.all(unsaved.map((document) => document.save()))).every(Boolean);
}
