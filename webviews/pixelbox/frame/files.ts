import { decodeText } from '../../../core/cart/text';
import type { Site } from '../../../core/pixelbox/build/outcome';
import { contentTypeOf, decodePath } from '../../../core/pixelbox/build/web-files';

/** Only to resolve paths against. Nothing is asked of it. */
const BASE = 'https://game.invalid/';
const STYLE_URL = /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^\s)]+))\s*\)/gi;

/** Stands in for a web server, by `blob:` URLs. A webview's service worker does not serve a sandboxed frame. */
export class Files {
  private readonly urls = new Map<string, string>();
  private readonly paths = new Map<string, string>();
  private readonly nothing = URL.createObjectURL(new Blob());

  constructor(private readonly site: Site) {}

  text(path: string): string {
    return decodeText(this.site.get(path) ?? new Uint8Array());
  }

  pathOf(url: string): string | undefined {
    return this.paths.get(url);
  }

  /** Where to load what the file `from` names. Nothing, if the game has no such file. */
  urlOf(reference: string, from = ''): string | undefined {
    if (/^(blob|data):|^#|^$/i.test(reference)) return reference;
    const path = sitePath(reference, from);
    const bytes = path === undefined ? undefined : this.site.get(path);
    if (path === undefined || !bytes) return undefined;
    const known = this.urls.get(path);
    if (known) return known;
    // Style sheets may import each other.
    this.urls.set(path, this.nothing);
    const content = path.endsWith('.css') ? this.style(this.text(path), path) : (bytes as Uint8Array<ArrayBuffer>);
    const url = URL.createObjectURL(new Blob([content], { type: contentTypeOf(path) }));
    this.urls.set(path, url);
    this.paths.set(url, path);
    return url;
  }

  style(css: string, from = ''): string {
    return css.replace(STYLE_URL, (whole, double?: string, single?: string, bare?: string) => {
      const url = this.urlOf(double ?? single ?? bare ?? '', from);
      return url?.startsWith('blob:') ? `url(${url})` : whole;
    });
  }

  /** Leads each way in which a script loads a file here. `warn` hears once of each that is missing. */
  serve(warn: (text: string) => void): void {
    const missed = new Set<string>();
    const find = (wanted: unknown): string => {
      const url = this.urlOf(String(wanted));
      if (url !== undefined) return url;
      const path = sitePath(String(wanted), '');
      const text = path ? `${path} is missing` : `${String(wanted)} is not loaded: the player has no network`;
      if (!missed.has(text)) warn(text);
      missed.add(text);
      return this.nothing;
    };
    serveRequests(find, this.nothing);
    serveElements(find, (url) => {
      const path = this.pathOf(url);
      // Pixelbox passes over such a file in silence.
      if (path) warn(`${path} is damaged, or not what its name says`);
    });
  }
}

function sitePath(reference: string, from: string): string | undefined {
  const base = BASE + from.split('/').map(encodeURIComponent).join('/');
  const url = URL.canParse(reference, base) ? new URL(reference, base) : undefined;
  return url?.href.startsWith(BASE) ? decodePath(url.pathname.slice(1)) : undefined;
}

function serveRequests(find: (wanted: unknown) => string, nothing: string): void {
  const { fetch, XMLHttpRequest } = window;
  window.fetch = async (wanted, options) => {
    const url = find(wanted instanceof Request ? wanted.url : wanted);
    return url === nothing ? new Response(null, { status: 404 }) : fetch(url, options);
  };
  window.XMLHttpRequest = class extends XMLHttpRequest {
    #isMissing = false;

    override open(_method: string, wanted: string | URL, isAsync = true): void {
      const url = find(wanted);
      this.#isMissing = url === nothing;
      super.open('GET', url, isAsync);
    }

    override get status(): number {
      return this.#isMissing && super.status !== 0 ? 404 : super.status;
    }
  };
}

function serveElements(find: (wanted: unknown) => string, failed: (url: string) => void): void {
  const kinds = [HTMLImageElement, HTMLMediaElement, HTMLSourceElement, HTMLScriptElement];
  const { setAttribute } = Element.prototype;
  const onError = ({ target }: Event): void => failed((target as HTMLImageElement).src);
  for (const { prototype } of kinds) {
    prototype.setAttribute = function (name, value) {
      // Ahead of the game's own handler, so that the cause is told before its effects.
      this.addEventListener('error', onError, true);
      setAttribute.call(this, name, name === 'src' ? find(value) : value);
    };
    Object.defineProperty(prototype, 'src', {
      set(this: Element, wanted: string) {
        this.setAttribute('src', wanted);
      },
    });
  }
  window.Audio = new Proxy(Audio, {
    construct: (Plain, [wanted]: unknown[]) => (wanted === undefined ? new Plain() : new Plain(find(wanted))),
  });
}
