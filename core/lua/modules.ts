import { resolveBeside } from '../cart/paths';

/** The files that `require(name)` looks for beside a cart, in order. */
export function modulePaths(cartPath: string, name: string): string[] {
  const stem = name.replaceAll('.', '/').replace(/^[/\\]+/, '');
  return [`${stem}.lua`, `${stem}/init.lua`].map((path) => resolveBeside(cartPath, path));
}
