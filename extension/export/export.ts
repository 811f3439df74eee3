import { env, ProgressLocation, type QuickPickItem, QuickPickItemKind, Uri, window, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import type { OpenCart } from '../../core/consoles/registry';
import { describeSavings, exportCart, type Exported } from '../../core/export/export-cart';
import { type Target, targetsOf } from '../../core/export/targets';
import { currentBytes, loadCart } from '../../core/workspace/project-files';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { saveFile } from '../carts/save-file';
import { storageUri } from '../carts/uris';
import { showInformation, showWarning } from '../notices';

interface Choice {
  readonly target: Target;
  readonly minify: boolean;
}

/** Exports the cart as it stands in the editors, saved or not. `runtime` is the folder of the page's bundles. */
export async function exportInteractively(document: Uri, runtime: Uri): Promise<void> {
  const stored = storageUri(document);
  const [files, path] = [new EditorFiles(stored), pathOf(stored)];
  const cart = await loadCart(files, path);
  const choice = await choose(cart);
  if (!choice) return;

  // Before asking for a name, which would be in vain for a cart that is refused.
  const exported = await window.withProgress({ location: ProgressLocation.Window, title: 'Exporting' }, () =>
    exportCart({
      ...choice,
      path,
      text: files.openText(path),
      fetchFile: (needed) => currentBytes(files, needed),
      readRuntime: async (name) => workspace.fs.readFile(Uri.joinPath(runtime, name)),
    }),
  );
  const { extension, format } = choice.target;
  const stem = nameOf(path).slice(0, -cart.format.extension.length) + (format === cart.format ? '-export' : '');
  const out = await window.showSaveDialog({
    title: 'Export',
    defaultUri: Uri.joinPath(stored, '..', stem + extension),
  });
  if (!out) return;
  if (exported.sources.some((source) => source.toLowerCase() === pathOf(out).toLowerCase())) {
    throw new Error(`The export is made from ${nameOf(out.path)}. Give it another name.`);
  }
  await saveFile(out, exported.bytes);
  void report(out, exported, extension === '.html' && out.scheme === 'file' && !env.remoteName);
}

async function choose({ console, program }: OpenCart): Promise<Choice | undefined> {
  const targets = targetsOf(console, program.cart.language);
  const itemsFor = (minify: boolean): (QuickPickItem & { choice?: Choice })[] =>
    targets.map((target) => ({
      label: minify ? `${target.extension}, minified` : target.extension,
      description: target.description,
      choice: { target, minify },
    }));
  const items = itemsFor(false).concat(
    { label: 'without comments, spaces and long local names', kind: QuickPickItemKind.Separator },
    itemsFor(true),
  );
  return (
    await window.showQuickPick(items, { title: `Export ${nameOf(program.cart.file.path)}`, matchOnDescription: true })
  )?.choice;
}

async function report(out: Uri, { bytes, warnings, minified }: Exported, canOpen: boolean): Promise<void> {
  if (warnings.length > 0) {
    void showWarning(warnings.map(({ file, line, message }) => `${nameOf(file)}:${line}: ${message}.`).join(' '));
  }
  const lines = [
    `Exported ${nameOf(out.path)}, ${Math.ceil(bytes.length / 1024)} KB.`,
    ...minified.map(({ path, savings }) => `${nameOf(path)}: ${describeSavings(savings)}.`),
  ];
  if (await showInformation(lines.join(' '), ...(canOpen ? ['Play in Browser'] : []))) await env.openExternal(out);
}
