import type { MarkupContent } from 'vscode-languageserver';
import { describeEntry } from '../../core/consoles/api-text';
import type { Console } from '../../core/consoles/console';
import type { BuiltIn } from '../../core/lua/analysis/built-ins';

export function documentation(console: Console, { name, entry }: BuiltIn, note?: string): MarkupContent {
  return { kind: 'markdown', value: describeEntry(name, entry, console.languageIds.included, note) };
}
