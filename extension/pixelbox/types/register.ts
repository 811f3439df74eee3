import {
  Diagnostic,
  type Disposable,
  type ExtensionContext,
  extensions,
  languages,
  Range,
  type TextDocument,
  Uri,
  window,
} from 'vscode';
import type { Problem } from '../../../core/cart/problem';
import { messageOf } from '../../../core/machine/session/channel';
import { findProject, PROJECT_FILE } from '../../../core/pixelbox/project';
import { projectTypes } from '../../../core/pixelbox/types/project-types';
import type { PluginConfig } from '../../../server/typescript/protocol';
import { watchFiles } from '../watch-files';
import { workspaceDisk } from '../workspace-disk';
import { showWarning } from '../../notices';
import { storeDeclarations } from './declarations-file';

/** As in package.json. */
const PLUGIN = 'cartwright-pixelbox-types';
const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

interface JavaScriptSupport {
  getAPI(version: 0): { configurePlugin(name: string, config: PluginConfig): void } | undefined;
}

interface KnownProject {
  readonly root: Uri;
  readonly watcher: Disposable;
  generated?: Uri;
  problems: readonly Problem[];
}

/** Gives VS Code's JavaScript support the declarations of each project whose code has been shown. */
class ProjectDeclarations implements Disposable {
  /** The one that was last in front comes first. */
  private projects: KnownProject[] = [];
  private readonly diagnostics = languages.createDiagnosticCollection('Pixelbox');
  private queue: Promise<void> = Promise.resolve();

  constructor(private readonly context: ExtensionContext) {}

  dispose(): void {
    this.diagnostics.dispose();
    for (const { watcher } of this.projects) watcher.dispose();
  }

  shown({ uri, languageId }: TextDocument): void {
    // The TypeScript server reads only the disk.
    if (uri.scheme !== 'file' || !LANGUAGES.includes(languageId)) return;
    this.inTurn(async () => {
      const path = await findProject(uri.path, workspaceDisk(uri));
      if (!path || path === this.projects.at(0)?.root.path) return;
      const project = this.projects.find(({ root }) => root.path === path) ?? this.watch(uri.with({ path }));
      this.projects = [project, ...this.projects.filter((other) => other !== project)];
      await (project.generated ? this.configure() : this.generate(project));
    });
  }

  private watch(root: Uri): KnownProject {
    const glob = `{${PROJECT_FILE},assets,assets/**,audio,audio/**}`;
    const watcher = watchFiles(root, glob, () => this.inTurn(() => this.generate(project)));
    const project: KnownProject = { root, watcher, problems: [] };
    return project;
  }

  private async generate(project: KnownProject): Promise<void> {
    const { root } = project;
    const { text, problems } = await projectTypes(root.path, workspaceDisk(root));
    for (const { file } of project.problems) this.diagnostics.delete(root.with({ path: file }));
    this.diagnostics.set(problems.map((problem) => [root.with({ path: problem.file }), [diagnosticOf(problem)]]));
    project.problems = problems;

    const before = project.generated?.path;
    project.generated = await storeDeclarations(this.context.storageUri ?? this.context.globalStorageUri, root, text);
    if (project.generated.path !== before) await this.configure();
  }

  private async configure(): Promise<void> {
    const api = Uri.joinPath(this.context.extensionUri, 'declarations/pixelbox.d.ts');
    const projects = this.projects.map(({ root, generated }) => ({
      folder: root.fsPath,
      declarations: [api, ...(generated ? [generated] : [])].map(({ fsPath }) => fsPath),
    }));
    const support = await extensions.getExtension<JavaScriptSupport>('vscode.typescript-language-features')?.activate();
    support?.getAPI(0)?.configurePlugin(PLUGIN, { projects });
  }

  private inTurn(job: () => Promise<void>): void {
    this.queue = this.queue.then(job).catch((error) => {
      void showWarning(`Pixelbox's completions could not be set up: ${messageOf(error)}`);
    });
  }
}

function diagnosticOf({ line, column, endLine, endColumn, message }: Problem): Diagnostic {
  const range = new Range(line - 1, column - 1, endLine - 1, endColumn - 1);
  return Object.assign(new Diagnostic(range, message), { source: 'Pixelbox' });
}

export function registerPixelboxTypes(context: ExtensionContext): void {
  const declarations = new ProjectDeclarations(context);
  context.subscriptions.push(
    declarations,
    window.onDidChangeActiveTextEditor((editor) => editor && declarations.shown(editor.document)),
  );
  for (const editor of [...window.visibleTextEditors, window.activeTextEditor]) {
    if (editor) declarations.shown(editor.document);
  }
}
