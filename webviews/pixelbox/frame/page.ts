import { PAGE_FILE } from '../../../core/pixelbox/build/outcome';
import type { Files } from './files';

/** The project's page, with what it loads led to the game's files. */
export function pageOf(files: Files): string {
  const page = new DOMParser().parseFromString(files.text(PAGE_FILE), 'text/html');
  for (const element of page.querySelectorAll('[src], link[href]')) {
    const name = element.hasAttribute('src') ? 'src' : 'href';
    const attribute = element.getAttributeNode(name);
    const url = attribute && files.urlOf(attribute.value);
    // The build has named those that are missing, and the frame's policy refuses them.
    if (url) attribute.value = url;
  }
  for (const style of page.querySelectorAll('style')) style.textContent = files.style(style.textContent ?? '');
  for (const element of page.querySelectorAll('[style]')) {
    element.setAttribute('style', files.style(element.getAttribute('style') ?? ''));
  }
  // A policy of the page's own would not know our URLs.
  page.querySelectorAll('meta[http-equiv]').forEach((meta) => meta.remove());
  return `<!doctype html>${page.documentElement.outerHTML}`;
}
