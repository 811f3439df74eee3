import { findProgram, succeeds } from './shell.mjs';

/** Installs system packages where that takes no password: as root on Debian and its kin, as in most containers. */
export function installFromDebian(packages) {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return;
  console.log(`Installing ${packages.join(', ')}…`);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  succeeds('apt-get', ['update', '-qq'], { env });
  succeeds('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}
