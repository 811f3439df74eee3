import type { MarkupContent, SignatureHelp, SignatureHelpParams, SignatureInformation } from 'vscode-languageserver';
import { parameterLabel } from '../../../core/consoles/api-text';
import { formFor, openForms, parameterIndex, type Signature } from '../../../core/explain/forms';
import type { Cursor } from '../analysis';
import type { Feature } from '../feature';

export const signatureHelpFeature: Feature = {
  capabilities: { signatureHelpProvider: { triggerCharacters: ['(', ',', '?'], retriggerCharacters: [')'] } },
  register: (server) => server.connection.onSignatureHelp(server.atCursor(signatureHelp)),
};

function signatureHelp({ analysis, offset }: Cursor, { context }: SignatureHelpParams): SignatureHelp | undefined {
  const open = analysis.chunk.callAt(offset);
  if (!open) return undefined;

  const { signatures: found, args } = open.call;
  const signatures = found.map((signature) => informationOf(signature, open.argument));
  const forms = found.map(({ parameters }) => parameters);
  const kinds = args.map(({ kind }) => kind);
  const candidates = openForms(forms, kinds).map((form) => forms.indexOf(form));

  // The form that is on show stays for as long as it fits, so that the help does not flicker as one types.
  const shown = context?.activeSignatureHelp;
  const shownLabel = shown?.signatures.at(shown.activeSignature ?? 0)?.label;
  const kept = candidates.find((index) => signatures[index].label === shownLabel);
  const isFinished = args.length > 0 && args.every(({ isMissing }) => !isMissing);
  const activeSignature = kept ?? (isFinished ? forms.indexOf(formFor(forms, kinds)) : (candidates.at(0) ?? 0));
  return { signatures, activeSignature, activeParameter: signatures[activeSignature].activeParameter };
}

function informationOf({ name, parameters, doc }: Signature, argument: number): SignatureInformation {
  let label = `${name}(`;
  const spans = parameters.map((parameter, index): [number, number] => {
    if (index > 0) label += ', ';
    const start = label.length;
    label += parameterLabel(parameter);
    return [start, label.length];
  });
  return {
    label: `${label})`,
    documentation: markdown(doc),
    parameters: parameters.map((parameter, index) => ({ label: spans[index], documentation: markdown(parameter.doc) })),
    // Past the last parameter, none is marked.
    activeParameter: parameterIndex(parameters, argument) ?? parameters.length,
  };
}

function markdown(value: string | undefined): MarkupContent | undefined {
  return value ? { kind: 'markdown', value } : undefined;
}
