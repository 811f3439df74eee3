const CONTENT_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'text/html; charset=utf-8': 'html',
    'text/javascript; charset=utf-8': 'js mjs',
    'text/css; charset=utf-8': 'css',
    'text/plain; charset=utf-8': 'txt csv vert frag glsl',
    'application/json': 'json',
    'application/wasm': 'wasm',
    'application/octet-stream': 'bin ttf otf woff woff2',
    'image/png': 'png',
    'image/jpeg': 'jpg jpeg',
    'image/gif': 'gif',
    'image/webp': 'webp',
    'image/svg+xml': 'svg',
    'image/x-icon': 'ico',
    'audio/mpeg': 'mp3',
    'audio/ogg': 'ogg opus',
    'audio/wav': 'wav',
    'audio/mp4': 'm4a',
    'audio/flac': 'flac',
  }).flatMap(([type, extensions]) => extensions.split(' ').map((extension) => [extension, type] as const)),
);

/** Nothing for a file that no game loads, such as a drawing program's own. */
export function contentTypeOf(path: string): string | undefined {
  return CONTENT_TYPES.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '');
}

/** A stray `%` stands for itself. */
export function decodePath(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}
