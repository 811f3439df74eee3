import type { ApiEntry, ApiParameter } from './api';

export function parameterLabel({ name, optional }: Pick<ApiParameter, 'name' | 'optional'>): string {
  return optional ? `[${name}]` : name;
}

export function parameterList(parameters: readonly Pick<ApiParameter, 'name' | 'optional'>[]): string {
  return `(${parameters.map(parameterLabel).join(', ')})`;
}

/** An entry as Markdown, for the editor and the reference alike. `language` labels its code blocks. */
export function describeEntry(name: string, entry: ApiEntry, language: string, note?: string): string {
  const code = (text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;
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
  return paragraphs.filter(Boolean).join('\n\n');
}
