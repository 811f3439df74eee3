import type { ApiEntry, ApiParameter } from '../consoles/api';

/** One way to call a function. */
export type Form = readonly Pick<ApiParameter, 'name' | 'optional' | 'isTable'>[];

/** One way to call a function, as seen from a call: without the parameter that `:` fills. Texts are Markdown. */
export interface Signature {
  readonly name: string;
  readonly parameters: readonly (Form[number] & { readonly doc?: string })[];
  readonly doc?: string;
}

/** What can be told of an argument before the cart runs. */
export type ArgumentKind = 'table' | 'number' | 'unknown';

export function formsOf(entry: ApiEntry): (readonly ApiParameter[])[] {
  return [entry.parameters, ...(entry.overloads ?? [])];
}

export function apiSignatures(name: string, entry: ApiEntry, filled = 0): Signature[] {
  if (entry.kind === 'constant') return [];
  // Tables and the like would push the parameter's own text out of sight.
  const [summary] = entry.doc.split('\n\n');
  const doc = entry.returns ? `${summary}\n\n**Returns:** ${entry.returns}` : summary;
  return formsOf(entry).map((form) => ({ name, parameters: form.slice(filled), doc }));
}

/** Which parameter takes the argument at an index; `...` takes all from its own on. */
export function parameterIndex(form: Form, argument: number): number | undefined {
  const rest = form.findIndex(({ name }) => name.startsWith('...'));
  if (rest >= 0 && argument > rest) return rest;
  return argument < form.length ? argument : undefined;
}

/** Of the forms that a call can still become, those that take a table where it gives one. */
export function openForms<Each extends Form>(forms: readonly Each[], kinds: readonly ArgumentKind[]): Each[] {
  const open = forms.filter(
    (form) =>
      (kinds.length === 0 || parameterIndex(form, kinds.length - 1) !== undefined) &&
      !form.some(({ isTable }, index) => isTable && kinds[index] === 'number'),
  );
  const forTables = open.filter((form) => form.some(({ isTable }, index) => isTable && kinds[index] === 'table'));
  return forTables.length > 0 ? forTables : open;
}

/** The form of a finished call: the shortest that holds its arguments, and wants a table only if it has one. */
export function formFor<Each extends Form>(forms: readonly Each[], kinds: readonly ArgumentKind[]): Each {
  const wantsTable = (form: Form): number => Number(form.some(({ isTable }) => isTable));
  const ranked = openForms(forms, kinds).sort((a, b) => wantsTable(a) - wantsTable(b) || a.length - b.length);
  return ranked.at(0) ?? forms[0];
}
