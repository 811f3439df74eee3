import type { MarkupContent } from 'vscode-languageserver';
import type { ApiEntry, ApiParameter } from '../../core/consoles/api';
import type { Console } from '../../core/consoles/console';

export interface BuiltIn {
  /** As a person writes it. */
  readonly name: string;
  readonly entry: ApiEntry;
}

const indexes = new WeakMap<Console, ReadonlyMap<string, BuiltIn>>();

/** A console's API, by names as the parser gives them: in the console's bytes. */
export function builtInsOf(console: Console): ReadonlyMap<string, BuiltIn> {
  let index = indexes.get(console);
  if (!index) {
    const entries = console.api.flatMap((group) => Object.entries(group.entries));
    index = new Map(entries.map(([name, entry]) => [console.dialect.toBytes(name), { name, entry }]));
    indexes.set(console, index);
  }
  return index;
}

export function parameterList(parameters: readonly ApiParameter[]): string {
  return `(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(', ')})`;
}

export function documentation(console: Console, { name, entry }: BuiltIn, note?: string): MarkupContent {
  const code = (text: string): string => `\`\`\`${console.languageIds.included}\n${text}\n\`\`\``;
  const forms = [entry.parameters, ...(entry.overloads ?? [])];
  const keyword = entry.kind === 'callback' ? 'function ' : '';
  const signatures = entry.kind === 'constant' ? [name] : forms.map((form) => keyword + name + parameterList(form));
  const parameters = new Set(forms.flat().map((parameter) => `- \`${parameter.name}\`: ${parameter.doc}`));
  const paragraphs = [
    code(signatures.join('\n')),
    note,
    entry.deprecated && `**Deprecated:** ${entry.deprecated}`,
    entry.doc,
    [...parameters].join('\n'),
    entry.returns && `**Returns:** ${entry.returns}`,
    code(entry.example),
    entry.cost && `**CPU:** ${entry.cost}`,
  ];
  return { kind: 'markdown', value: paragraphs.filter(Boolean).join('\n\n') };
}
