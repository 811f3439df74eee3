import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';
import { contributes } from '../../package.json';

const [{ steps }] = contributes.walkthroughs;

const mediaOf = ({ media }: (typeof steps)[number]) => {
  if (!media.markdown) return [media.image!];
  const pictures = readFileSync(media.markdown, 'utf8').matchAll(/!\[.*?\]\((.*?)\)/g);
  return [media.markdown, ...[...pictures].map(([, path]) => join(dirname(media.markdown), path))];
};

test.each(steps)('the step "$title" has its media, and names commands that exist', (step) => {
  expect(mediaOf(step).filter((path) => !existsSync(path))).toEqual([]);
  // A step is either ticked off, or goes away once it is done.
  expect(step.completionEvents?.[0] ?? step.when).toBeDefined();
  const named = [step.description, ...(step.completionEvents ?? [])]
    .join(' ')
    .matchAll(/ommand:(?:toSide:)?(cartwright\.\w+)/g);
  for (const [, name] of named) expect(contributes.commands.map(({ command }) => command)).toContain(name);
});

test('the walkthrough and the library are packed', async () => {
  const packed = await listFiles({ packageManager: PackageManager.None });
  expect(packed).toEqual(
    expect.arrayContaining([...steps.flatMap(mediaOf), 'library/timer.lua', 'library/tic80/save.lua']),
  );
});
