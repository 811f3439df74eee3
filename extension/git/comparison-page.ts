import { bytesToString } from '../../core/cart/text';
import type { Comparison, PicturedChange } from '../../core/git/comparison';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const STYLE = `
  h1 { font-size: 1.4em; font-weight: 400 }
  h2 { margin-top: 2em; font-size: 11px; text-transform: uppercase; color: var(--vscode-descriptionForeground) }
  .changes { display: flex; flex-wrap: wrap; gap: 16px 32px }
  figure { margin: 0; max-width: 100% }
  figcaption { margin-top: 4px }
  figcaption::first-letter, li::first-letter { text-transform: uppercase }
  .pair { display: flex; align-items: center; gap: 8px }
  svg { min-width: 0; height: auto; image-rendering: pixelated; outline: 1px solid var(--vscode-panel-border) }
  rect { fill: none; stroke: #ff0; stroke-width: 1px; vector-effect: non-scaling-stroke }`;

function figure({ name, width, height, before, after, marks }: PicturedChange, zoom: number): string {
  const outlines = marks.map((box) => `<rect x="${box.x}" y="${box.y}" width="${box.width}" height="${box.height}"/>`);
  const picture = (png: Uint8Array, when: string): string =>
    `<svg role="img" aria-label="${escaped(name)}, ${when}" width="${width * zoom}" viewBox="0 0 ${width} ${height}">` +
    `<image width="${width}" height="${height}" href="data:image/png;base64,${btoa(bytesToString(png))}"/>${outlines.join('')}</svg>`;
  return `<figure><div class="pair">${picture(before, 'before')}→${picture(after, 'now')}</div><figcaption>${escaped(name)}</figcaption></figure>`;
}

/** A page without scripts. `showText` is the address of a command. */
export function comparisonPage(name: string, comparison: Comparison, showText: string): string {
  const { sprites, areas, labels, others, isCodeChanged } = comparison;
  const section = (
    title: string,
    parts: readonly string[],
    open = '<div class="changes">',
    close = '</div>',
  ): string => (parts.length > 0 ? `<h2>${title}</h2>${open}${parts.join('')}${close}` : '');
  const body = [
    section(
      'Sprites',
      sprites.map((change) => figure(change, 8)),
    ),
    section(
      'Map',
      areas.map((change) => figure(change, 4)),
    ),
    section(
      'Picture',
      labels.map((change) => figure(change, 2)),
    ),
    section(
      'Also changed',
      others.map((other) => `<li>${escaped(other)}</li>`),
      '<ul>',
      '</ul>',
    ),
  ].join('');
  const nonce = crypto.randomUUID();
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'nonce-${nonce}'">
    <style nonce="${nonce}">${STYLE}</style>
  </head>
  <body>
    <h1>${escaped(name)} since the last commit</h1>
    <p>The code ${isCodeChanged ? 'has changed' : 'is the same'}. <a href="${escaped(showText)}">Compare as text</a></p>
    ${body || '<p>Art and sound are the same.</p>'}
  </body>
</html>`;
}
