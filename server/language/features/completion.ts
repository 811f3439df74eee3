import { CompletionItemKind, CompletionItemTag, type CompletionItem } from 'vscode-languageserver';
import { parameterList } from '../../../core/consoles/api-text';
import type { Console } from '../../../core/consoles/console';
import { CONSOLES } from '../../../core/consoles/registry';
import { type BuiltIn, builtInsOf } from '../../../core/lua/analysis/built-ins';
import { visibleAt } from '../../../core/lua/analysis/scopes';
import { KEYWORDS } from '../../../core/lua/syntax/lexer';
import type { Parsed } from '../../../core/lua/syntax/parser';
import type { Token } from '../../../core/lua/syntax/token';
import type { Cursor } from '../analysis';
import { documentation } from '../api-docs';
import type { Feature } from '../feature';

const KINDS = {
  function: CompletionItemKind.Function,
  callback: CompletionItemKind.Event,
  constant: CompletionItemKind.Constant,
};

/** Carried by a built-in's item, so that its docs are sent only when the editor shows them. */
interface BuiltInData {
  readonly console: string;
  /** In full, where the label is only the part after the dot. */
  readonly name: string;
}

export const completionFeature: Feature = {
  capabilities: { completionProvider: { resolveProvider: true, triggerCharacters: ['.'] } },
  register(server) {
    server.connection.onCompletion(
      server.atCursor((cursor, { context }) => (context?.triggerCharacter ? memberCompletion : completion)(cursor)),
    );
    server.connection.onCompletionResolve(resolveCompletion);
  },
};

/** The names that can stand at the cursor. A local hides a built-in or a global of its name. */
export function completion(cursor: Cursor): CompletionItem[] {
  const { analysis, offset } = cursor;
  const { console, scopes } = analysis;
  const wanted = wantedAt(cursor);
  if (wanted === 'nothing') return [];
  if (typeof wanted === 'object') return membersOf(wanted.library, console);

  const items = new Map<string, CompletionItem>();
  const addVariable = (name: string, detail: string): unknown =>
    name && items.set(name, { label: console.dialect.fromBytes(name), kind: CompletionItemKind.Variable, detail });

  for (const write of scopes.writes) {
    const isBeingTyped = write.start <= offset && offset <= write.end;
    if (scopes.environmentOf.has(write) && !isBeingTyped) addVariable(write.name, 'global');
  }
  for (const [name, builtIn] of builtInsOf(console)) {
    // A callback's name makes sense only where it is being defined, and there no other built-in does.
    const fits = wanted === 'value' ? builtIn.entry.kind !== 'callback' : builtIn.entry.kind === 'callback';
    if (!fits) continue;
    const [head] = name.split('.');
    items.set(head, head === name ? builtInItem(builtIn, console) : { label: head, kind: CompletionItemKind.Module });
  }
  for (const { name } of visibleAt(scopes, offset)) addVariable(name, 'local');
  if (wanted === 'value')
    for (const word of KEYWORDS) items.set(word, { label: word, kind: CompletionItemKind.Keyword });
  return [...items.values()];
}

/** What typing a dot brings up. The dots of `..` bring up nothing. */
export function memberCompletion(cursor: Cursor): CompletionItem[] {
  const wanted = wantedAt(cursor);
  return typeof wanted === 'object' ? membersOf(wanted.library, cursor.analysis.console) : [];
}

function membersOf(library: string, console: Console): CompletionItem[] {
  const members = [...builtInsOf(console).values()].filter(({ name }) => name.startsWith(`${library}.`));
  return members.map((builtIn) => builtInItem(builtIn, console));
}

export function resolveCompletion(item: CompletionItem): CompletionItem {
  const data = item.data as BuiltInData | undefined;
  const console = CONSOLES.find(({ id }) => id === data?.console);
  const builtIn = console && builtInsOf(console).get(console.dialect.toBytes(data?.name ?? item.label));
  return builtIn ? { ...item, documentation: documentation(console, builtIn) } : item;
}

function builtInItem({ name, entry }: BuiltIn, console: Console): CompletionItem {
  const data: BuiltInData = { console: console.id, name };
  return {
    label: name.slice(name.indexOf('.') + 1),
    kind: KINDS[entry.kind ?? 'function'],
    labelDetails: entry.kind === 'constant' ? undefined : { detail: parameterList(entry.parameters) },
    tags: entry.deprecated ? [CompletionItemTag.Deprecated] : undefined,
    data,
  };
}

type Wanted = 'value' | 'function name' | 'nothing' | { readonly library: string };

function wantedAt({ analysis: { syntax, scopes }, offset }: Cursor): Wanted {
  if (isInText(syntax, offset)) return 'nothing';
  const isNew = scopes.variables.some(
    ({ declaration }) => declaration?.name && declaration.start <= offset && offset <= declaration.end,
  );
  if (isNew) return 'nothing';

  const earlier = syntax.tokens.filter(({ start }) => start < offset);
  const last = earlier.at(-1);
  if (last && last.end >= offset) {
    if (last.kind === 'number') return 'nothing';
    if (last.kind === 'name' || last.kind === 'keyword') earlier.pop();
  }
  const before = wordOf(earlier.at(-1));
  if (before === 'function') return 'function name';
  const owner = earlier.at(-2);
  if (before === '.' && [...scopes.environmentOf.keys()].some(({ start }) => start === owner?.start))
    return { library: owner?.value ?? '' };
  const opensLabel = before === '::' && earlier.filter((token) => wordOf(token) === '::').length % 2 === 1;
  return opensLabel || ['.', ':', 'goto'].includes(before) ? 'nothing' : 'value';
}

function wordOf(token: Token | undefined): string {
  return token?.kind === 'symbol' || token?.kind === 'keyword' ? token.value : '';
}

/** Whether an offset is inside a string or a comment. The end of one counts while nothing has closed it. */
function isInText({ tokens, comments, errors }: Parsed, offset: number): boolean {
  const holds = ({ start, end }: Token): boolean => start < offset && offset <= end;
  const text = comments.find(holds) ?? tokens.find((token) => token.kind === 'string' && holds(token));
  if (!text) return false;
  const isLineComment = text.kind === 'comment' && !/^--\[=*\[/.test(text.value);
  return offset < text.end || isLineComment || errors.some(({ start }) => start === text.start);
}
