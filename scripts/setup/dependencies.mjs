import { run, SetupError, succeeds } from './shell.mjs';

/** Installs the npm packages, unless they are all there. */
export function ensureDependencies() {
  if (parseInt(process.versions.node) < 20) throw new SetupError(`Node 20 or later is needed, not ${process.version}.`);
  if (succeeds('npm', ['ls', '--depth=0', '--include=dev'], { stdio: 'ignore' })) return;
  console.log('Installing the npm packages…');
  installDependencies();
}

export function installDependencies() {
  // An npm that started this script hands its own options down.
  const here = ['--global=false', '--dry-run=false', '--prefix=.'];
  // None of them needs its install script, and those of vsce's optional parts download programs.
  run('npm', ['ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
