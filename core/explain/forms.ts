import type { ApiEntry, ApiParameter } from '../consoles/api';

/** One way to call a function. */
export type Form = readonly Pick<ApiParameter, 'name' | 'optional' | 'isTable'>[];

/** What can be told of an argument before the cart runs. */
export type ArgumentKind = 'table' | 'number' | 'unknown';

export function formsOf(entry: ApiEntry): (readonly ApiParameter[])[] {
  return [entry.parameters, ...(entry.overloads ?? [])];
}

/** Which parameter takes the argument at an index; `...` takes all from its own on. */
export function parameterIndex(form: Form, argument: number): number | undefined {
  const rest = form.findIndex(({ name }) => name === '...');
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
