import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runCommandLine } from '../../../server/cli/command-line';

export { cartText } from '../../core/consoles/pico8/formats/carts';

/** A scratch folder with these files, which is the working folder for the rest of the test. */
export function project(files: Record<string, string | Uint8Array>) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'cartwright-cli-'))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, content);
  }
}

export const textOf = (name: string) => readFileSync(name, 'utf8');
export const filesIn = (folder = '.') => readdirSync(folder).sort();

export async function cartwright(args: string) {
  const out: string[] = [];
  const errors: string[] = [];
  const status = await runCommandLine(args.split(' ').filter(Boolean), {
    out: (line) => out.push(line),
    error: (line) => errors.push(line),
    drained: async () => {},
  });
  return { status, out, errors };
}
