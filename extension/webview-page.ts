import { Uri, type Webview } from 'vscode';

/** Content security policy directives, each with its sources. */
type Permissions = Readonly<Record<string, readonly string[]>>;

/** Fills a webview with the bundle `name` from dist/. The page may load nothing else, unless `more` allows it. */
export function loadPage(webview: Webview, extension: Uri, name: string, more: Permissions = {}): void {
  const dist = Uri.joinPath(extension, 'dist');
  const url = (file: string): string => escapeAttribute(webview.asWebviewUri(Uri.joinPath(dist, file)).toString());
  // The widget toolkit tries out a style sheet, which it signs with the page's `csp-nonce`.
  const nonce = crypto.randomUUID();
  const policy: Permissions = {
    'default-src': ["'none'"],
    'script-src': [webview.cspSource],
    'style-src': [webview.cspSource, `'nonce-${nonce}'`],
    'font-src': ['data:'],
    ...more,
  };
  const directives = Object.entries(policy).map(([directive, sources]) => [directive, ...sources].join(' '));
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${escapeAttribute(directives.join('; '))}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${url(`${name}.css`)}">
    <script defer src="${url(`${name}.js`)}"></script>
  </head>
  <body data-vscode-context='{"preventDefaultContextMenuItems": true}'></body>
</html>`;
}

function escapeAttribute(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
}
