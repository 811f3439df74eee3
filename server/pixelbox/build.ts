import { realpath } from 'node:fs/promises';
import { UnreadableFile } from '../../core/cart/problem';
import { SourceFile } from '../../core/cart/source';
import { checkMentions } from '../../core/pixelbox/build/asset-mentions';
import { checkMaps, checkPalette } from '../../core/pixelbox/build/checks';
import { constantsFor } from '../../core/pixelbox/build/constants';
import { gatherData } from '../../core/pixelbox/build/game-data';
import { BUNDLE_FILE, type BuildOutcome, type BuildRequest } from '../../core/pixelbox/build/outcome';
import { listedPackages, missingPackages, packageOf, packagesFor } from '../../core/pixelbox/build/packages';
import { gatherSite } from '../../core/pixelbox/build/site';
import { MAIN_FILE, openProject } from '../../core/pixelbox/project';
import { bundle } from './bundle';
import { startEsbuild } from './esbuild';
import { Modules } from './modules';
import { projectDisk } from './project-disk';
import { newResolver } from './resolver';

export const WASM_FILE = 'esbuild.wasm';

/** Versions before 2.0.2 spell it the second way. */
const BOOTSTRAPS = ['pixelbox/bootstrap.js', 'pixelbox/boostrap.js'];

/**
 * Builds a project in memory. It writes nothing, and runs none of the project's code.
 * Throws `CartError` and `UnreadableFile`.
 */
export async function buildProject(request: BuildRequest, wasmFile: string): Promise<BuildOutcome> {
  const { root } = request;
  const disk = projectDisk(root);
  const project = await openProject(root, disk);
  const { settings } = project;
  const gathered = await gatherData(project, disk);
  const { data, assets } = gathered;
  const [folder, resolver] = [await realpath(root), newResolver()];
  if (!resolver(folder, `./${MAIN_FILE}`))
    throw new UnreadableFile(root + MAIN_FILE, 'no such file, and the game starts there');

  const [needed, listed] = [packagesFor(settings.components), await listedPackages(root, disk)];
  const isAbsent = (name: string): boolean => !resolver(folder, `${name}/package.json`) && !resolver(folder, name);
  if (needed.some(isAbsent)) return missingPackages(needed.filter(isAbsent), needed, listed);
  const bootstrap = BOOTSTRAPS.map((path) => resolver(folder, path)).find(Boolean);
  if (!bootstrap)
    throw new UnreadableFile(`${root}node_modules/pixelbox`, 'it has no bootstrap.js; version 2 is needed');

  const esbuild = await startEsbuild(wasmFile);
  const modules = new Modules(esbuild, { folder, bootstrap, data, customLoader: settings.customLoader, resolver });
  const bundled = await bundle(esbuild, modules, request, constantsFor(settings, data));
  if ('errors' in bundled) {
    const wanted = [...modules.unresolved].map(packageOf);
    const absent = listed.filter((name) => wanted.includes(name) && isAbsent(name));
    return absent.length > 0 ? missingPackages(absent, needed, listed) : { kind: 'failed', errors: bundled.errors };
  }

  const { site, warnings: ofSite } = await gatherSite(project, gathered, disk);
  const scripts = [...modules.scripts.keys()]
    .sort()
    .map((path) => new SourceFile(root + path, modules.scripts.get(path) ?? ''));
  const warnings = [
    ...gathered.warnings,
    ...ofSite,
    ...(await checkPalette(project, assets, disk)),
    ...(await checkMaps(project, assets, disk)),
    ...checkMentions(scripts, assets),
    ...bundled.warnings,
  ];
  return {
    kind: 'built',
    root,
    settings,
    site: site.set(BUNDLE_FILE, bundled.code),
    sourceMap: bundled.sourceMap,
    warnings,
  };
}
