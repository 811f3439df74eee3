import { commands, type ExtensionContext, Uri } from 'vscode';
import { withCart } from '../carts/chosen-cart';
import { chosenProject, EXPORT_PROJECT, mayBuild } from '../pixelbox/projects';

export function registerExport(context: ExtensionContext): void {
  const runtime = Uri.joinPath(context.extensionUri, 'dist');
  context.subscriptions.push(
    commands.registerCommand('cartwright.export', async (clicked: unknown) => {
      const project = await chosenProject(clicked);
      if (!project)
        await withCart(clicked, async (cart) => (await import('./export')).exportInteractively(cart, runtime));
      else if (await mayBuild(project)) await commands.executeCommand(EXPORT_PROJECT, project);
    }),
  );
}
