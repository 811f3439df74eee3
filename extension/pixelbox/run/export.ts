import { Uri, window } from 'vscode';
import { nameOf } from '../../../core/cart/paths';
import { zipSite } from '../../../core/pixelbox/build/site';
import { saveFile } from '../../carts/save-file';
import { projectName } from '../projects';
import { showInformation } from '../../notices';
import { showWarnings, type Workshop } from './workshop';

export async function exportProject(workshop: Workshop, root: Uri): Promise<void> {
  const choices = [
    { label: '.zip', description: 'a web game, for itch.io and the like', minify: false },
    { label: '.zip, minified', description: 'without comments, spaces and long local names', minify: true },
  ];
  const choice = await window.showQuickPick(choices, { title: `Export ${projectName(root)}` });
  // Before asking for a name, which would be in vain for a project that does not build.
  const game = choice && (await workshop.prepare(root, choice.minify));
  if (!game) return;
  const out = await window.showSaveDialog({
    title: 'Export',
    defaultUri: Uri.joinPath(root, `${projectName(root)}.zip`),
    filters: { 'Web game': ['zip'] },
  });
  if (!out) return;
  if (!/\.zip$/i.test(out.path)) throw new Error('A Pixelbox project is exported as a .zip. Give it such a name.');
  const bytes = zipSite(game.site);
  await saveFile(out, bytes);
  showWarnings(game.warnings);
  void showInformation(`Exported ${nameOf(out.path)}, ${Math.ceil(bytes.length / 1024)} KB.`);
}
