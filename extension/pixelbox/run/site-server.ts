import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../../core/machine/session/channel';
import { PAGE_FILE, type Site } from '../../../core/pixelbox/build/outcome';
import { contentTypeOf, decodePath } from '../../../core/pixelbox/build/web-files';

const LOOPBACK = '127.0.0.1';

/** Serves a built game, from memory, to this machine alone. */
export class SiteServer {
  /** Any other name is that of a web site which has pointed itself at this machine. */
  readonly hostNames = new Set([LOOPBACK, 'localhost', '[::1]']);
  private readonly server: Server = createServer((request, response) => void this.answer(request, response));

  /** `rebuild` runs for each load of the page, and what it throws is shown instead. */
  constructor(
    private site: Site,
    private readonly rebuild: () => Promise<Site>,
  ) {}

  /** Gives the page's URL. */
  async listen(): Promise<string> {
    await new Promise<void>((resolve, reject) => this.server.on('error', reject).listen(0, LOOPBACK, resolve));
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
  }

  dispose(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async answer({ method, url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    const reply = (status: number, body: string | Uint8Array, type = 'text/plain; charset=utf-8'): void => {
      response.writeHead(status, {
        'Content-Type': type,
        'Cache-Control': 'no-store',
        'Cross-Origin-Resource-Policy': 'same-origin',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    };
    if (!this.hostNames.has(headers.host?.replace(/:\d+$/, '') ?? '')) return reply(403, 'Unknown host.');
    if (method !== 'GET' && method !== 'HEAD') return reply(405, 'A game can only be read.');
    const path = decodePath(url.replace(/^\/|\?.*/gs, '')) || PAGE_FILE;
    try {
      if (path === PAGE_FILE) this.site = await this.rebuild();
    } catch (error) {
      return reply(500, messageOf(error));
    }
    const bytes = this.site.get(path);
    return bytes ? reply(200, bytes, contentTypeOf(path)) : reply(404, `The game has no ${path}.`);
  }
}
