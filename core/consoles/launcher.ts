import type { Console } from './console';

export interface Launcher {
  /** The name of the program's file, on the `PATH` or inside a Mac's `.app`. */
  readonly program: string;
  /** `cart` is a whole path, so it cannot be taken for an option. */
  argumentsFor(cart: string): string[];
}

/** A program and its arguments, to be started without a shell. `written` is the path as a person typed or pasted it. */
export function launchCommand(
  { name, launcher }: Console,
  written: string,
  home: string,
  cart: string,
): [string, string[]] {
  if (!launcher) throw new Error(`${name} has no program of its own to start`);
  const path = written
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^~(?=$|[\\/])/, () => home)
    .replace(/\.app\/?$/, `.app/Contents/MacOS/${launcher.program}`);
  return [path || launcher.program, launcher.argumentsFor(cart)];
}
