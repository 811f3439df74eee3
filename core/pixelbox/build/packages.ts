import { isObject, readJsonFile } from '../json-file';
import type { Disk } from '../disk';
import type { Components } from '../settings';
import type { MissingPackages } from './outcome';

/** For a new project, and one that does not say which versions it wants. */
export const USUAL_VERSIONS: Readonly<Record<string, string>> = {
  pixelbox: '2.1.1',
  'audio-manager': '0.1.17',
  tina: '0.3.23',
};

/** What Pixelbox itself requires with these components on. */
export function packagesFor({ AudioManager, bleeper, TINA }: Components): string[] {
  return ['pixelbox', ...(AudioManager || bleeper ? ['audio-manager'] : []), ...(TINA ? ['tina'] : [])];
}

/** The packages that the project's `package.json` lists. Throws `CartError` if that is broken. */
export async function listedPackages(root: string, disk: Disk): Promise<string[]> {
  const file = `${root}package.json`;
  const bytes = await disk.read(file);
  const manifest = bytes && readJsonFile(file, bytes).value;
  if (!isObject(manifest)) return [];
  return [manifest.dependencies, manifest.devDependencies].filter(isObject).flatMap((each) => Object.keys(each));
}

/** The package that `require(request)` names, if it names one. */
export function packageOf(request: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./][^/]*/.exec(request)?.[0];
}

/** All of `needed` that is not listed is asked for again, since npm removes what nothing asks for. */
export function missingPackages(names: string[], needed: string[], listed: string[]): MissingPackages {
  const unlisted = needed.filter((name) => !listed.includes(name)).map((name) => `${name}@${USUAL_VERSIONS[name]}`);
  return { kind: 'missing', names, unlisted };
}

/** No package's scripts run, and neither `package.json` nor its lock file changes. */
export function installArguments(extra: readonly string[]): string[] {
  return ['install', '--ignore-scripts', '--no-save', '--no-audit', '--no-fund', '--prefix', '.', ...extra];
}

export function describeMissing({ names }: MissingPackages): string {
  const list = new Intl.ListFormat('en').format(names);
  return names.length === 1 ? `the package ${list} is not installed` : `the packages ${list} are not installed`;
}
