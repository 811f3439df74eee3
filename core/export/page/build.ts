import { zipSync } from 'fflate';
import { bytesToString, decodeText } from '../../cart/text';
import type { OpenCart } from '../../consoles/registry';
import { encodePng } from '../../media/png';
import { ARCHIVE_ID, type Manifest, packArchive, ZIP_OPTIONS } from './archive';

/** Gives a file of `dist/` by its name. */
export type RuntimeReader = (name: string) => Promise<Uint8Array>;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The page that plays `cart`, which is among `files`. */
export async function pageOf(
  cart: OpenCart,
  files: ReadonlyMap<string, Uint8Array>,
  readRuntime: RuntimeReader,
): Promise<Uint8Array> {
  const machine = `page-${cart.console.id}-${cart.program.cart.language.toLowerCase()}.js`;
  const [script, style, audio, worker] = await Promise.all(
    ['page.js', 'page.css', 'page-audio.js', machine].map(readRuntime),
  );
  const manifest = manifestOf(cart);
  return new TextEncoder().encode(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<meta name="generator" content="Cartwright">
<title>${escaped(manifest.title)}</title>
<link rel="icon" href="${manifest.label ?? 'data:,'}">
<style>${decodeText(style).trim()}</style>
</head>
<body>
<noscript>This game needs JavaScript.</noscript>
<script id="${ARCHIVE_ID}" type="text/plain">${packArchive({ manifest, files, worker, audio })}</script>
<script>${decodeText(script).trim()}</script>
</body>
</html>
`);
}

export function zipOf(page: Uint8Array): Uint8Array {
  return zipSync({ 'index.html': page }, ZIP_OPTIONS);
}

function manifestOf({ console, format, program }: OpenCart): Manifest {
  const { id, name, screen, buttons, publishing } = console;
  const { path } = program.cart.file;
  const { title, byline } = publishing.creditsOf(program);
  const rgba = publishing.labelOf?.(program.cart);
  return {
    title: title || path.slice(0, -format.extension.length),
    byline,
    label: rgba && `data:image/png;base64,${btoa(bytesToString(encodePng({ ...screen, rgba })))}`,
    console: { id, name, screen, buttons },
    path,
  };
}
