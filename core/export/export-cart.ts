import type { CartFormat } from '../cart/cart';
import { withFiles } from '../cart/files';
import { resolveBeside } from '../cart/paths';
import { CartError, type Place, type Problem } from '../cart/problem';
import { encodeText } from '../cart/text';
import { sectionsLeftOut } from '../check/sections-left-out';
import { type Game, gatherGame } from './game';
import { pageOf, type RuntimeReader, zipOf } from './page/build';
import { prepare, requireRead, type Saving } from './prepare';
import type { Target } from './targets';

interface ExportRequest {
  readonly path: string;
  /** In place of the cart's file, for an editor's unsaved changes. */
  readonly text?: string;
  readonly target: Target;
  readonly minify: boolean;
  fetchFile(path: string): Promise<Uint8Array | undefined>;
  readonly readRuntime: RuntimeReader;
}

export interface Exported {
  readonly bytes: Uint8Array;
  /** The files that it was made from, the cart first. */
  readonly sources: readonly string[];
  readonly warnings: readonly Problem[];
  /** For each cart that was minified. */
  readonly minified: readonly { readonly path: string; readonly savings: readonly Saving[] }[];
}

type Made = Omit<Exported, 'sources'>;

/** Writes nothing itself. Throws `CartError` or `UnreadableFile`. */
export async function exportCart(request: ExportRequest): Promise<Exported> {
  const { path, text, target, fetchFile } = request;
  const game = await withFiles(fetchFile, (read) => gatherGame({ path, text, followsCarts: !target.format }, read));
  const real = (near: string): string => resolveBeside(path, near);
  const relocated = <T extends Place>(place: T): T => ({ ...place, file: real(place.file) });
  try {
    const made = target.format ? asCart(game, target.format, request.minify) : await asPage(game, request);
    return {
      bytes: made.bytes,
      sources: [...new Set([...game.carts.map(({ program }) => program.cart.file.path), ...game.includes.keys()])].map(
        real,
      ),
      warnings: [...warningsOf(game), ...made.warnings].map(relocated),
      minified: made.minified.map((cart) => ({ ...cart, path: real(cart.path) })),
    };
  } catch (error) {
    throw error instanceof CartError ? new CartError(relocated(error.place), error.reason) : error;
  }
}

function warningsOf({ carts }: Game): Problem[] {
  return carts
    .filter(({ isRun }) => isRun)
    .flatMap(({ console, program }) => [...program.problems, ...(console.publishing.computedNamesIn?.(program) ?? [])])
    .filter(({ severity }) => severity === 'warning');
}

function asCart({ carts: [{ console, program, format, stored }] }: Game, wanted: CartFormat, minify: boolean): Made {
  const { storeAs, savings } = prepare(console, program, minify);
  return {
    // A picture cart keeps its picture.
    bytes: storeAs(wanted, wanted === format && !format.isText ? stored : undefined),
    warnings: sectionsLeftOut(wanted, program.cart),
    minified: minify ? [{ path: program.cart.file.path, savings }] : [],
  };
}

async function asPage({ carts, includes }: Game, { minify, target, readRuntime }: ExportRequest): Promise<Made> {
  requireRead(carts[0].program, 'run');
  // Unless it is minified the code stays in its files, so that an error names the line that the author sees.
  const files = new Map(minify ? [] : includes);
  const minified: Made['minified'][number][] = [];
  for (const { console, format, program, stored, isRun } of carts) {
    const { path } = program.cart.file;
    if (!isRun && stored) {
      files.set(path, stored);
      continue;
    }
    const { whole, savings, storeAs } = prepare(console, program, minify);
    const isText = format.isText || !console.publishing.cartsNamedIn;
    files.set(path, isText ? encodeText((minify ? whole : program).cart.file.text) : storeAs(format, stored));
    if (minify) minified.push({ path, savings });
  }
  const page = await pageOf(carts[0], files, readRuntime);
  return { bytes: target.extension === '.zip' ? zipOf(page) : page, warnings: [], minified };
}

/** Such as `9120 → 6011 characters`. */
export function describeSavings(savings: readonly Saving[]): string {
  return savings.map(({ label, before, after }) => `${before} → ${after} ${label}`).join(', ');
}
