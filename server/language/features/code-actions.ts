import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Position,
  type Range,
} from 'vscode-languageserver';
import type { Span } from '../../../core/cart/source';
import type { Fix } from '../../../core/check/finding';
import { quickFixes } from '../../../core/check/quick-fixes';
import type { Rewrite } from '../../../core/code/code';
import { distinct } from '../../../core/code/distinct';
import type { Document } from '../analysis';
import type { Feature, Server } from '../feature';
import { workspaceEdit } from '../symbol-places';
import { toDiagnostic } from './diagnostics';

const { QuickFix, RefactorRewrite } = CodeActionKind;
/** Each fix is tried out before it is offered, so a large selection gets them for its first problems only. */
const MAX_PROBLEMS = 8;

export const codeActionsFeature: Feature = {
  capabilities: { codeActionProvider: { codeActionKinds: [QuickFix, RefactorRewrite] } },
  register: (server) =>
    server.connection.onCodeAction(server.inDocument((document, params) => codeActions(server, document, params))),
};

function codeActions(server: Server, document: Document, { range, context }: CodeActionParams): CodeAction[] {
  const { analysis, path } = document;
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
  const action = (kind: string, { title, edits, isPreferred }: Fix): CodeAction => {
    const changes = edits.map((edit) => ({ source: analysis.source, span: edit, text: edit.text }));
    return { title, kind, isPreferred, edit: workspaceEdit(server.workspace, analysis, changes) };
  };

  const file = analysis.source.fileNamed(path);
  const problems = isWanted(QuickFix) ? server.publisher.problemsOf(analysis) : [];
  const fixes = problems
    .filter((problem) => problem.file === path && touch(toDiagnostic(problem).range, range))
    .slice(0, MAX_PROBLEMS)
    .flatMap((problem) =>
      (file ? quickFixes(analysis.chunk, file, problem) : []).map((fix) => ({
        ...action(QuickFix, fix),
        diagnostics: [toDiagnostic(problem)],
      })),
    );
  const rewrites = isWanted(RefactorRewrite) ? savings(document, range).map((fix) => action(RefactorRewrite, fix)) : [];
  // Two problems of a kind have the same ways to switch them off.
  return distinct([...fixes, ...rewrites], (each) => JSON.stringify(each.edit));
}

/** The rewrites at the cursor one by one, or those of a selection together; and with either, all in the file. */
function savings({ analysis, path }: Document, range: Range): Fix[] {
  const { source, shortening } = analysis.chunk;
  if (!shortening) return [];
  const placeOf = (span: Span): string => JSON.stringify(analysis.locate(span));
  const all = shortening.rewrites().filter((rewrite) => source.origin(rewrite).file.path === path);
  // A file that is included twice has each of them twice.
  const inFile = distinct(all, (rewrite) => `${rewrite.what}${placeOf(rewrite)}`);
  const here = inFile.filter((rewrite) => touch(analysis.locate(rewrite).range, range));
  const fix = (title: string, rewrites: readonly Rewrite[]): Fix[] => {
    const edits = rewrites.flatMap((rewrite) => rewrite.edits);
    const saved = shortening.tokensSaved(edits);
    return saved > 0 ? [{ title: `${title} (saves ${saved} token${saved === 1 ? '' : 's'})`, edits }] : [];
  };
  if (here.length === 0) return [];
  const isSelection = here.length > 1 && isBefore(range.start, range.end);
  return [
    ...(isSelection ? fix('Shorten the selection', here) : here.flatMap((one) => fix(`Use ${one.what}`, [one]))),
    ...(inFile.length > (isSelection ? here.length : 1) ? fix('Shorten the whole file', inFile) : []),
  ];
}

function touch(a: Range, b: Range): boolean {
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}
