import { zipSync } from 'fflate';
import { resolveBeside } from '../../cart/paths';
import { SourceFile } from '../../cart/source';
import { decodeText, encodeText } from '../../cart/text';
import type { Failure } from '../../machine/session/protocol';
import { ASSETS_FOLDER, AUDIO_FOLDER } from '../assets';
import { type Disk, filesBelow } from '../disk';
import type { Project } from '../project';
import type { GatheredData } from './game-data';
import { BUNDLE_FILE, failureAt, PAGE_FILE, type Site } from './outcome';
import { contentTypeOf, decodePath } from './web-files';

const STYLE_FILE = 'build/styles.css';
const STYLE = `body { margin: 0; overflow: hidden; background: #000; }
canvas { position: absolute; top: 0; left: 0; image-rendering: pixelated; }
`;
/** `src` and `href` of the tags that load a file, and `url()` in styles. Comments are matched to be passed over. */
const REFERENCE =
  /<!--[^]*?-->|\/\*[^]*?\*\/|<(?:script|link|img|audio|video|source)\b[^>]*?\s(?:src|href)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)|\burl\(\s*("[^"]*"|'[^']*'|[^\s)]+)/gi;

/** All that the game can load but its bundle: its page, what that names, and the files of `assets/` and `audio/`. */
export async function gatherSite(
  project: Project,
  { data, assets }: GatheredData,
  disk: Disk,
): Promise<{ site: Map<string, Uint8Array>; warnings: Failure[] }> {
  const { root } = project;
  const site = new Map<string, Uint8Array>();
  const warnings: Failure[] = [];

  const addReferences = async (from: string, bytes: Uint8Array): Promise<void> => {
    site.set(from, bytes);
    const file = new SourceFile(root + from, decodeText(bytes));
    for (const { path, offset } of referencesIn(from, file.text)) {
      if (path === BUNDLE_FILE || site.has(path)) continue;
      const isOffered = contentTypeOf(path) !== undefined && !/(^|\/)\./.test(path);
      const content = isOffered && ((await disk.read(root + path)) ?? (path === STYLE_FILE && encodeText(STYLE)));
      if (!content) {
        warnings.push(
          failureAt(
            file.placeAt(offset),
            `${path} ${isOffered ? 'is missing' : 'is left out: it is hidden, outside the project, or not for a web page'}`,
          ),
        );
      } else if (path.endsWith('.css')) await addReferences(path, content);
      else site.set(path, content);
    }
  };
  await addReferences(PAGE_FILE, await pageOf(project, disk));

  const pictures = new Set(assets.filter(({ kind }) => kind === 'image').map(({ path }) => ASSETS_FOLDER + path));
  const below = async (folder: string): Promise<string[]> =>
    (await filesBelow(root + folder, disk)).map((path) => folder + path);
  const others = [...(await below(ASSETS_FOLDER)), ...(await below(AUDIO_FOLDER))];
  const wanted = [
    ...data.img.map((path) => ASSETS_FOLDER + path),
    ...others.filter((path) => contentTypeOf(path) !== undefined && !pictures.has(path)),
  ];
  for (const path of wanted) {
    const bytes = await disk.read(root + path);
    if (bytes) site.set(path, bytes);
    else warnings.push(failureAt(root + path, 'no such file'));
  }
  return { site, warnings };
}

/** For itch.io and the like, which want `index.html` at the top. The same game gives the same bytes. */
export function zipSite(site: Site): Uint8Array {
  return zipSync(Object.fromEntries(site), { mtime: new Date(2000, 0, 1) });
}

/** The project's own page, if it loads the bundle. */
async function pageOf({ root, settings }: Project, disk: Disk): Promise<Uint8Array> {
  const own = await disk.read(root + PAGE_FILE);
  if (own && referencesIn(PAGE_FILE, decodeText(own)).some(({ path }) => path === BUNDLE_FILE)) return own;
  return encodeText(`<!doctype html>
<html>
  <head>
    <meta charset="utf-8">
    <title>${settings.name.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
    <link rel="stylesheet" href="${STYLE_FILE}">
  </head>
  <body>
    <script src="${BUNDLE_FILE}"></script>
  </body>
</html>
`);
}

function referencesIn(from: string, text: string): { path: string; offset: number }[] {
  return [...text.matchAll(REFERENCE)].flatMap(({ 1: attribute, 2: style, index }) => {
    const url = (attribute ?? style ?? '').replace(/^["']|["']$/g, '').replace(/[?#].*/s, '');
    if (url === '' || /^([a-z][a-z0-9+.-]*:|\/\/)/i.test(url)) return [];
    const written = decodePath(url);
    return [
      {
        path: written.startsWith('/') ? resolveBeside('', written.slice(1)) : resolveBeside(from, written),
        offset: index,
      },
    ];
  });
}
