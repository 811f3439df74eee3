import { joinBytes } from '../../cart/bytes';
import { bytesToString } from '../../cart/text';
import { UnreadableFile } from '../../cart/problem';
import { LIMITS, TOO_LARGE } from '../limits';
import { fail, type Where } from '../report';
import type { ImportSource } from './source';

/** The host's `fetch`. */
type Fetch = (url: string, init: { signal: AbortSignal }) => Promise<Response>;

const SHEET_PATH = /^(?:\/a\/[^/]+)?\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)(?:\/(.*))?$/;
const SHARE_IT = 'in Google Sheets, choose Share and then "Anyone with the link"';

export function isLink(source: string): boolean {
  return /^https?:\/\//i.test(source);
}

/** Where a shared or published Google Sheet can be had as a workbook. A link to a file stays as it is. */
export function exportAddress(link: string): string {
  const url = new URL(link);
  const [, published, id, action = ''] = SHEET_PATH.exec(url.pathname) ?? [];
  if (!id || /^(export|gviz\/)/.test(action) || url.searchParams.has('output')) return url.href;
  const target = new URL(
    published ? `/spreadsheets/d/e/${id}/pub?output=xlsx` : `/spreadsheets/d/${id}/export?format=xlsx`,
    url,
  );
  // Older links work only with this key.
  const key = url.searchParams.get('resourcekey');
  if (key) target.searchParams.set('resourcekey', key);
  return target.href;
}

/** Throws `UnreadableFile`. */
export async function downloadSheet(link: string, fetchUrl: Fetch, signal?: AbortSignal): Promise<ImportSource> {
  const where = { file: link };
  if (!URL.canParse(link)) fail(where, 'not a valid link');
  const timeout = AbortSignal.timeout(LIMITS.downloadSeconds * 1000);
  const finished = new AbortController();
  const signals = [timeout, finished.signal, ...(signal ? [signal] : [])];
  try {
    const response = await fetchUrl(exportAddress(link), { signal: AbortSignal.any(signals) });
    const { status } = response;
    if (status === 401 || status === 403) fail(where, `the sheet is not shared (status ${status}); ${SHARE_IT}`);
    if (status === 404) fail(where, 'there is no such sheet (status 404)');
    if (!response.ok) fail(where, `the server answered with status ${status}`);
    const bytes = await bodyOf(response, where);
    if (/^\s*<(!doctype|html)/i.test(bytesToString(bytes.subarray(0, 100)))) {
      fail(where, `the link gives a web page, not a sheet; if the sheet is private, ${SHARE_IT}`);
    }
    return { path: fileNameOf(response, link), bytes, isDownloaded: true };
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    if (timeout.aborted) fail(where, `cannot be downloaded within ${LIMITS.downloadSeconds} seconds`);
    const cause = error instanceof Error && error.cause instanceof Error && error.cause.message ? error.cause : error;
    fail(where, `cannot be downloaded: ${cause instanceof Error ? cause.message : String(cause)}`);
  } finally {
    finished.abort();
  }
}

async function bodyOf(response: Response, where: Where): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const pieces: Uint8Array[] = [];
  let length = 0;
  for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) {
    length += piece.value.length;
    if (length > LIMITS.fileBytes) fail(where, TOO_LARGE);
    pieces.push(piece.value);
  }
  return joinBytes(pieces);
}

/** Never a part of a Google link: the name goes into the cart, and the link opens the sheet to whoever has it. */
function fileNameOf({ headers }: Response, link: string): string {
  const disposition = headers.get('content-disposition') ?? '';
  const encoded = /filename\*=utf-8''([^;]+)/i.exec(disposition)?.[1];
  const inLink = /[^/]+\.(csv|tsv|xlsx)$/i.exec(new URL(link).pathname)?.[0];
  const name = unescaped(encoded) ?? /filename="?([^";]+)/i.exec(disposition)?.[1] ?? unescaped(inLink) ?? 'sheet';
  return name.replace(/[\\/\p{C}]/gu, '_');
}

function unescaped(text: string | undefined): string | undefined {
  try {
    return text && decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
