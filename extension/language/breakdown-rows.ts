import type { Range } from 'vscode-languageserver';
import type { Breakdown } from '../../server/language/protocol';

export interface BreakdownRow {
  readonly label: string;
  readonly description: string;
  readonly icon: string;
  readonly uri: string;
  /** Missing for a row that stands for a whole file, or for the rest of one. */
  readonly range?: Range;
}

/** The files, and apart from them every function of the cart, each with the costliest first. */
export function breakdownRows({ label, files }: Breakdown): Record<'files' | 'functions', BreakdownRow[]> {
  const total = sumOf(files);
  const cost = (used: number): string => `${used} ${label} · ${((100 * used) / (total || 1)).toFixed(1)}%`;
  const parts = files.flatMap(({ uri, name: file, used, functions }) => [
    ...functions.map((each) => ({ ...each, uri, file, icon: 'symbol-function' })),
    { name: 'outside named functions', used: used - sumOf(functions), uri, file, icon: 'code', range: undefined },
  ]);
  return {
    files: files.map(({ name, used, uri }) => ({ label: plain(name), description: cost(used), icon: 'file', uri })),
    functions: parts
      .filter(({ used }) => used > 0)
      .sort((a, b) => b.used - a.used)
      .map(({ name, used, file, icon, uri, range }) => ({
        label: plain(name),
        description: `${cost(used)} · ${plain(file)}`,
        icon,
        uri,
        range,
      })),
  };
}

function sumOf(parts: readonly { readonly used: number }[]): number {
  return parts.reduce((sum, { used }) => sum + used, 0);
}

/** A quick pick would draw `$(name)` as an icon. */
function plain(text: string): string {
  return text.replace(/\$\([\w~-]+\)/g, '\\$&');
}
