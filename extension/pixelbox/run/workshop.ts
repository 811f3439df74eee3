import { sep } from 'node:path';
import { type Disposable, type OutputChannel, ProgressLocation, Uri, window, workspace } from 'vscode';
import { nameOf } from '../../../core/cart/paths';
import type { Place } from '../../../core/cart/problem';
import { messageOf } from '../../../core/machine/session/channel';
import type { Failure } from '../../../core/machine/session/protocol';
import type { BuildOutcome, Game, MissingPackages } from '../../../core/pixelbox/build/outcome';
import { describeMissing, installArguments } from '../../../core/pixelbox/build/packages';
import { pathOf } from '../../carts/editor-files';
import { revealPlace } from '../../debug/locations';
import { fileOfTab } from '../../tabs';
import { mayBuild, projectName } from '../projects';
import { confirm, showError, showWarning } from '../../notices';
import { Builder } from './builder';
import { npmInstall } from './npm';

/** As the builder spells it. */
export function rootPath(root: Uri): string {
  return root.fsPath.replaceAll(sep, '/').replace(/\/?$/, '/');
}

export function revealInProject(place: Place): Promise<void> {
  const file = Uri.file(place.file);
  return revealPlace(file, { ...place, file: file.path });
}

export function brief({ place, reason, message }: Failure): string {
  return place ? `${nameOf(place.file)}:${place.line}: ${reason}` : message;
}

export function showWarnings(warnings: readonly Failure[]): void {
  if (warnings.length > 0) void showWarning(warnings.map((each) => `${brief(each)}.`).join(' '));
}

export function isWithin(root: Uri, file: Uri): boolean {
  return file.scheme === root.scheme && pathOf(file).startsWith(pathOf(root));
}

/** Builds projects and installs their packages, with the questions and progress that a person should see. */
export class Workshop implements Disposable {
  private readonly builder: Builder;
  private output: OutputChannel | undefined;

  constructor(extension: Uri) {
    this.builder = new Builder(Uri.joinPath(extension, 'dist', 'pixelbox-builder.js').fsPath);
  }

  build(root: Uri, minify = false): Promise<BuildOutcome> {
    return this.builder.build({ root: rootPath(root), minify });
  }

  /** Saves the project's open files and builds it. If that gives no game, the user has been told why. */
  async prepare(root: Uri, minify = false): Promise<Game | undefined> {
    if (!(await mayBuild(root)) || !(await saveProject(root))) return undefined;
    const progress = { location: ProgressLocation.Window, title: `Building ${projectName(root)}` };
    const build = async (): Promise<BuildOutcome> => window.withProgress(progress, () => this.build(root, minify));
    let outcome = await build();
    if (outcome.kind === 'missing') {
      if (!(await this.install(root, outcome))) return undefined;
      outcome = await build();
    }
    if (outcome.kind === 'built') return outcome;
    const failure = outcome.kind === 'failed' ? outcome.errors[0] : undefined;
    void showError(
      outcome.kind === 'failed' ? brief(outcome.errors[0]) : `Even after npm, ${describeMissing(outcome)}.`,
    );
    if (failure?.place) await revealInProject(failure.place);
    return undefined;
  }

  /** Asks first. Gives whether the packages were installed. */
  async install(root: Uri, missing: MissingPackages): Promise<boolean> {
    if (!(await mayBuild(root))) return false;
    const name = projectName(root);
    const detail = `This runs in the project's folder:\nnpm ${installArguments(missing.unlisted).join(' ')}\n\nNo package's scripts run, and package.json stays as it is.`;
    const question = `${name} cannot be built: ${describeMissing(missing)}.`;
    if (!(await confirm(question, 'Install', detail))) return false;

    const output = (this.output ??= window.createOutputChannel('Cartwright: Packages'));
    const progress = { location: ProgressLocation.Notification, title: 'Installing packages', cancellable: true };
    return window.withProgress(progress, async (_, token) => {
      const abort = new AbortController();
      token.onCancellationRequested(() => abort.abort());
      try {
        await npmInstall(root.fsPath, missing.unlisted, (text) => output.append(text), abort.signal);
        return true;
      } catch (error) {
        if (token.isCancellationRequested) return false;
        output.show(true);
        void showError(`The packages of ${name} were not installed: ${messageOf(error)}`);
        return false;
      }
    });
  }

  dispose(): void {
    this.builder.dispose();
    this.output?.dispose();
  }
}

/** By tabs, since a tilesheet is no text document. */
async function saveProject(root: Uri): Promise<boolean> {
  for (const tab of window.tabGroups.all.flatMap(({ tabs }) => tabs)) {
    const file = fileOfTab(tab);
    if (tab.isDirty && file && isWithin(root, file) && !(await workspace.save(file))) return false;
  }
  return true;
}
