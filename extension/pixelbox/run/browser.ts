import { debug, type DebugConfiguration, Disposable, env, Uri, workspace } from 'vscode';
import type { Game, Site } from '../../../core/pixelbox/build/outcome';
import { describeMissing } from '../../../core/pixelbox/build/packages';
import { withSourceMap } from '../../../core/pixelbox/run/source-places';
import { projectName } from '../projects';
import { SiteServer } from './site-server';
import { brief, showWarnings, type Workshop } from './workshop';

/** Hands a project to VS Code's JavaScript debugger, and serves it for as long as that runs. */
export class BrowserDebugging implements Disposable {
  /** By their URLs, which the sessions' configurations hold. */
  private readonly servers = new Map<string, SiteServer>();
  private readonly listener = debug.onDidTerminateDebugSession(({ configuration, parentSession }) => {
    if (!parentSession) this.close(String(configuration.cartwrightSite));
  });

  constructor(private readonly workshop: Workshop) {}

  async start(root: Uri): Promise<void> {
    const game = await this.workshop.prepare(root);
    if (!game) return;
    showWarnings(game.warnings);
    const server = new SiteServer(mapped(game), () => this.rebuild(root));
    const local = await server.listen();
    this.servers.set(local, server);
    let isStarted = false;
    try {
      const own = workspace
        .getConfiguration('cartwright.pixelbox', root)
        .get<Partial<DebugConfiguration>>('browserLaunch');
      // With a remote workspace, the browser is on the user's side of a tunnel.
      const url =
        own?.browserLaunchLocation === 'workspace' ? local : (await env.asExternalUri(Uri.parse(local))).toString(true);
      server.hostNames.add(new URL(url).hostname);
      isStarted = await debug.startDebugging(workspace.getWorkspaceFolder(root), {
        type: 'chrome',
        name: `${projectName(root)} in a browser`,
        skipFiles: ['**/node_modules/**'],
        ...own,
        request: 'launch',
        url,
        webRoot: root.fsPath,
        cartwrightSite: local,
      });
    } finally {
      if (!isStarted) this.close(local);
    }
  }

  dispose(): void {
    Disposable.from(this.listener, ...this.servers.values()).dispose();
  }

  private close(mark: string): void {
    this.servers.get(mark)?.dispose();
    this.servers.delete(mark);
  }

  private async rebuild(root: Uri): Promise<Site> {
    const outcome = await this.workshop.build(root);
    if (outcome.kind === 'built') return mapped(outcome);
    throw new Error(outcome.kind === 'failed' ? outcome.errors.map(brief).join('\n') : describeMissing(outcome));
  }
}

function mapped(game: Game): Site {
  return withSourceMap(game, (path) => Uri.file(path).toString());
}
