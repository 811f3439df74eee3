// A plugin for the TypeScript server behind VS Code's JavaScript support. It adds declarations that lie outside a
// Pixelbox project to the program of its code, so the project needs no `jsconfig.json` and gets no file of ours.
import type ts from 'typescript';
import { withoutBrowserPrint } from './browser-print';
import type { PluginConfig } from './protocol';

/** What the server has no public way to do. */
type Project = ts.server.Project & {
  markAsDirty?(): void;
  /** The latest settings by plugin. A project that has no open file when they come is not told of them. */
  readonly projectService: { readonly currentPluginConfigOverrides?: ReadonlyMap<string, PluginConfig> };
};

/** The server calls this once for each of its projects. */
export default function init({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  let config: PluginConfig = {};
  let name = '';
  let project: Project | undefined;

  /** Without a `jsconfig.json` all open files are one program, which can have only one set of globals. */
  const declarationsFor = (files: readonly string[]): string[] => {
    const canonical = (path: string): string =>
      project?.projectService.toCanonicalFileName(typescript.server.toNormalizedPath(path)) ?? path;
    const holdsCode = (folder: string): boolean => files.some((file) => canonical(file).startsWith(`${folder}/`));
    const { projects } = project?.projectService.currentPluginConfigOverrides?.get(name) ?? config;
    const found = projects?.find(({ folder }) => holdsCode(canonical(folder).replace(/\/$/, '')));
    return found?.declarations.map((path) => typescript.server.toNormalizedPath(path)) ?? [];
  };

  return {
    create(info) {
      const host = info.languageServiceHost;
      const ownFiles = host.getScriptFileNames.bind(host);
      const entry = info.config as PluginConfig & ts.PluginImport;
      [config, name, project] = [entry, entry.name, info.project];
      host.getScriptFileNames = () => {
        const files = ownFiles();
        return [...files, ...declarationsFor(files)];
      };
      return withoutBrowserPrint(typescript, info.languageService, () => declarationsFor(ownFiles()).length > 0);
    },
    onConfigurationChanged(changed: PluginConfig) {
      config = changed;
      project?.markAsDirty?.();
      project?.refreshDiagnostics();
    },
  };
}
