import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureCodeServer } from './install-code-server.mjs';
import { SetupError } from './shell.mjs';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'git.openRepositoryInParentFolders': 'never',
};
const FLAGS = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust', '--disable-proxy'];

// No extension gallery, and none of the variables with which the caller's shell would redirect code-server.
const ENV = {
  ...process.env,
  EXTENSIONS_GALLERY: '{}',
  PORT: undefined,
  CODE_SERVER_HOST: undefined,
  HASHED_PASSWORD: undefined,
  VSCODE_IPC_HOOK_CLI: undefined,
};

/** A profile is a folder for `data` and one for `extensions`, so that the user's own are never touched. */
function commandLine({ data, extensions }) {
  mkdirSync(join(data, 'User'), { recursive: true });
  const config = join(data, 'config.yaml');
  writeFileSync(config, 'cert: false\n');
  return [ensureCodeServer(), '--config', config, '--user-data-dir', data, '--extensions-dir', extensions];
}

export function installExtension(profile, vsix) {
  // Its output is kept back: even when all is well it complains at length of the native modules that were left out.
  const args = [...commandLine(profile), '--install-extension', vsix, '--force'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env: ENV, encoding: 'utf8' });
  if (status !== 0) throw new SetupError(`code-server could not install ${vsix}:\n${stdout}${stderr}`);
}

/** Serves on loopback; `port` 0 takes a free one. `settings` start off a new profile. */
export async function startCodeServer(profile, { password, port = 0, settings = {} } = {}) {
  const args = [...commandLine(profile), ...FLAGS, '--bind-addr', `127.0.0.1:${port}`];
  const settingsFile = join(profile.data, 'User/settings.json');
  if (!existsSync(settingsFile)) writeFileSync(settingsFile, JSON.stringify({ ...SETTINGS, ...settings }, null, 2));

  const server = spawn(process.execPath, [...args, '--auth', password ? 'password' : 'none'], {
    env: { ...ENV, PASSWORD: password },
    stdio: ['ignore', 'pipe', 'pipe'],
    // In a process group of its own, so that its file watchers and extension hosts can be ended with it.
    detached: true,
  });
  const end = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid);
  process.once('exit', end);
  const exited = once(server, 'exit');
  let log = '';
  const origin = await new Promise((resolve, reject) => {
    const listen = (chunk) => {
      log = (log + chunk).slice(-20_000);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
      if (address) resolve(address[1]);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    exited.then(() => reject(new SetupError(`code-server did not start:\n${log}`)), reject);
  });

  return {
    exited,
    /** The address that opens a folder, and perhaps a file. */
    urlFor(folder, file) {
      const query = new URLSearchParams({ folder });
      const fileUri =
        file && `vscode-remote://${new URL(origin).host}${file.split('/').map(encodeURIComponent).join('/')}`;
      if (fileUri) query.set('payload', JSON.stringify([['openFile', fileUri]]));
      return `${origin}/?${query.toString().replaceAll('%2F', '/')}`;
    },
    async stop() {
      process.off('exit', end);
      end();
      await exited;
    },
  };
}
